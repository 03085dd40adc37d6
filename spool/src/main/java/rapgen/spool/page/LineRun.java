package rapgen.spool.page;

/**
 * The lines from {@code first} to before {@code end}, which lie one after another in some bytes. None is blank, and each
 * ends in a line feed.
 *
 * @param starts the offset of each line, and of what follows the last
 */
@SuppressWarnings("ArrayRecordComponent")
public record LineRun(byte[] bytes, int[] starts, int first, int end) {
    public int count() {
        return end - first;
    }

    LineRun part(int newFirst, int newEnd) {
        return new LineRun(bytes, starts, newFirst, newEnd);
    }
}

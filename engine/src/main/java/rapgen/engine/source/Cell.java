package rapgen.engine.source;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The characters of one field. After {@link #locate} they are a range of UTF-8 bytes with slack after it. */
public abstract class Cell {
    private byte[] bytes = new byte[0];
    private int from;
    private int to;

    public abstract void locate();

    /** Whether the source keeps it as a number, as a workbook may. Its mark is then a point, whatever its column's is. */
    public boolean isNumber() {
        return false;
    }

    /** Sets the range, without its trailing spaces and zero bytes. */
    @SuppressWarnings("ReferenceEquality")
    protected final void set(byte[] newBytes, int newFrom, int newTo) {
        if (bytes != newBytes) {
            bytes = newBytes;
        }
        from = newFrom;
        to = newTo;
        while (to > from && (newBytes[to - 1] | ' ') == ' ') {
            to--;
        }
    }

    public final byte[] bytes() {
        return bytes;
    }

    public final int from() {
        return from;
    }

    public final int to() {
        return to;
    }

    public final String text() {
        return new String(bytes, from, to - from, UTF_8);
    }
}

package rapgen.spool.layout;

/**
 * How pages differ from those of a plain list.
 *
 * @param keyColumns a main table that is wider than the form goes on in further pages, each with so many of its first columns
 * @param restartLevel the level with whose groups the page numbers start again
 */
public record PageRules(int keyColumns, int restartLevel, Labels labels) {

    /** For {@code keyColumns} and {@code restartLevel}. */
    public static final int NONE = -1;

    public static final PageRules PLAIN = new PageRules(NONE, NONE, Labels.ONE_TO_A_PAGE);

    /** Letters side by side and under each other. A size of 0 is an equal share of the page. */
    public record Labels(int across, int down, int width, int height) {
        public static final Labels ONE_TO_A_PAGE = new Labels(0, 0, 0, 0);
    }
}

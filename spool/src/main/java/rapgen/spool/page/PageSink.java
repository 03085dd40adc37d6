package rapgen.spool.page;

import java.io.IOException;

/** Takes laid-out pages, line by line. */
public interface PageSink {
    /** Tells of each page that is reached, whether or not it was asked for. */
    default void page(long number) {}

    /** Whether the layout should go on. */
    default boolean wantsMore() {
        return true;
    }

    /** Whether it has a use for {@link #bookmark}. */
    default boolean wantsBookmarks() {
        return false;
    }

    /** A group starts with the next line that is not blank. */
    default void bookmark(int level, String title) {}

    /**
     * One line, as UTF-8 with no control characters, without the form's left margin.
     *
     * @param firstOnPage whether a new page starts with it
     * @param bold whether it belongs to a heading or a total
     */
    void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) throws IOException;

    /** The same for several lines, none of which is bold or the first on its page. */
    default void lines(LineRun run) throws IOException {
        for (int line = run.first(); line < run.end(); line++) {
            line(run.bytes(), run.starts()[line], run.starts()[line + 1] - 1, false, false);
        }
    }
}

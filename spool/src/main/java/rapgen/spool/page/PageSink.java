package rapgen.spool.page;

import java.io.IOException;

/** Takes laid-out pages, line by line. */
public interface PageSink {
    /** Tells of each page that is reached, whether or not it was asked for. */
    default void page(long number) {}
    /**
     * One line, as UTF-8 with no control characters, without the form's left margin.
     *
     * @param firstOnPage whether a new page starts with it
     */
    void line(byte[] bytes, int from, int to, boolean firstOnPage) throws IOException;
}

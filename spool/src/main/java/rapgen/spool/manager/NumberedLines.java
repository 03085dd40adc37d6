package rapgen.spool.manager;

import static java.nio.charset.StandardCharsets.UTF_8;

import rapgen.spool.page.PageSink;

/** Takes lines as text, each with its page and its number on that page. */
abstract class NumberedLines implements PageSink {
    private long page;
    private int line;

    abstract void take(long pageNumber, int lineNumber, String text, boolean bold);

    final long page() {
        return page;
    }

    @Override
    public final void page(long number) {
        page = number;
    }

    @Override
    public final void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) {
        line = firstOnPage ? 1 : line + 1;
        take(page, line, new String(bytes, from, to - from, UTF_8), bold);
    }
}

package rapgen.spool.page;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;

/** The page that is being filled: it counts lines, and puts the heading and footing around them. */
final class Paper {
    private static final byte[] BLANK = new byte[0];
    private static final int LEAST_BODY = 2;

    private final Margins margins;
    private final int length;
    private final PageRange range;
    private final PageSink sink;
    private final Deque<Bookmark> bookmarks = new ArrayDeque<>();
    private long page;
    private boolean open;
    private boolean shown;
    private int used;
    private int blanksOwed;
    private boolean started;

    private @Nullable PageCounter restart;
    private long restarts;
    private long pagesBeforeRun;
    private long pagesOfRunBefore;

    /** Gives the pages in the nth run of page numbers. */
    interface PageCounter {
        long pagesOf(long run) throws IOException;
    }

    private record Bookmark(int level, String title) {}

    Paper(Margins margins, int length, PageRange range, PageSink sink) {
        this.margins = margins;
        this.length = length;
        this.range = range;
        this.sink = sink;
    }

    long page() {
        return page;
    }

    /** The number that is printed on the page. */
    long number() {
        return page - pagesBeforeRun;
    }

    /** Makes the next page number 1. */
    void restartNumbers(PageCounter counter) {
        restart = counter;
    }

    long restarts() {
        return restarts;
    }

    long pagesOfRunBefore() {
        return pagesOfRunBefore;
    }

    boolean isOpen() {
        return open;
    }

    /** Whether the open page is one of those that were asked for. */
    boolean isShown() {
        return shown;
    }

    boolean isPastRange() {
        return page > range.last() || !sink.wantsMore();
    }

    /** Names the group whose first line is still to come. A group before it that got no line gets no bookmark. */
    void expectGroup(int level, Supplier<String> title) {
        while (!bookmarks.isEmpty() && bookmarks.getLast().level() <= level) {
            bookmarks.removeLast();
        }
        bookmarks.addLast(new Bookmark(level, sink.wantsBookmarks() ? Glyphs.printable(title.get()) : ""));
    }

    boolean expectsGroup() {
        return !bookmarks.isEmpty();
    }

    /** The groups that were expected start here. */
    void startGroups() {
        while (!bookmarks.isEmpty()) {
            Bookmark bookmark = bookmarks.removeFirst();
            if (shown) {
                sink.bookmark(bookmark.level(), bookmark.title());
            }
        }
    }

    void save(Bytes out) {
        out.addLittleEndian(page, Long.BYTES);
        out.addInt(used);
    }

    /** Goes on from an open page that is not shown. */
    void restore(ByteBuffer in) {
        page = in.getLong();
        used = in.getInt();
        open = true;
    }

    /** The lines that are left above the footing. */
    int room() {
        return length - used - margins.footingHeight(number());
    }

    void turn() throws IOException {
        close();
        if (restart != null) {
            pagesOfRunBefore = number();
            pagesBeforeRun = page;
            margins.countPages(restart.pagesOf(++restarts));
            restart = null;
        }
        page++;
        sink.page(page);
        open = true;
        shown = range.contains(page);
        used = 0;
        blanksOwed = 0;
        started = false;
        margins.settle();
        Lines heading = margins.heading(number());
        write(margins.isLetterhead() ? heading : heading.bold());
        if (room() < LEAST_BODY) {
            throw new RunFailure("the heading and footing leave no room on a page of " + length
                    + " lines. Shorten them, or choose a larger form.");
        }
    }

    void close() throws IOException {
        if (open) {
            Lines footing = margins.footing(number());
            if (footing.count() > 0) {
                skip(length - used - footing.count());
                write(footing);
            }
            open = false;
        }
    }

    /** Leaves blank lines. They are written only if something follows on the page. */
    void skip(int lines) {
        used += lines;
        blanksOwed += lines;
    }

    void write(Lines lines) throws IOException {
        for (int line = 0; line < lines.count(); line++) {
            write(lines.bytes().array(), lines.from(line), lines.to(line), lines.isBold());
        }
    }

    void write(byte[] bytes, int from, int to, boolean bold) throws IOException {
        if (!shown || from == to) {
            skip(1);
            return;
        }
        for (; blanksOwed > 0; blanksOwed--) {
            emit(BLANK, 0, 0, false);
        }
        emit(bytes, from, to, bold);
        used++;
    }

    /** The page must be shown, and have a line that is not blank just before them. */
    void write(LineRun run) throws IOException {
        sink.lines(run);
        used += run.count();
    }

    private void emit(byte[] bytes, int from, int to, boolean bold) throws IOException {
        sink.line(bytes, from, to, !started, bold);
        started = true;
    }
}

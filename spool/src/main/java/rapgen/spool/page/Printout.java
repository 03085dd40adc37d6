package rapgen.spool.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Form;
import rapgen.config.style.Style;
import rapgen.spool.file.PageIndex;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.PageRules;

/**
 * A spool file, or a part of one, on a form and in a style. Its pages here are those of the text, which no style changes.
 *
 * @param index where its page index is kept; null to lay it out from the top every time
 */
public record Printout(SpoolFile file, Form form, @Nullable Path index, Style style) {
    /** Fewer pages are laid out about as fast as an index is read. */
    private static final int LEAST_INDEXED = 32;

    public Printout(SpoolFile file, Form form) {
        this(file, form, null);
    }

    public Printout(SpoolFile file, Form form, @Nullable Path index) {
        this(file, form, index, Style.PLAIN);
    }

    public Printout in(Style other) {
        return new Printout(file, form, index, other);
    }

    public long count() {
        return find(1).map(PageIndex.Found::pages).orElseGet(() -> count(page -> {}));
    }

    /** Counts the pages afresh, tells the number of each as it is reached, and leaves an index. */
    public long count(LongConsumer reached) {
        long count = countWith(1, reached);
        // "Page 1 of 100" may need a further line where "of 1" did not, so count until the digits settle.
        for (long guess = 1;
                needsCount()
                        && Long.toString(count).length() > Long.toString(guess).length(); ) {
            guess = count;
            count = countWith(guess, reached);
        }
        return count;
    }

    public void print(PageRange range, PageSink sink) throws IOException {
        boolean needsIndex = needsCount() || (index != null && range.first() > LEAST_INDEXED);
        Optional<PageIndex.Found> found = needsIndex ? find(range.first()) : Optional.empty();
        long count = found.map(PageIndex.Found::pages).orElse(0L);
        if (needsIndex && found.isEmpty()) {
            count = count(page -> {});
            found = find(range.first());
        }
        Pages pages = new Pages(file, form, range, count, sink);
        found.map(PageIndex.Found::place).filter(place -> place.size() > 0).ifPresent(pages::goOnFrom);
        pages.layOut(null);
    }

    /** The lines that a page may have. */
    public int pageLength() {
        return Math.min(file.layout().pageLength(), form.lines());
    }

    private Optional<PageIndex.Found> find(long page) {
        return index == null ? Optional.empty() : PageIndex.find(index, page);
    }

    /** Where the numbers start again, {@link Pages} counts each run of them itself. */
    private boolean needsCount() {
        return file.layout().needsPageCount() && file.layout().rules().restartLevel() == PageRules.NONE;
    }

    private long countWith(long guess, LongConsumer reached) {
        PageSink counter = new PageSink() {
            @Override
            public void page(long number) {
                reached.accept(number);
            }

            @Override
            public void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) {
                throw new IllegalStateException("no page was asked for");
            }
        };
        try (PageIndex.Writer places = index == null ? null : new PageIndex.Writer(index)) {
            long count = new Pages(file, form, PageRange.NONE, guess, counter).layOut(places);
            if (places != null && count > LEAST_INDEXED) {
                places.finish(count);
            }
            return count;
        } catch (IOException e) {
            // Only the index is written, and a full disk must not keep anyone from reading.
            return new Printout(file, form).countWith(guess, reached);
        }
    }
}

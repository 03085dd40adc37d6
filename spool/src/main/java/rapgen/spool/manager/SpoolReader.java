package rapgen.spool.manager;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.jdbc.Slice;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.RowShape;
import rapgen.spool.output.FileNames;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolStore;

/** Reads spool files: in a format, as pages of lines, or for a search. */
public final class SpoolReader {
    /** The most pages that {@link #lines} gives at once. */
    public static final int MOST_PAGES = 200;

    private final SpoolStore store;
    private final Home home;

    /**
     * How a spool file is wanted.
     *
     * @param printer whose form and paper to use; null for the file's own
     * @param form instead of the printer's
     * @param paper instead of the printer's
     */
    public record View(
            OutputFormat format,
            PageRange pages,
            @Nullable String printer,
            @Nullable Form form,
            @Nullable PaperSize paper) {}

    /** Opens the stream for a document that has been found whole, and is told what the format cannot show. */
    public interface Target {
        OutputStream open(String fileName, List<String> warnings) throws IOException;
    }

    /** One line, without the form's left margin. */
    public record Line(String text, boolean bold) {}

    public record Page(long number, List<Line> lines) {}

    /** A line that holds the text. Lines count from 1 on their page. */
    public record Hit(long page, int line, String text) {}

    private interface Reading<T> {
        T of(Printout printout) throws IOException;
    }

    public SpoolReader(SpoolStore store, Home home) {
        this.store = store;
        this.home = home;
    }

    public void write(long id, View view, Target target) throws IOException {
        SpoolEntry entry = store.queries().get(id);
        read(entry, form(entry, view), printout -> {
            Rendering rendering = rendering(entry, printout, view);
            List<String> warnings = rendering.check();
            rendering.write(target.open(FileNames.safe(entry.name(), view.format()), warnings));
            return warnings;
        });
    }

    public boolean hasExtract(long id) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(
                entry,
                entry.order().form(),
                printout -> printout.file().layout().has(RowShape.Role.EXTRACT));
    }

    /** What {@link #write} would warn of. */
    public List<String> warnings(long id, View view) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(
                entry,
                form(entry, view),
                printout -> rendering(entry, printout, view).check());
    }

    /** Pages on the file's own form, from the first of the range, and no more than {@link #MOST_PAGES}. */
    public List<Page> lines(long id, PageRange range) {
        SpoolEntry entry = store.queries().get(id);
        requirePage(entry, range.first(), entry.order().pages());
        List<Page> pages = new ArrayList<>();
        return inMemory(entry, entry.order().form(), printout -> {
            printout.print(
                    new PageRange(range.first(), Math.min(range.last(), range.first() + MOST_PAGES - 1)),
                    new NumberedLines() {
                        @Override
                        void take(long page, int line, String text, boolean bold) {
                            if (line == 1) {
                                pages.add(new Page(page, new ArrayList<>()));
                            }
                            pages.get(pages.size() - 1).lines().add(new Line(text, bold));
                        }
                    });
            return pages;
        });
    }

    /**
     * Finds text on the pages, ignoring case. It ends with the page on which the limit is reached, and {@link Slice#next} is
     * the page to go on from.
     */
    public Slice<Hit> search(long id, String text, long fromPage, int limit) {
        if (text.isBlank() || limit < 1 || limit > Slice.MOST) {
            throw new WrongCall(
                    text.isBlank() ? "give the text to search for." : "limit must be from 1 to " + Slice.MOST + ".");
        }
        SpoolEntry entry = store.queries().get(id);
        Pattern wanted = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Hit> hits = new ArrayList<>();
        return inMemory(entry, entry.order().form(), printout -> {
            printout.print(new PageRange(fromPage, Long.MAX_VALUE), new NumberedLines() {
                @Override
                void take(long page, int line, String onPage, boolean bold) {
                    if (wantsMore() && wanted.matcher(onPage).find()) {
                        hits.add(new Hit(page, line, onPage));
                    }
                }

                @Override
                public boolean wantsMore() {
                    return hits.size() < limit || hits.get(hits.size() - 1).page() == page();
                }
            });
            long last = hits.size() < limit
                    ? entry.order().pages()
                    : hits.get(hits.size() - 1).page();
            return new Slice<>(hits, last < entry.order().pages() ? last + 1 : null);
        });
    }

    long pages(SpoolEntry entry, Form form) {
        return form.equals(entry.order().form()) ? entry.order().pages() : inMemory(entry, form, Printout::count);
    }

    private Rendering rendering(SpoolEntry entry, Printout printout, View view) {
        view.format().requireSupportFor(view.pages());
        if (view.pages().first() > 1) {
            requirePage(entry, view.pages().first(), pages(entry, printout.form()));
        }
        PaperSize paper = view.paper() != null
                ? view.paper()
                : view.format() != OutputFormat.PDF
                        ? PaperSize.A4
                        : home.printers()
                                .find(Objects.requireNonNullElse(
                                        view.printer(), entry.order().printer()))
                                .map(Printer::paper)
                                .orElse(PaperSize.A4);
        return Rendering.of(printout, view.format(), view.pages(), paper);
    }

    private static void requirePage(SpoolEntry entry, long page, long pages) {
        if (page > Math.max(1, pages)) {
            throw new WrongCall("spool file " + entry.id() + " has only " + Wording.count(pages, "page") + ".");
        }
    }

    private Form form(SpoolEntry entry, View view) {
        return view.form() != null
                ? view.form()
                : view.printer() != null
                        ? home.printers().named(view.printer()).form()
                        : entry.order().form();
    }

    private <T> T read(SpoolEntry entry, Form form, Reading<T> reading) throws IOException {
        try (SpoolFile file = store.folder().open(entry.fileName())) {
            return reading.of(
                    store.folder().printout(file, entry.fileName(), entry.part().position(), form));
        }
    }

    private <T> T inMemory(SpoolEntry entry, Form form, Reading<T> reading) {
        try {
            return read(entry, form, reading);
        } catch (IOException e) {
            throw RunFailure.of("cannot read spool file " + entry.id(), e);
        }
    }
}

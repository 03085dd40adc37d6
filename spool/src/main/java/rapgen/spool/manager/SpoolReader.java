package rapgen.spool.manager;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.config.style.Style;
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
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolStore;
import rapgen.spool.store.Styling;
import rapgen.spool.typeset.Document;

/** Reads spool files: in a format, as pages of lines, or for a search. */
public final class SpoolReader {
    /** The most pages that {@link #lines} gives at once. */
    public static final int MOST_PAGES = 200;

    private static final int DOTS_PER_INCH = 144;

    private static final int MOST_COUNTS = 1000;

    private final SpoolStore store;
    private final Home home;

    /** Of typeset pages that no printer needed counted, and that the viewer asks for at each turn of a page. */
    private final Map<Counted, AtomicLong> counts = new ConcurrentHashMap<>();

    private record Counted(String fileName, long part, Styling styling) {}

    /**
     * How a spool file is wanted.
     *
     * @param printer whose form and paper to use; null for the file's own
     * @param form instead of the printer's
     * @param paper instead of the style's or the printer's
     * @param style one of the home's as it is today, instead of the one that the file has kept
     */
    public record View(
            OutputFormat format,
            PageRange pages,
            @Nullable String printer,
            @Nullable Form form,
            @Nullable PaperSize paper,
            @Nullable String style) {

        /** The pages of text, on the file's own form. */
        public static final View TEXT = new View(OutputFormat.TEXT, PageRange.ALL, null, null, null, null);

        /** The pages of the file's own PDF. */
        public static final View PDF = new View(OutputFormat.PDF, PageRange.ALL, null, null, null, null);
    }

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
        T of(ViewedFile file) throws IOException;
    }

    public SpoolReader(SpoolStore store, Home home) {
        this.store = store;
        this.home = home;
    }

    public void write(long id, View view, Target target) throws IOException {
        SpoolEntry entry = store.queries().get(id);
        read(entry, view, file -> {
            Rendering rendering = rendering(entry, file, view);
            List<String> warnings = rendering.check();
            rendering.write(target.open(FileNames.safe(entry.name(), view.format()), warnings));
            return warnings;
        });
    }

    public boolean hasExtract(long id) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(
                entry, View.TEXT, file -> file.printout().file().layout().has(RowShape.Role.EXTRACT));
    }

    /** What {@link #write} would warn of. */
    public List<String> warnings(long id, View view) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(entry, view, file -> rendering(entry, file, view).check());
    }

    /** Whether its PDF is typeset, and so has other pages than its text. */
    public boolean isTypeset(long id) {
        return style(store.queries().get(id), View.PDF).typeset();
    }

    /** How many pages it has in a view. */
    public long count(long id, View view) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(entry, view, file -> count(entry, file, view));
    }

    /** A page of its typeset PDF, as a PNG. */
    public byte[] picture(long id, View view, long page) {
        SpoolEntry entry = store.queries().get(id);
        return inMemory(entry, view, file -> {
            if (!file.isTypeset()) {
                throw new WrongCall("only typeset pages come as pictures, and the style "
                        + file.printout().style().name() + " has none. Add style=typeset.");
            }
            Document document = file.document();
            if (page < 1 || page > document.pages()) {
                throw new WrongCall(
                        "spool file " + id + " has " + Wording.count(document.pages(), "page") + ", counted from 1.");
            }
            return document.picture(page, DOTS_PER_INCH);
        });
    }

    /** Pages from the first of the range, and no more than {@link #MOST_PAGES}. */
    public List<Page> lines(long id, View view, PageRange range) {
        SpoolEntry entry = store.queries().get(id);
        List<Page> pages = new ArrayList<>();
        return inMemory(entry, view, file -> {
            requirePage(entry, range.first(), count(entry, file, view));
            file.print(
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
    public Slice<Hit> search(long id, View view, String text, long fromPage, int limit) {
        if (text.isBlank() || limit < 1 || limit > Slice.MOST) {
            throw new WrongCall(
                    text.isBlank() ? "give the text to search for." : "limit must be from 1 to " + Slice.MOST + ".");
        }
        SpoolEntry entry = store.queries().get(id);
        Pattern wanted = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Hit> hits = new ArrayList<>();
        return inMemory(entry, view, file -> {
            file.print(new PageRange(fromPage, Long.MAX_VALUE), new NumberedLines() {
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
            long last = hits.isEmpty() ? 0 : hits.get(hits.size() - 1).page();
            return new Slice<>(hits, hits.size() >= limit && last < count(entry, file, view) ? last + 1 : null);
        });
    }

    private long count(SpoolEntry entry, ViewedFile file, View view) {
        Printout printout = file.printout();
        PrintOrder order = entry.order();
        if (!file.isTypeset()) {
            return order.hasPagesOf(printout.form(), Styling.PLAIN) ? order.pages() : printout.count();
        }
        PaperSize paper = paper(entry, printout, view);

        if (view.style() != null) {
            return file.document().pages();
        }
        if (paper == order.styling().typesetOn()) {
            return order.pages();
        }
        if (counts.size() >= MOST_COUNTS) {
            counts.clear();
        }
        return counts.computeIfAbsent(
                        new Counted(
                                entry.fileName(),
                                entry.part().position(),
                                new Styling(order.styling().style(), paper)),
                        unused -> new AtomicLong(-1))
                .updateAndGet(known -> known < 0 ? file.document().pages() : known);
    }

    private Rendering rendering(SpoolEntry entry, ViewedFile file, View view) {
        view.format().requireSupportFor(view.pages());
        if (view.pages().first() > 1) {
            requirePage(entry, view.pages().first(), count(entry, file, view));
        }
        return file.rendering(view.pages(), paper(entry, file.printout(), view));
    }

    private PaperSize paper(SpoolEntry entry, Printout printout, View view) {
        if (view.paper() != null) {
            return view.paper();
        }
        PaperSize counted = entry.order().styling().typesetOn();
        return printout.style()
                .page()
                .paperOr(
                        view.format() != OutputFormat.PDF
                                ? PaperSize.A4
                                : counted != null && view.printer() == null
                                        ? counted
                                        : entry.printersIn(home)
                                                .find(Objects.requireNonNullElse(
                                                        view.printer(),
                                                        entry.order().printer()))
                                                .map(Printer::paper)
                                                .orElse(PaperSize.A4));
    }

    /** Text is the same in every style, so it can be read even if the kept one is lost. */
    private Style style(SpoolEntry entry, View view) {
        return view.style() != null
                ? home.styles().named(view.style())
                : view.format() == OutputFormat.TEXT
                        ? Style.PLAIN
                        : store.folder().styles().get(entry.order().styling().style());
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
                        ? entry.printersIn(home).named(view.printer()).form()
                        : entry.order().form();
    }

    private <T> T read(SpoolEntry entry, View view, Reading<T> reading) throws IOException {
        try (SpoolFile file = store.folder().open(entry.fileName())) {
            Printout printout = store.folder()
                    .printout(file, entry.fileName(), entry.part().position(), form(entry, view))
                    .in(style(entry, view));
            return reading.of(new ViewedFile(
                    printout,
                    view.format(),
                    () -> new Document(printout.file(), printout.style(), paper(entry, printout, view))));
        }
    }

    private <T> T inMemory(SpoolEntry entry, View view, Reading<T> reading) {
        try {
            return read(entry, view, reading);
        } catch (IOException e) {
            throw RunFailure.of("cannot read spool file " + entry.id(), e);
        }
    }
}

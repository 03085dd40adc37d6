package rapgen.spool.page;

import java.io.IOException;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import rapgen.config.printer.Form;
import rapgen.config.system.Language;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.Shape;
import rapgen.spool.value.Values;

/** Lays out a spool file on a form. */
public final class Pages {
    private static final int LEAST_HEADING_WIDTH = 72;

    private final SpoolFile file;
    private final Layout layout;
    private final int formWidth;
    private final List<TableGeometry> tables;
    private final Shape[] shapes;
    private final RowPrinter[] printers;
    private final CaptionPrinter captions;
    private final Margins margins;
    private final Paper paper;
    private final PageFlow flow;
    private final Lines drawn = new Lines();
    private boolean afterLine;

    private Pages(SpoolFile file, Form form, PageRange range, long pageCount, PageSink sink) {
        this.file = file;
        this.layout = file.layout();
        this.formWidth = form.width();
        this.tables = IntStream.range(0, layout.tables().size())
                .mapToObj(table -> TableGeometry.fit(
                        layout.tables().get(table), column -> file.widestNumber(table, column), formWidth))
                .toList();
        layout.shapes().stream()
                .filter(shape -> shape.role() == Shape.Role.TOTAL || shape.role() == Shape.Role.GRAND_TOTAL)
                .forEach(total -> tables.get(total.table()).makeRoomForLabel(total));
        this.shapes = layout.shapes().toArray(Shape[]::new);
        this.printers = layout.shapes().stream()
                .map(shape -> new RowPrinter(
                        shape, layout.tables().get(shape.table()), tables.get(shape.table()), layout.language()))
                .toArray(RowPrinter[]::new);
        this.captions = new CaptionPrinter(
                layout.language(),
                formWidth,
                Math.min(formWidth, Math.max(LEAST_HEADING_WIDTH, tables.get(0).width())));
        this.margins = new Margins(layout, captions, pageCount);
        this.paper = new Paper(margins, Math.min(layout.pageLength(), form.lines()), range, sink);
        this.flow = new PageFlow(paper, margins);
    }

    /** Counts the pages, and tells the number of each as it is reached. */
    public static long count(SpoolFile file, Form form, LongConsumer reached) {
        long count = countWith(file, form, 1, reached);
        // "Page 1 of 100" may need a further line where "of 1" did not, so count until the digits settle.
        for (long guess = 1;
                needsCount(file.layout())
                        && Long.toString(count).length() > Long.toString(guess).length(); ) {
            guess = count;
            count = countWith(file, form, guess, reached);
        }
        return count;
    }

    public static void print(SpoolFile file, Form form, PageRange range, PageSink sink) throws IOException {
        new Pages(file, form, range, needsCount(file.layout()) ? count(file, form, page -> {}) : 0, sink).layOut();
    }

    private static boolean needsCount(Layout layout) {
        return layout.heading().needsPageCount() || layout.footing().needsPageCount();
    }

    private static long countWith(SpoolFile file, Form form, long guess, LongConsumer reached) {
        PageSink counter = new PageSink() {
            @Override
            public void page(long number) {
                reached.accept(number);
            }

            @Override
            public void line(byte[] bytes, int from, int to, boolean firstOnPage) {
                throw new IllegalStateException("no page was asked for");
            }
        };
        try {
            return new Pages(file, form, PageRange.NONE, guess, counter).layOut();
        } catch (IOException e) {
            throw new IllegalStateException("counting pages writes nothing", e);
        }
    }

    private long layOut() throws IOException {
        flow.startTable(new Lines(), Lines.of(tables.get(0).titles()));
        SpoolFile.Rows rows = file.rows();
        while (!paper.isPastRange() && rows.next()) {
            Shape shape = shapes[rows.shape()];
            if (shape.role() == Shape.Role.LINE) {
                line(printers[rows.shape()], rows);
            } else if (shape.role() == Shape.Role.PAGE_VALUES) {
                margins.expect(rows.values());
            } else {
                other(shape, printers[rows.shape()], rows.values());
                afterLine = false;
            }
        }
        flow.finish();
        return paper.page();
    }

    private void line(RowPrinter printer, SpoolFile.Rows rows) throws IOException {
        if (printer.alwaysOneLine() && flow.passOverLine()) {
            return;
        }
        Values values = rows.values();
        printer.line(values, !afterLine, drawn.clear());
        if (printer.comparesRows() && drawn.count() > 0 && !flow.fits(drawn.count())) {
            printer.line(values, true, drawn.clear());
        }
        flow.place(drawn);
        afterLine = true;
    }

    private void other(Shape shape, RowPrinter printer, Values values) throws IOException {
        List<String> caption = captions.lines(shape.caption(), shape.cells(), values);
        if (shape.newPage()) {
            flow.startNewPage();
        }
        switch (shape.role()) {
            case GROUP_START -> flow.startGroup(shape.level(), Lines.of(caption), Lines.of(continued(caption)));
            case GROUP_END -> flow.endGroup(shape.level());
            case TABLE_START ->
                flow.startTable(
                        Lines.of(caption), Lines.of(tables.get(shape.table()).titles()));
            case TOTAL, GRAND_TOTAL -> {
                printer.total(values, caption, drawn.clear());
                flow.closeGap();
                flow.place(drawn);
                flow.endGroup(shape.role() == Shape.Role.TOTAL ? shape.level() : Integer.MAX_VALUE);
            }
            default -> {
                flow.leaveGap();
                flow.place(Lines.of(caption.stream().allMatch(String::isBlank) ? List.of() : caption));
                flow.leaveGap();
            }
        }
    }

    private List<String> continued(List<String> heading) {
        return heading.stream()
                .filter(line -> !line.isBlank())
                .limit(1)
                .flatMap(line ->
                        Glyphs.wrap(line + " (" + layout.language().text(Language.Phrase.CONTINUED) + ")", formWidth)
                                .stream())
                .toList();
    }
}

package rapgen.spool.page;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.bytes.ReadAhead;
import rapgen.config.printer.Form;
import rapgen.config.system.Language;
import rapgen.spool.file.PageIndex;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Lays out a spool file on a form. */
final class Pages {
    private static final int LEAST_HEADING_WIDTH = 72;
    private static final int PAGES_BETWEEN_PLACES = 4;

    private final SpoolFile file;
    private final Layout layout;
    private final int formWidth;
    private final List<TableGeometry> tables;
    private final RowShape[] shapes;
    private final RowPrinter[] printers;
    private final CaptionPrinter captions;
    private final Margins margins;
    private final Paper paper;
    private final PageFlow flow;
    private final Lines drawn = new Lines();
    private final ValuePrinter labels;
    private final boolean showsAll;
    private boolean afterLine;

    /** The position of the last row that an earlier layout has dealt with; 0 for none. */
    private long resumeAfter;

    Pages(SpoolFile file, Form form, PageRange range, long pageCount, PageSink sink) {
        this.file = file;
        this.layout = file.layout();
        this.formWidth = form.width();
        this.tables = IntStream.range(0, layout.tables().size())
                .mapToObj(table -> TableGeometry.fit(
                        layout.tables().get(table), column -> file.widestNumber(table, column), formWidth))
                .toList();
        layout.shapes().stream()
                .filter(RowShape::isTotal)
                .forEach(total -> tables.get(total.table()).makeRoomForLabel(total));
        this.shapes = layout.shapes().toArray(RowShape[]::new);
        this.printers = newPrinters();
        this.showsAll = range.equals(PageRange.ALL);
        this.captions = new CaptionPrinter(
                layout.language(),
                formWidth,
                Math.min(formWidth, Math.max(LEAST_HEADING_WIDTH, tables.get(0).width())));
        this.margins = new Margins(layout, captions, pageCount);
        this.paper = new Paper(margins, Math.min(layout.pageLength(), form.lines()), range, sink);
        this.flow = new PageFlow(paper, margins);
        this.labels = new ValuePrinter(layout.language());
        flow.startTable(new Lines(), Lines.of(tables.get(0).titles()));
    }

    private RowPrinter[] newPrinters() {
        return layout.shapes().stream()
                .map(shape -> new RowPrinter(
                        shape, layout.tables().get(shape.table()), tables.get(shape.table()), layout.language()))
                .toArray(RowPrinter[]::new);
    }

    /** Skips to a place of the page index. */
    void goOnFrom(Bytes place) {
        ByteBuffer in = ByteBuffer.wrap(place.array()).order(ByteOrder.LITTLE_ENDIAN);
        paper.restore(in);
        resumeAfter = in.getLong();
        afterLine = in.get() != 0;
        flow.restore(in);
        margins.restore(in);
        Arrays.stream(printers).forEach(printer -> printer.restore(in));
    }

    private Bytes place(SpoolFile.Rows rows) {
        Bytes out = new Bytes();
        paper.save(out);
        out.addLittleEndian(rows.position(), Long.BYTES);
        out.add(afterLine ? 1 : 0);
        flow.save(out);
        margins.save(out);
        Arrays.stream(printers).forEach(printer -> printer.save(out));
        return out;
    }

    /** Gives the number of the last page that it reached. */
    long layOut(PageIndex.@Nullable Writer index) throws IOException {
        try (ReadAhead ahead = showsAll ? new ReadAhead(new LinesAhead(rows(), newPrinters()), true) : null) {
            return layOut(rows(), ahead, index);
        }
    }

    private SpoolFile.Rows rows() {
        return resumeAfter == 0 ? file.rows() : file.rowsAfter(resumeAfter);
    }

    private long layOut(SpoolFile.Rows rows, @Nullable ReadAhead ahead, PageIndex.@Nullable Writer index)
            throws IOException {
        long nextPlace = PAGES_BETWEEN_PLACES;
        while (!paper.isPastRange() && rows.next()) {
            row(shapes[rows.shape()], rows, ahead);
            if (index != null && paper.page() >= nextPlace && flow.isAtRest()) {
                index.add(place(rows));
                nextPlace = paper.page() + PAGES_BETWEEN_PLACES;
            }
        }
        flow.finish();
        return paper.page();
    }

    private void row(RowShape shape, SpoolFile.Rows rows, @Nullable ReadAhead ahead) throws IOException {
        switch (shape.role()) {
            case LINE -> line(printers[rows.shape()], rows, ahead);
            case PAGE_VALUES -> margins.expect(rows.values());
            case BOOKMARK -> paper.expectGroup(shape.level(), () -> shape.label(rows.values(), labels));
            case PART_START, PART_END -> {}
            default -> {
                other(shape, printers[rows.shape()], rows.values());
                afterLine = false;
            }
        }
    }

    private void line(RowPrinter printer, SpoolFile.Rows rows, @Nullable ReadAhead ahead) throws IOException {
        if (printer.alwaysOneLine() && ahead != null && ahead.next()) {
            flow.placeLine(ahead.bytes(), ahead.from(), ahead.to());
            afterLine = true;
            return;
        }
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

    private void other(RowShape shape, RowPrinter printer, Values values) throws IOException {
        List<String> caption = captions.lines(shape.caption(), shape.cells(), values);
        if (shape.newPage()) {
            flow.startNewPage();
        }
        switch (shape.role()) {
            case GROUP_START -> flow.startGroup(shape.level(), Lines.of(caption), Lines.of(continued(caption)));
            case GROUP_END -> flow.endGroup(shape.level());
            case TABLE_START -> {
                paper.expectGroup(Integer.MAX_VALUE, () -> shape.label(values, labels));
                flow.startTable(
                        Lines.of(caption), Lines.of(tables.get(shape.table()).titles()));
            }
            case TOTAL, GRAND_TOTAL -> {
                printer.total(values, caption, drawn.clear().bold());
                flow.closeGap();
                flow.place(drawn);
                flow.endGroup(shape.role() == RowShape.Role.TOTAL ? shape.level() : Integer.MAX_VALUE);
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

package rapgen.spool.page;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.config.printer.Form;
import rapgen.config.system.Language;
import rapgen.spool.file.PageIndex;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.CarriedSums;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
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
    private final RowShape[] shapes;
    private final Margins margins;
    private final Paper paper;
    private final PageFlow flow;
    private final Lines drawn = new Lines();
    private final ValuePrinter labels;
    private final boolean showsAll;
    private final @Nullable LabelSheet labelSheet;
    private final CaptionPrinter captions;

    /** The main table's columns, in as many bands as the form needs. The rows are laid out once for each. */
    private final List<TableGeometry> bands;

    private final List<TableGeometry> tables = new ArrayList<>();
    private int band;
    private RowPrinter[] printers = {};
    private SpoolFile.Rows rows;
    private @Nullable CarryForward carry;
    private boolean afterLine;

    private boolean resumed;

    /** Lays out each run of page numbers before this one does, to count its pages. */
    private final @Nullable Pages ahead;

    Pages(SpoolFile file, Form form, PageRange range, long pageCount, PageSink sink) {
        this(
                file,
                form,
                range,
                pageCount,
                sink,
                file.layout().needsPageCount() && file.layout().rules().restartLevel() != PageRules.NONE
                        ? new Pages(file, form, PageRange.NONE, 1, (bytes, from, to, firstOnPage, bold) -> {}, null)
                        : null);
    }

    private Pages(SpoolFile file, Form form, PageRange range, long pageCount, PageSink sink, @Nullable Pages ahead) {
        this.file = file;
        this.layout = file.layout();
        this.ahead = ahead;
        this.formWidth = form.width();
        int keyColumns = layout.rules().keyColumns();
        this.bands = keyColumns == PageRules.NONE
                ? List.of(geometry(0))
                : TableGeometry.inBands(
                        layout.tables().get(0), column -> file.widestNumber(0, column), formWidth, keyColumns);
        IntStream.range(0, layout.tables().size())
                .forEach(table -> tables.add(table == 0 ? bands.get(0) : geometry(table)));
        layout.shapes().stream()
                .filter(shape -> shape.isTotal() || shape.role() == RowShape.Role.BROUGHT_FORWARD)
                .forEach(total -> (total.table() == 0 ? bands : List.of(tables.get(total.table())))
                        .forEach(each -> each.makeRoomForLabel(total)));
        this.shapes = layout.shapes().toArray(RowShape[]::new);
        this.showsAll = range.equals(PageRange.ALL);
        this.captions = new CaptionPrinter(
                layout.language(),
                formWidth,
                Math.min(formWidth, Math.max(LEAST_HEADING_WIDTH, bands.get(0).width())));
        this.margins = new Margins(layout, captions, pageCount);
        int pageLength = Math.min(layout.pageLength(), form.lines());
        this.paper = new Paper(margins, pageLength, range, sink);
        this.flow = new PageFlow(paper, margins);
        this.labels = new ValuePrinter(layout.language());
        this.labelSheet =
                layout.rules().labels().across() == 0 ? null : new LabelSheet(layout, formWidth, pageLength, flow);
        this.rows = file.rows();
        startBand();
    }

    private TableGeometry geometry(int table) {
        return TableGeometry.fit(layout.tables().get(table), column -> file.widestNumber(table, column), formWidth);
    }

    private void startBand() {
        tables.set(0, bands.get(band));
        printers = newPrinters();
        CarriedSums sums = CarriedSums.of(layout);
        carry = sums == null ? null : new CarryForward(sums, printers, labels);
        flow.carry(carry);
        flow.startTable(new Lines(), Lines.of(tables.get(0).titles()));
    }

    private RowPrinter[] newPrinters() {
        return layout.shapes().stream()
                .map(shape -> new RowPrinter(
                        shape, layout.tables().get(shape.table()), tables.get(shape.table()), layout.language()))
                .toArray(RowPrinter[]::new);
    }

    /** Whether {@link #place} holds all that a layout must know to go on. Others are laid out from the top each time. */
    private boolean hasPlaces() {
        return layout.rules().equals(PageRules.PLAIN) && carry == null;
    }

    /** Skips to a place of the page index. */
    void goOnFrom(Bytes place) {
        ByteBuffer in = ByteBuffer.wrap(place.array()).order(ByteOrder.LITTLE_ENDIAN);
        paper.restore(in);
        resumed = true;
        rows = file.rowsAfter(in.getLong());
        afterLine = in.get() != 0;
        flow.restore(in);
        margins.restore(in);
        Arrays.stream(printers).forEach(printer -> printer.restore(in));
    }

    private Bytes place() {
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
        if (showsAll && bands.size() == 1 && carry == null && !resumed && !file.isPart()) {
            layOutFrames();
        } else {
            layOutRows(index);
        }
        if (labelSheet != null) {
            labelSheet.finishRow();
        }
        flow.finish();
        return paper.page();
    }

    private void layOutRows(PageIndex.@Nullable Writer index) throws IOException {
        boolean indexed = hasPlaces();
        long nextPlace = PAGES_BETWEEN_PLACES;
        while (!paper.isPastRange() && step()) {
            if (index != null && indexed && paper.page() >= nextPlace && flow.isAtRest()) {
                index.add(place());
                nextPlace = paper.page() + PAGES_BETWEEN_PLACES;
            }
        }
    }

    /** Gives the pages that {@link #layOutRows} gives, but takes whole runs of lines that are already drawn. */
    private void layOutFrames() throws IOException {
        try (FramesAhead frames = new FramesAhead(file, this::newPrinters)) {
            for (DrawnFrame frame = frames.next(); frame != null && !paper.isPastRange(); frame = frames.next()) {
                layOut(frame);
            }
        }
    }

    private void layOut(DrawnFrame frame) throws IOException {
        for (int other = 0; other <= frame.otherRows(); other++) {
            LineRun lines = frame.linesBefore(other);
            flow.placeLines(lines);
            afterLine |= lines.count() > 0;
            if (other < frame.otherRows()) {
                rows = frame.otherRow(other);
                row(shapes[rows.shape()]);
            }
        }
    }

    /** Lays out one row, and says whether there was one. */
    private boolean step() throws IOException {
        if (rows.next()) {
            row(shapes[rows.shape()]);
            return true;
        }
        if (band == bands.size() - 1) {
            return false;
        }
        band++;
        rows = file.rows();
        startBand();
        flow.startNewPage();
        return true;
    }

    /** The pages in the nth run of page numbers, from 1. The runs must be asked for in order. */
    private long pagesOfRun(long run) throws IOException {
        boolean more = true;
        while (more && paper.restarts() <= run) {
            more = step();
        }
        return paper.restarts() > run ? paper.pagesOfRunBefore() : paper.number();
    }

    private void row(RowShape shape) throws IOException {
        // What follows the main table is printed once, after its last band.
        if (band < bands.size() - 1
                && (shape.table() > 0 || (shape.role() == RowShape.Role.NOTE && shape.level() == 0))) {
            return;
        }
        switch (shape.role()) {
            case LINE -> {
                line(printers[rows.shape()]);
                if (carry != null && shape.table() == 0) {
                    carry.sums.take(shape, rows.values());
                }
            }
            case PAGE_VALUES -> margins.expect(rows.values());
            case BOOKMARK -> paper.expectGroup(shape.level(), () -> shape.label(rows.values(), labels));
            case PART_START, PART_END, EXTRACT -> {}
            default -> {
                if (labelSheet != null) {
                    labelSheet.add(shape, rows.values());
                } else {
                    other(shape, printers[rows.shape()], rows.values());
                }
                afterLine = false;
            }
        }
    }

    private void line(RowPrinter printer) throws IOException {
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
            case GROUP_START -> {
                if (shape.level() == layout.rules().restartLevel()) {
                    paper.restartNumbers(run -> ahead == null ? 0 : ahead.pagesOfRun(run));
                }
                flow.startGroup(shape.level(), Lines.of(caption), Lines.of(continued(caption)));
            }
            case GROUP_END -> flow.endGroup(shape.level());
            case TABLE_START -> {
                paper.expectGroup(Integer.MAX_VALUE, () -> shape.label(values, labels));
                flow.carry(null);
                flow.startTable(
                        Lines.of(caption), Lines.of(tables.get(shape.table()).titles()));
            }
            case TOTAL, GRAND_TOTAL -> {
                printer.total(values, caption, drawn.clear().bold());
                flow.placeTotal(drawn, shape.role() == RowShape.Role.TOTAL ? shape.level() : Integer.MAX_VALUE);
            }
            default -> {
                flow.leaveGap();
                flow.placeEnding(
                        Lines.of(caption.stream().allMatch(String::isBlank) ? List.of() : caption),
                        shape.level() == 0 ? Integer.MAX_VALUE : shape.level());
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

package rapgen.spool.typeset;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.spool.chart.ChartData;
import rapgen.spool.chart.ChartPicture;
import rapgen.spool.chart.Charts;
import rapgen.spool.drawing.Strip;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.CarriedSums;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** Goes through the rows of a spool file once, or once for each band of a wide table, and sets each. */
final class Composer {
    /** A letter's type, by the style's. */
    static final double LETTER_SIZE = 1.1;

    /** A total's label is broken to fit beside its values only if it has so many ems there. */
    private static final double LEAST_LABEL = 12;

    private final SpoolFile file;
    private final Layout layout;
    private final RowShape[] shapes;
    private final TableSurvey survey;
    private final PageDesign design;
    private final Theme theme;
    private final Paragraphs paragraphs;
    private final PageBreaker breaker;
    private final BlockMaker blocks;
    private final Documents documents;
    private final Charts charts;
    private final @Nullable CarriedSums sums;
    private final Theme.Voice ofLetters;
    private final Theme.Voice ofNotes;

    /** By shape, for the band at hand. */
    private final @Nullable RowSetter[] setters;

    private SpoolFile.Rows rows;
    private int table;
    private int band;
    private long tableStart;
    private double roomForSums;
    private boolean afterLine;

    Composer(SpoolFile file, TableSurvey survey, PageDesign design, Theme theme, Paragraphs text, PageBreaker breaker) {
        this.file = file;
        this.layout = file.layout();
        this.shapes = layout.shapes().toArray(RowShape[]::new);
        this.survey = survey;
        this.design = design;
        this.theme = theme;
        this.paragraphs = text;
        this.breaker = breaker;
        this.blocks = new BlockMaker(breaker, PageValues.of(layout), theme.em());
        this.documents = Documents.of(layout);
        this.charts = new Charts(layout);
        this.sums = CarriedSums.of(layout);
        this.ofLetters = theme.voice(LETTER_SIZE, 1.6);
        this.ofNotes = theme.voice(1, 1.35);
        this.setters = new RowSetter[shapes.length];
        this.rows = file.rows();
    }

    void run() throws IOException {
        boolean chartsFirst = documents.chartsFirst();
        startBand();
        for (boolean more = true; more && breaker.wantsMore(); ) {
            more = rows.next();
            RowShape shape = more ? shapes[rows.shape()] : null;
            if ((shape == null || leavesTable(shape))
                    && band + 1 < design.grids().get(table).size()) {
                nextBand();
                more = true;
            } else if (shape != null) {
                if (chartsFirst
                        && shape.role() != RowShape.Role.PAGE_VALUES
                        && shape.role() != RowShape.Role.PART_START) {
                    addCharts(survey.charts());
                    chartsFirst = false;
                }
                row(shape);
            }
        }
        if (!documents.chartsFirst() && !survey.charts().isEmpty() && breaker.wantsMore()) {
            blocks.groups.close(Integer.MAX_VALUE);
            leaveDocument();
            addCharts(survey.charts());
        }
    }

    private boolean leavesTable(RowShape shape) {
        return shape.role() == RowShape.Role.TABLE_START || (shape.role() == RowShape.Role.NOTE && shape.level() == 0);
    }

    private void nextBand() {
        band++;
        rows = table == 0 ? file.rows() : file.rowsAfter(tableStart);
        blocks.groups.close(table == 0 ? Integer.MAX_VALUE : 0);
        blocks.startPage(PageBreaker.Start.PAGE);
        startBand();
    }

    private void startBand() {
        Arrays.fill(setters, null);
        afterLine = false;
        blocks.carry(null);
        blocks.reserve(0);
        if (sums != null) {
            sums.clear();
            roomForSums = table > 0
                    ? 0
                    : total(setter(sums.footIndex), sums.atFoot, sums.sample()).height();
        }
    }

    private Grid grid() {
        return design.grids().get(table).get(band);
    }

    private RowSetter setter(int shape) {
        RowSetter setter = setters[shape];
        if (setter == null) {
            setter = new RowSetter(shapes[shape], layout, grid(), survey.widths(table), theme);
            setters[shape] = setter;
        }
        return setter;
    }

    private void row(RowShape shape) throws IOException {
        if (documents.isAboutSeveral(shape)) {
            leaveDocument();
        }
        switch (shape.role()) {
            case LINE -> line(shape, setter(rows.shape()));
            case PAGE_VALUES -> blocks.page(blocks.page().changedTo(rows.values()));
            case BOOKMARK -> blocks.groups.open(shape.level(), name(shape), shape.level() < documents.level());
            case GROUP_START -> startGroup(shape);
            case TOTAL, GRAND_TOTAL, GROUP_END -> endGroup(shape);
            case TABLE_START -> startTable(shape);
            case LETTER, NOTE -> text(shape);
            default -> {}
        }
    }

    private void leaveDocument() {
        if (!blocks.page().isOfNobody()) {
            blocks.page(blocks.page().forNobody(true));
            blocks.startPage(
                    documents.renumbered() || documents.restartLevel() > 0
                            ? PageBreaker.Start.RENUMBERED
                            : PageBreaker.Start.DOCUMENT);
        }
    }

    private String name(RowShape shape) {
        return paragraphs.plain(shape.caption(), new Paragraphs.Filling(shape.cells(), rows.values(), true, 0, 0));
    }

    private void line(RowShape shape, RowSetter setter) throws IOException {
        Strip unseen = setter.unseen();
        blocks.reserve(roomForSums);
        if (unseen != null && !breaker.mayDrawNext()) {
            blocks.add(unseen, Block.Keep.NONE, grid());
        } else {
            Values values = rows.values();
            Strip row = setter.line(values, !afterLine);
            Strip atTop = setter.comparesRows() && afterLine ? setter.line(values, true) : row;
            if (setter.isTall(atTop)) {
                addSliced(atTop, Block.Keep.NONE);
            } else if (row.height() > 0) {
                blocks.add(row, atTop, Block.Keep.NONE, grid());
            }
        }
        afterLine = true;
        if (setter.comparesRows() || sums != null || charts.wants(shape)) {
            Values values = rows.values();
            setter.remember(values);
            carryOn(shape, values);
            charts.take(shape, values);
        }
    }

    private void addSliced(Strip row, Block.Keep keep) throws IOException {
        List<Strip> slices = row.slices();
        for (int index = 0; index < slices.size(); index++) {
            boolean alone = index == 1 || (index > 0 && index == slices.size() - 1);
            blocks.add(slices.get(index), index == 0 ? keep : alone ? Block.Keep.PREVIOUS : Block.Keep.NONE, grid());
        }
    }

    private void carryOn(RowShape shape, Values values) {
        if (sums == null || !sums.take(shape, values)) {
            blocks.carry(null);
            blocks.reserve(0);
        } else if (shape.role() == RowShape.Role.LINE) {
            Values soFar = sums.copy();
            RowShape atFoot = sums.atFoot;
            RowShape atHead = sums.atHead;
            RowSetter forFoot = setter(sums.footIndex);
            RowSetter forHead = setter(sums.footIndex + 1);
            blocks.carry(new Block.Carried(
                    grid(), () -> total(forFoot, atFoot, soFar), () -> total(forHead, atHead, soFar)));
        }
    }

    private void startGroup(RowShape shape) {
        if (shape.newPage()) {
            blocks.startPage(documents.startOf(shape));
            blocks.page(blocks.page().forNobody(false));
        }
        if (!shape.caption().isEmpty()) {
            Theme.Voice voice = theme.groupHeading(blocks.groups.depth(), grid().size);
            blocks.groups.head(shape.level(), set(shape, voice));
        }
        afterLine = false;
    }

    private void endGroup(RowShape shape) throws IOException {
        Values values = rows.values();
        if (shape.isTotal()) {
            RowSetter setter = setter(rows.shape());
            Strip row = total(setter, shape, values);
            if (sums != null && sums.endsWith(shape)) {
                blocks.reserve(0);
            }
            blocks.narrowSpaceTo(shape.role() == RowShape.Role.GRAND_TOTAL && !afterLine ? 0.8 : afterLine ? 0 : 0.2);
            if (setter.isTall(row)) {
                addSliced(row, Block.Keep.PREVIOUS);
            } else {
                blocks.add(row, Block.Keep.PREVIOUS, grid());
            }
        }
        carryOn(shape, values);
        addCharts(band == 0 ? charts.take(shape, values) : List.of());
        blocks.groups.close(
                shape.role() == RowShape.Role.GRAND_TOTAL && table == 0 ? Integer.MAX_VALUE : shape.level());
        blocks.leave(0.7);
        afterLine = false;
    }

    private Strip total(RowSetter setter, RowShape shape, Values values) {
        Paragraphs.Filling filling = new Paragraphs.Filling(shape, values);
        double room = setter.roomForLabel();
        if (room > 3 * theme.em()) {
            List<Strip> label = paragraphs.set(shape.caption(), filling, setter.labelVoice(), room);
            if (label.size() < 2 || room > LEAST_LABEL * theme.em()) {
                return setter.total(values, label, true);
            }
        }
        return setter.total(
                values,
                paragraphs.set(
                        shape.caption(),
                        filling,
                        setter.labelVoice(),
                        design.area().width()),
                false);
    }

    private void startTable(RowShape shape) {
        table = shape.table();
        band = 0;
        tableStart = rows.position();
        startBand();
        blocks.groups.open(Integer.MAX_VALUE, name(shape), true);
        blocks.groups.head(Integer.MAX_VALUE, set(shape, theme.groupHeading(0, theme.em() * 1.1)));
        blocks.leave(2);
    }

    private void text(RowShape shape) throws IOException {
        boolean letter = shape.role() == RowShape.Role.LETTER;
        if (shape.newPage()) {
            blocks.startPage(documents.startOf(shape));
        }
        if (shape.level() == 0) {
            blocks.groups.close(Integer.MAX_VALUE);
        }
        blocks.narrowSpaceTo(0);
        blocks.leave(shape.level() == 0 ? 1.5 : 0.1);
        blocks.addText(
                set(shape, letter ? ofLetters : ofNotes), letter ? Block.Keep.NONE : Block.Keep.PREVIOUS_IF_SHORT);
        blocks.leave(1);
        afterLine = false;
    }

    private List<Strip> set(RowShape shape, Theme.Voice voice) {
        return paragraphs.set(
                shape.caption(),
                new Paragraphs.Filling(shape, rows.values()),
                voice,
                design.area().width());
    }

    private void addCharts(List<ChartData> all) throws IOException {
        for (ChartData chart : all) {
            blocks.leave(1.2);
            blocks.add(
                    ChartPicture.of(
                            chart,
                            theme.body,
                            theme.strong,
                            theme.colors,
                            design.area().width()),
                    Block.Keep.NONE,
                    null);
            blocks.leave(1.6);
        }
    }
}

package rapgen.spool.typeset;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ValueType;
import rapgen.spool.chart.ChartData;
import rapgen.spool.chart.Charts;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.Face;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.CarriedSums;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** A first look at all rows: how wide each column's values are, and what the charts of the whole report show. */
final class TableSurvey {
    private static final int ROWS_BETWEEN_PAUSES = 1024;

    private final Layout layout;
    private final Theme theme;
    private final CellTexts texts;
    private final List<List<ContentWidth>> widths;
    private final List<ChartData> charts;

    /** The cells of one shape that stand in columns. Of its numbers only the extremes are printed and measured. */
    private final class ShapeSurvey {
        private final RowShape shape;
        private final PlacedCell[] cells;
        private final long[] least;
        private final long[] most;

        ShapeSurvey(RowShape shape) {
            this.shape = shape;
            this.cells = PlacedCell.allOf(shape, layout).toArray(PlacedCell[]::new);
            this.least = new long[cells.length];
            this.most = new long[cells.length];
            Arrays.fill(least, Long.MAX_VALUE);
            Arrays.fill(most, Long.MIN_VALUE);
        }

        void take(Values values) {
            boolean bold = shape.role() != RowShape.Role.LINE || shape.marks(values) != 0;
            Face face = (bold ? theme.strong : theme.body).face();
            for (int index = 0; index < cells.length; index++) {
                PlacedCell cell = cells[index];
                ContentWidth width = widths.get(shape.table()).get(cell.column());
                if (cell.barcode() != null) {
                    noteCode(cell, cell.barcode(), values, width);
                } else if (cell.type() == ValueType.TEXT) {
                    noteText(cell, values, face, width);
                } else if (isExtreme(index, values.get(cell.cell()))) {
                    width.noteRigid(cell.shown(values, texts), theme);
                }
            }
        }

        private boolean isExtreme(int index, long value) {
            if (value == Scaled.EMPTY || value == Scaled.WIDE || (value >= least[index] && value <= most[index])) {
                return value == Scaled.WIDE;
            }
            least[index] = Math.min(least[index], value);
            most[index] = Math.max(most[index], value);
            return true;
        }
    }

    /** @param pause is run between rows now and then, and may throw to stop the survey */
    TableSurvey(SpoolFile file, Theme theme, Runnable pause) {
        this.layout = file.layout();
        this.theme = theme;
        this.texts = new CellTexts(layout.language());
        this.widths = layout.tables().stream()
                .map(table -> Stream.generate(ContentWidth::new)
                        .limit(table.columns().size())
                        .toList())
                .toList();
        ShapeSurvey[] shapes = layout.shapes().stream().map(ShapeSurvey::new).toArray(ShapeSurvey[]::new);
        Charts gathered = new Charts(layout);
        CarriedSums carried = CarriedSums.of(layout);
        ShapeSurvey ofCarried = carried == null ? null : new ShapeSurvey(carried.atFoot);
        long seen = 0;
        for (SpoolFile.Rows rows = file.rows(); !widths.get(0).isEmpty() && rows.next(); ) {
            if (seen++ % ROWS_BETWEEN_PAUSES == 0) {
                pause.run();
            }
            ShapeSurvey survey = shapes[rows.shape()];
            if (survey.cells.length > 0) {
                Values values = rows.values();
                survey.take(values);
                gathered.take(survey.shape, values);
                if (carried != null && ofCarried != null && carried.take(survey.shape, values)) {
                    ofCarried.take(carried.sums());
                }
            }
        }
        // A part of a burst has only its own share of such a chart.
        this.charts = file.isPart() ? List.of() : gathered.finish();
    }

    /** By column. */
    List<ContentWidth> widths(int table) {
        return widths.get(table);
    }

    List<ChartData> charts() {
        return charts;
    }

    private void noteText(PlacedCell cell, Values values, Face face, ContentWidth width) {
        int slot = cell.cell();
        if (!width.noteSimpleText(values.textBytes(slot), values.textFrom(slot), values.textTo(slot), face)) {
            width.noteText(cell.shown(values, texts), face);
        }
    }

    private void noteCode(PlacedCell cell, Barcode kind, Values values, ContentWidth width) {
        String value = cell.exact(values);
        if (!value.isEmpty()) {
            width.noteCode(new Barcodes(kind, value));
            width.noteText(cell.shown(values, texts), theme.strong.face());
        }
    }
}

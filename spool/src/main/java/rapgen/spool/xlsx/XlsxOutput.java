package rapgen.spool.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.Wording;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.UnpagedText;
import rapgen.spool.xlsx.SheetLooks.RowKind;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * The report's rows on one sheet, with its headings and totals as an outline; each summary has a sheet of its own. All that
 * moves a cell or makes it a formula is for typeset styles alone.
 */
public final class XlsxOutput {
    private static final int EXCEL_ROWS = 1 << 20;
    private static final int DEEPEST_OUTLINE = 7;

    private final SpoolFile file;
    private final Layout layout;
    private final Style style;
    private final PaperSize paper;
    private final int mostRows;
    private final ValuePrinter labels;

    /** The levels that have a row of their own to fold their groups to. */
    private final int[] totalLevels;

    public XlsxOutput(SpoolFile file, Style style, PaperSize paper) {
        this(file, style, paper, EXCEL_ROWS);
    }

    XlsxOutput(SpoolFile file, Style style, PaperSize paper, int mostRows) {
        this.file = file;
        this.layout = file.layout();
        this.style = style;
        this.paper = paper;
        this.mostRows = mostRows;
        this.labels = new ValuePrinter(layout.language());
        this.totalLevels = layout.shapes().stream()
                .filter(shape -> shape.table() == 0 && shape.isTotal())
                .mapToInt(RowShape::level)
                .toArray();
    }

    public List<String> warnings() {
        Map<ValueType, Long> unfit = new EnumMap<>(ValueType.class);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = layout.shapes().get(rows.shape());
            Values values = rows.values();
            for (int slot = 0; shape.isData() && slot < shape.cells().size(); slot++) {
                Format format = shape.cells().get(slot).format();
                if (SheetPlan.columnOf(shape, slot) >= 0
                        && !values.isEmpty(slot, format.type())
                        && !ExcelValues.fits(values, slot, format)) {
                    unfit.merge(format.type(), 1L, Long::sum);
                }
            }
        }
        return unfit.entrySet().stream()
                .map(entry -> switch (entry.getKey()) {
                    case NUMBER ->
                        "Excel keeps only 15 digits, so the workbook has "
                                + Wording.count(entry.getValue(), "longer number") + " as text.";
                    case DATE ->
                        "Excel has no dates before March 1900, so the workbook has "
                                + Wording.count(entry.getValue(), "earlier date") + " as text.";
                    default ->
                        "Excel keeps only " + ExcelValues.LONGEST_TEXT + " characters, so the workbook cuts "
                                + Wording.count(entry.getValue(), "longer text") + ".";
                })
                .toList();
    }

    public void write(OutputStream out) throws IOException {
        XlsxPackage workbook = new XlsxPackage(out);
        SheetSurvey survey = style.typeset() ? new SheetSurvey(file, style.sender()) : null;
        TableRows table = new TableRows(workbook, survey, 0, layout.title());
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = layout.shapes().get(rows.shape());
            if (shape.role() == RowShape.Role.TABLE_START) {
                table.sheets.finish();
                table = new TableRows(workbook, survey, shape.table(), shape.label(rows.values(), labels));
            } else {
                table.add(shape, rows.values());
            }
        }
        table.sheets.finish();
        workbook.finish();
    }

    /** Puts the rows of one table on its sheets. */
    private final class TableRows {
        private final int table;
        private final SheetPlan plan;
        private final KeyColumns keys;
        private final TableSheets sheets;

        TableRows(XlsxPackage workbook, @Nullable SheetSurvey survey, int table, String title) throws IOException {
            this.table = table;
            this.plan = survey == null ? SheetPlan.plain(file, table, title) : survey.plan(table, title);
            this.keys = new KeyColumns(survey == null || table > 0 ? List.of() : survey.keys());
            this.sheets = new TableSheets(
                    workbook, new TableSheets.Setup(plan, style, paper, depth(layout.lowestLevel()), mostRows));
        }

        void add(RowShape shape, Values values) throws IOException {
            keys.take(shape, values);
            if (shape.isData()) {
                data(shape, values);
            } else if (shape.role() == RowShape.Role.GROUP_START
                    && !shape.caption().isEmpty()) {
                start(RowKind.GROUP, shape.level(), 0);
                sheets.label(plan.keys(), shape.label(values, labels));
            } else if (shape.role() == RowShape.Role.NOTE && style.typeset()) {
                note(shape, values);
            }
        }

        /** A total's label stands in the first of the report's columns, or after the last if the first holds a total. */
        private void data(RowShape shape, Values values) throws IOException {
            RowKind kind = !shape.isTotal()
                    ? RowKind.LINE
                    : shape.role() == RowShape.Role.TOTAL ? RowKind.TOTAL : RowKind.GRAND_TOTAL;
            start(kind, shape.level(), style.typeset() ? shape.marks(values) : 0);
            boolean labelLast = shape.isTotal() && shape.cells().stream().anyMatch(cell -> cell.column() == 0);
            if (shape.isTotal() && !labelLast) {
                sheets.label(plan.keys(), shape.label(values, labels));
            }
            for (int slot = 0; slot < shape.cells().size(); slot++) {
                int column = SheetPlan.columnOf(shape, slot);
                if (column >= 0) {
                    sheets.value(
                            plan.keys() + column,
                            values,
                            slot,
                            shape.cells().get(slot).format());
                }
            }
            if (labelLast) {
                sheets.label(plan.columns().size(), shape.label(values, labels));
            }
        }

        /** The report's own closing belongs to no group, and stands apart. */
        private void note(RowShape shape, Values values) throws IOException {
            int level = shape.level() == 0 ? Integer.MAX_VALUE : shape.level();
            if (shape.level() == 0) {
                start(RowKind.NOTE, level, 0);
            }
            for (UnpagedText.Line line : UnpagedText.of(shape.caption(), shape.cells(), values, layout.language())
                    .lines()) {
                if (!line.plain().isEmpty()) {
                    start(RowKind.NOTE, level, 0);
                    sheets.label(plan.keys(), String.join("   ", line.plain()));
                }
            }
        }

        private void start(RowKind kind, int level, long marks) throws IOException {
            sheets.startRow(kind, level, depth(level), column -> {
                Extras.Highlight highlight = layout.extras().highlightOf(marks, column - plan.keys());
                return highlight == null ? null : highlight.tone();
            });
            for (int column = 0; column < plan.keys(); column++) {
                KeyColumns.Key key = keys.keys().get(column);
                if (level <= key.level()) {
                    sheets.value(column, keys.current(), column, key.cell().format());
                }
            }
        }

        private int depth(int rowLevel) {
            int depth = 0;
            for (int level : totalLevels) {
                depth += table == 0 && level > rowLevel ? 1 : 0;
            }
            return Math.min(DEEPEST_OUTLINE, depth);
        }
    }
}

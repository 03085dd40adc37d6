package rapgen.spool.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.Wording;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The report's rows on one sheet, with its headings and totals as an outline; each summary has a sheet of its own. */
public final class XlsxOutput {
    private static final int EXCEL_ROWS = 1 << 20;
    private static final int DEEPEST_OUTLINE = 7;

    private final SpoolFile file;
    private final Layout layout;
    private final int mostRows;
    private final ValuePrinter labels;

    /** A letter has no table, so its fields are the columns. */
    private final List<RowShape.Cell> letterFields;

    /** The levels that have a row of their own to fold their groups to. */
    private final int[] totalLevels;

    public XlsxOutput(SpoolFile file) {
        this(file, EXCEL_ROWS);
    }

    XlsxOutput(SpoolFile file, int mostRows) {
        this.file = file;
        this.layout = file.layout();
        this.mostRows = mostRows;
        this.labels = new ValuePrinter(layout.language());
        this.letterFields = layout.shapes().stream()
                .filter(shape -> shape.role() == RowShape.Role.LETTER)
                .limit(1)
                .flatMap(shape -> shape.cells().stream())
                .filter(cell -> !cell.key().isEmpty())
                .toList();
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
                if (columnOf(shape, slot) >= 0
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
        TableSheets sheets = sheets(workbook, layout.title(), 0);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = layout.shapes().get(rows.shape());
            if (shape.role() == RowShape.Role.TABLE_START) {
                sheets.finish();
                sheets = sheets(workbook, shape.label(rows.values(), labels), shape.table());
            } else if (shape.isData()) {
                row(shape, rows.values(), sheets);
            } else if (shape.role() == RowShape.Role.GROUP_START
                    && !shape.caption().isEmpty()) {
                sheets.startRow(depth(shape.table(), shape.level()), true);
                sheets.label(0, shape.label(rows.values(), labels));
            }
        }
        sheets.finish();
        workbook.finish();
    }

    /** A total's label stands in the first column, or after the last if the first holds a total. */
    private void row(RowShape shape, Values values, TableSheets sheets) throws IOException {
        sheets.startRow(depth(shape.table(), shape.level()), shape.isTotal());
        boolean labelLast = shape.isTotal() && shape.cells().stream().anyMatch(cell -> cell.column() == 0);
        if (shape.isTotal() && !labelLast) {
            sheets.label(0, shape.label(values, labels));
        }
        for (int slot = 0; slot < shape.cells().size(); slot++) {
            int column = columnOf(shape, slot);
            if (column >= 0) {
                sheets.value(column, values, slot, shape.cells().get(slot).format());
            }
        }
        if (labelLast) {
            sheets.label(layout.tables().get(shape.table()).columns().size(), shape.label(values, labels));
        }
    }

    /** Each version of a letter starts with the same fields. */
    private int columnOf(RowShape shape, int slot) {
        return shape.role() == RowShape.Role.LETTER && slot < letterFields.size()
                ? slot
                : shape.cells().get(slot).column();
    }

    private int depth(int table, int rowLevel) {
        int depth = 0;
        for (int level : totalLevels) {
            depth += table == 0 && level > rowLevel ? 1 : 0;
        }
        return Math.min(DEEPEST_OUTLINE, depth);
    }

    private TableSheets sheets(XlsxPackage workbook, String title, int table) throws IOException {
        boolean letter = table == 0 && !letterFields.isEmpty();
        List<Table.Column> columns = letter
                ? letterFields.stream()
                        .map(cell -> new Table.Column(cell.key(), cell.format(), Table.FOLLOWS, 1, false, true))
                        .toList()
                : layout.tables().get(table).columns();
        List<Integer> widths = IntStream.range(0, columns.size())
                .mapToObj(column -> letter ? 0 : file.widestNumber(table, column))
                .toList();
        return new TableSheets(
                workbook,
                new TableSheets.Setup(
                        title, columns, widths, layout.language(), depth(table, layout.lowestLevel()), mostRows));
    }
}

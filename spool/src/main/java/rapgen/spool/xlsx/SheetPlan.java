package rapgen.spool.xlsx;

import java.util.List;
import java.util.stream.IntStream;
import rapgen.config.system.Language;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;

/**
 * What stands where on the sheets of one table.
 *
 * @param above the lines over the column titles, the title first; none if the titles are in the first row
 * @param keys how many of the first columns say which group or addressee a row belongs to
 * @param widths of each column's contents, in characters
 * @param sums the columns whose totals may be formulas
 */
record SheetPlan(
        String title,
        List<String> above,
        List<Table.Column> columns,
        int keys,
        List<Integer> widths,
        List<Integer> sums,
        Language language) {
    private static final int WIDEST_COLUMN = 60;

    /** As the report has it, with nothing added, so that programs can read it by position. */
    static SheetPlan plain(SpoolFile file, int table, String title) {
        List<RowShape.Cell> fields = table == 0 ? letterFields(file.layout()) : List.of();
        List<Table.Column> columns = fields.isEmpty()
                ? file.layout().tables().get(table).columns()
                : fields.stream().map(cell -> column(cell.key(), cell)).toList();
        List<Integer> widths = IntStream.range(0, columns.size())
                .mapToObj(column -> Math.max(
                        columns.get(column).format().width(), fields.isEmpty() ? file.widestNumber(table, column) : 0))
                .toList();
        return new SheetPlan(
                title, List.of(), columns, 0, widths, List.of(), file.layout().language());
    }

    /** A letter has no table, so its fields are the columns. Each of its versions starts with the same. */
    static List<RowShape.Cell> letterFields(Layout layout) {
        return layout.shapes().stream()
                .filter(shape -> shape.role() == RowShape.Role.LETTER)
                .limit(1)
                .flatMap(shape -> shape.cells().stream())
                .filter(cell -> !cell.key().isEmpty())
                .toList();
    }

    /** A cell's place among the report's own columns; less than 0 if it has none. */
    static int columnOf(RowShape shape, int slot) {
        RowShape.Cell cell = shape.cells().get(slot);
        return shape.role() == RowShape.Role.LETTER && !cell.key().isEmpty() ? slot : cell.column();
    }

    static Table.Column column(String title, RowShape.Cell cell) {
        return new Table.Column(title, cell.format(), Table.FOLLOWS, 1, false, true);
    }

    /** The row of the column titles, from 1. */
    int headerRow() {
        return above.isEmpty() ? 1 : above.size() + 2;
    }

    int width(int column) {
        return 2
                + Math.min(
                        WIDEST_COLUMN,
                        Math.max(widths.get(column), columns.get(column).title().length()));
    }
}

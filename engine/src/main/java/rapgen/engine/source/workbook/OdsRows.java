package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.engine.threads.Cancellation;

/** The rows of an OpenDocument sheet. Equal rows and cells are saved once with a count, and empty ones only counted. */
final class OdsRows implements Workbook.Rows {
    private static final Set<String> GROUPS = Set.of(
            "table-header-rows",
            "table-rows",
            "table-row-group",
            "table-header-columns",
            "table-columns",
            "table-column-group");
    private static final String USUAL_STYLE = "default-cell-style-name";

    private final XmlPart xml;
    private final OdsStyles styles;
    private final Cancellation cancellation;
    private final BitSet paddedColumns = new BitSet();
    private int columns;
    private long number;
    private long cells;
    private @Nullable SheetRow repeated;
    private long repeats;

    /** It starts at the sheet's element. */
    OdsRows(XmlPart xml, OdsStyles styles, Cancellation cancellation) {
        this.xml = xml;
        this.styles = styles;
        this.cancellation = cancellation;
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        cancellation.check();
        if (repeated != null && repeats > 0) {
            repeats--;
            return repeated.at(++number);
        }
        while (xml.content(OdsWorkbook.TABLE)) {
            if (xml.isText()) {
                continue;
            }
            if (xml.is("table-row")) {
                int count = Math.max(1, xml.number("number-rows-repeated", 1));
                SheetRow row = readRow();
                if (row != null) {
                    WorkbookLimit.ROWS.check(number + count);
                    cells += (long) count * row.size();
                    WorkbookLimit.CELLS.check(cells);
                    repeats = count - 1L;
                    repeated = count > 1 ? row.at(0) : null;
                    number++;
                    return row;
                }
                number += count;
            } else if (xml.is("table-column")) {
                readColumn();
            } else if (!GROUPS.contains(xml.name())) {
                xml.leave(xml.depth());
            }
        }
        return null;
    }

    private void readColumn() {
        int end = WorkbookLimit.COLUMNS.cap(columns + Math.max(1L, xml.number("number-columns-repeated", 1)));
        paddedColumns.set(columns, end, styles.pads(xml.attribute(USUAL_STYLE)));
        columns = end;
    }

    /** A cell without a style has that of its row, or else of its column. */
    private boolean isPadded(String rowStyle, long column) {
        String own = xml.attribute("style-name");
        String style = own.isEmpty() ? rowStyle : own;
        return style.isEmpty() ? paddedColumns.get(WorkbookLimit.COLUMNS.cap(column)) : styles.pads(style);
    }

    /** Null if it is empty. */
    private @Nullable SheetRow readRow() throws IOException {
        SheetRow row = null;
        String rowStyle = xml.attribute(USUAL_STYLE);
        long column = 0;
        for (int depth = xml.depth(); xml.child(depth); ) {
            int count = Math.max(1, xml.number("number-columns-repeated", 1));
            int rowsSpanned = WorkbookLimit.ROWS.cap(xml.number("number-rows-spanned", 1));
            int columnsSpanned = WorkbookLimit.COLUMNS.cap(xml.number("number-columns-spanned", 1));
            boolean formula = xml.attribute("", "formula") != null;
            SheetValue value = xml.is("table-cell")
                    ? OdsCell.read(xml, formula, isPadded(rowStyle, column))
                    : SheetValue.Text.EMPTY;
            if (formula || !value.equals(SheetValue.Text.EMPTY)) {
                WorkbookLimit.COLUMNS.check(column + count);
                row = row == null ? new SheetRow(number + 1) : row;
                for (int at = (int) column; at < column + count; at++) {
                    row.set(at, value, formula);
                    if (rowsSpanned > 1) {
                        int top = (int) row.number();
                        row.merges().add(new SheetRow.Area(top, top + rowsSpanned - 1, at, at + columnsSpanned - 1));
                    }
                }
            }
            column += count;
        }
        return row;
    }

    /** The format has no such request. */
    @Override
    public boolean asksForCalculation() {
        return false;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}

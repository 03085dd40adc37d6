package rapgen.engine.source.workbook;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of an OpenDocument sheet. Equal rows and cells are saved once with a count, and empty ones only counted. */
final class OdsRows implements Workbook.Rows {
    private final XmlPart xml;
    private long number;
    private @Nullable SheetRow repeated;
    private long repeats;

    /** It starts at the sheet's element. */
    OdsRows(XmlPart xml) {
        this.xml = xml;
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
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
                    Limit.ROWS.check(number + count);
                    repeats = count - 1L;
                    repeated = count > 1 ? row.at(0) : null;
                    number++;
                    return row;
                }
                number += count;
            } else if (!xml.name().matches("table-(header-rows|rows|row-group)")) {
                xml.leave(xml.depth());
            }
        }
        return null;
    }

    /** Null if it is empty. */
    private @Nullable SheetRow readRow() throws IOException {
        SheetRow row = null;
        long column = 0;
        for (int depth = xml.depth(); xml.child(depth); ) {
            int count = Math.max(1, xml.number("number-columns-repeated", 1));
            int rowsSpanned = xml.number("number-rows-spanned", 1);
            int columnsSpanned = xml.number("number-columns-spanned", 1);
            boolean formula = xml.attribute("", "formula") != null;
            SheetValue value = xml.is("table-cell") ? OdsCell.read(xml, formula) : SheetValue.Text.EMPTY;
            if (formula || !value.equals(SheetValue.Text.EMPTY)) {
                Limit.COLUMNS.check(column + count);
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

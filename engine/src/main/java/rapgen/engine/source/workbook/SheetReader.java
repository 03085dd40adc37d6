package rapgen.engine.source.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;

/** One walk through a sheet: its rows that are not empty, with their merged cells filled in. */
public final class SheetReader implements Closeable {
    private final WorkbookFile book;
    private final Workbook.Rows rows;
    private final MergedCells merged = new MergedCells();
    private final BitSet formulaColumns = new BitSet();
    private long cells;
    private boolean sawResult;

    SheetReader(WorkbookFile book, Workbook.Rows rows) {
        this.book = book;
        this.rows = rows;
    }

    public @Nullable SheetRow next() {
        return book.reading(this::nextFilled).orElse(null);
    }

    private Optional<SheetRow> nextFilled() throws IOException {
        for (SheetRow row = rows.next(); row != null; row = rows.next()) {
            merged.fill(row);
            cells += row.size();
            WorkbookLimit.CELLS.check(cells);
            noteFormulas(row);
            if (!row.isBlank()) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private void noteFormulas(SheetRow row) {
        BitSet formulas = row.formulas();
        for (int column = formulas.nextSetBit(0); column >= 0 && !sawResult; column = formulas.nextSetBit(column + 1)) {
            if (!(row.value(column) instanceof SheetValue.Unsaved)) {
                formulaColumns.set(column);
                sawResult = !row.text(column, ValueType.NUMBER).matches("0?|false");
            }
        }
    }

    /**
     * After the last row: a warning if some of the given columns have formulas that were never calculated. A program
     * that cannot calculate saves 0 or nothing for each, and asks the spreadsheet to do so.
     */
    public Optional<String> placeholders(BitSet used) {
        return sawResult || !rows.asksForCalculation() || !used.intersects(formulaColumns)
                ? Optional.empty()
                : Optional.of(book.name()
                        + ": the saved result of every formula is 0 or empty, and the workbook asks to be calculated. They are read as saved, but are probably only placeholders. "
                        + SheetRow.CALCULATE);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}

package rapgen.engine.source.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.RowCells;
import rapgen.engine.source.spelling.Spellings;
import rapgen.problem.Wording;

/** A row of a sheet. Rows count from 1 and columns from 0. */
public final class SheetRow implements RowCells {
    static final String CALCULATE = "Open the workbook in a spreadsheet program, and save it again.";

    private static final int BYTES_AROUND_VALUE = 64;

    private final int number;
    private final List<SheetValue> values = new ArrayList<>();
    private final BitSet formulas = new BitSet(0);
    private final List<Area> merges = new ArrayList<>(0);
    private long characters;

    /** A rectangle of cells. */
    record Area(int top, int bottom, int left, int right) {}

    SheetRow(long number) {
        WorkbookLimit.ROWS.check(number);
        this.number = (int) number;
    }

    /** The same cells in another row. */
    SheetRow at(long otherNumber) {
        SheetRow copy = new SheetRow(otherNumber);
        for (int column = 0; column < values.size(); column++) {
            copy.set(column, values.get(column), formulas.get(column));
        }
        return copy;
    }

    void set(int column, SheetValue value, boolean formula) {
        if (column >= values.size() && !formula && value.equals(SheetValue.Text.EMPTY)) {
            return;
        }
        WorkbookLimit.COLUMNS.check(column + 1L);
        while (values.size() <= column) {
            values.add(SheetValue.Text.EMPTY);
        }
        characters += value.length() - values.set(column, value).length();
        formulas.set(column, formula);
        WorkbookLimit.ROW_TEXT.check(characters);
    }

    SheetValue value(int column) {
        return column < values.size() ? values.get(column) : SheetValue.Text.EMPTY;
    }

    BitSet formulas() {
        return formulas;
    }

    /** The merged cells of several rows that begin here, or in the empty rows above. */
    List<Area> merges() {
        return merges;
    }

    boolean isBlank() {
        return values.stream().allMatch(SheetValue::isBlank);
    }

    /** As a spreadsheet calls a cell: D2. */
    String address(int column) {
        StringBuilder address = new StringBuilder().append(number);
        for (int left = column + 1; left > 0; left = (left - 1) / 26) {
            address.insert(0, (char) ('A' + (left - 1) % 26));
        }
        return address.toString();
    }

    public long number() {
        return number;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public String text(int column, ValueType type) {
        return value(column).text(type);
    }

    @Override
    public boolean isNumber(int column) {
        return value(column).isNumber();
    }

    @Override
    public boolean isRepeated(int column) {
        return value(column) instanceof SheetValue.Merged;
    }

    @Override
    public @Nullable String fault(int column) {
        SheetValue value = value(column) instanceof SheetValue.Merged merged ? merged.top() : value(column);
        return value instanceof SheetValue.Unsaved
                ? "cell " + address(column) + " has a formula, but no saved result. " + CALCULATE
                : null;
    }

    @Override
    public @Nullable String doubt(int column) {
        if (value(column) instanceof SheetValue.Failed failed) {
            return "the error " + Wording.quote(failed.error()) + ", as in cell " + address(column)
                    + ". Mend the formula; or, if it means no value, name it under \"empty\" in the file definition.";
        }
        return value(column) instanceof SheetValue.Numeric number && number.isShortened()
                ? Spellings.shortened(number.text(ValueType.TEXT))
                : null;
    }

    @Override
    public long bytes() {
        return 2 * characters + (long) BYTES_AROUND_VALUE * values.size();
    }
}

package rapgen.engine.source.totals;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.value.Values;

/** Tells whether a cursor's row looks like a total, from that row alone. Most rows are cleared by two of their cells. */
final class RowLooks {
    private final Cell[] cells;
    private final TableColumns columns;
    private final byte[][] emptyWords;
    private final BlockColumn screened = new BlockColumn();
    private boolean[] cleared = new boolean[0];
    private int screenedRows;

    /**
     * @param label null if it has no text at all
     * @param column the label's
     * @param alone whether its other text and date cells are empty
     */
    record Look(@Nullable TotalLabel label, int column, boolean alone) {}

    RowLooks(RecordCursor cursor, TableColumns columns, List<String> emptyWords) {
        this.columns = columns;
        this.cells = IntStream.range(0, columns.width())
                .mapToObj(column -> cursor.cell(Cell.anyText(column)))
                .toArray(Cell[]::new);
        this.emptyWords = emptyWords.stream().map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    /** Finds the rows of a block whose first two text columns are filled, and start with no word for a total. */
    void screenBlock() {
        int[] order = columns.textsFirst();
        screenedRows = 0;
        if (order.length < 2 || !columns.isText(order[1]) || emptyWords.length > 0) {
            return;
        }
        for (int which = 0; which < 2 && cells[order[which]].locateAll(screened); which++) {
            if (which == 0) {
                screenedRows = screened.count();
                cleared = cleared.length < screenedRows ? new boolean[screened.values().length] : cleared;
                Arrays.fill(cleared, true);
            }
            keepPlain(screened.bytes(), screened.values());
        }
    }

    private void keepPlain(byte[] bytes, long[] ranges) {
        for (int row = 0; row < screenedRows; row++) {
            int from = Values.from(ranges[row]);
            int to = Values.to(ranges[row]);
            cleared[row] &= from < to && (bytes[from] & 0xFF) > ' ' && !TotalLabel.mayStart(bytes, from, to);
        }
    }

    /** Whether {@link #look} would give null. */
    boolean isCleared(int place) {
        return place < screenedRows && cleared[place];
    }

    /** Null for a row that is plainly a record. */
    @Nullable
    Look look() {
        int texts = 0;
        int repeated = 0;
        int first = -1;
        for (int column : columns.textsFirst()) {
            if (!hasText(column)) {
                continue;
            }
            Cell cell = cells[column];
            if (cell.isRepeated()) {
                repeated++;
            } else if (texts++ == 0) {
                first = column;
            } else {
                return besideText(first, column);
            }
        }
        if (texts == 1) {
            TotalLabel label = label(first);
            return label == null ? null : new Look(label, first, true);
        }
        return withoutText(repeated > 0);
    }

    /** A total may repeat its group's name or give a count beside its word, which then starts its cell. */
    private @Nullable Look besideText(int first, int second) {
        for (int column = first, left = 2; left > 0; column = second, left--) {
            Cell cell = cells[column];
            TotalLabel label = TotalLabel.mayStart(cell.bytes(), cell.from(), cell.to()) ? label(column) : null;
            if (label != null) {
                return new Look(label, column, false);
            }
        }
        return null;
    }

    /** The word may stand in a column of numbers, such as that of an order's number. */
    private @Nullable Look withoutText(boolean hasRepeatedText) {
        boolean gap = false;
        for (int column = 0; column < cells.length; column++) {
            boolean empty = isEmpty(column);
            TotalLabel label = empty || cells[column].isRepeated() ? null : label(column);
            if (label != null) {
                return new Look(label, column, true);
            }
            gap |= empty;
        }
        return gap && !hasRepeatedText ? new Look(null, -1, true) : null;
    }

    private @Nullable TotalLabel label(int column) {
        return TotalLabel.in(cells[column].bytes(), cells[column].from(), cells[column].to());
    }

    /** Whether it is filled, and is a text or date field or, if no field reads it, is not spelled as a number. */
    boolean hasText(int column) {
        return !columns.isNumber(column) && !isEmpty(column) && (columns.isText(column) || !isNumeric(cells[column]));
    }

    /** Locates the cell. */
    boolean isEmpty(int column) {
        Cell cell = cells[column];
        cell.locate();
        for (byte[] word : emptyWords) {
            if (Arrays.equals(cell.bytes(), cell.from(), cell.to(), word, 0, word.length)) {
                return true;
            }
        }
        return cell.from() == cell.to();
    }

    Cell cell(int column) {
        return cells[column];
    }

    private static boolean isNumeric(Cell cell) {
        byte[] bytes = cell.bytes();
        boolean digit = false;
        for (int at = cell.from(); at < cell.to(); at++) {
            boolean between = digit && at + 1 < cell.to() && (bytes[at] == '-' || bytes[at] == '/' || bytes[at] == ':');
            if (bytes[at] >= 'A' || between) {
                return false;
            }
            digit |= bytes[at] >= '0' && bytes[at] <= '9';
        }
        // A dash or a currency sign alone is no text either.
        return digit || cell.to() - cell.from() == 1 || bytes[cell.from()] > 0;
    }
}

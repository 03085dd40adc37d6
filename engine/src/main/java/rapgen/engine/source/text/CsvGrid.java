package rapgen.engine.source.text;

import java.util.Arrays;
import rapgen.definition.file.Storage;
import rapgen.value.Values;

/**
 * The cells of a whole block, if all its records are equally wide and soundly quoted. Any other block is left to {@link
 * CsvRow}, which gives the same cells record by record.
 */
final class CsvGrid {
    /** So many offsets are taken from 64 bytes before it is asked whether there are more. */
    private static final int UNASKED = 12;

    private final byte lineEnd;
    private final int width;
    private byte[] bytes = new byte[0];

    /** Cell n of the block lies between the offsets n and n + 1. */
    private int[] borders = new int[Long.SIZE];

    private int cells;
    private int[] quotedLineEnds = new int[Long.SIZE];
    private int quotedLines;
    private boolean anyDoubled;

    CsvGrid(byte lineEnd, int width) {
        this.lineEnd = lineEnd;
        this.width = width;
    }

    /** False if the block is no grid. Its bytes are then as they were. */
    boolean split(TextInput.Block block) {
        Delimiters marks = block.marks;
        int size = block.bytes.size();
        bytes = block.bytes.array();
        borders[0] = -1;
        cells = 0;
        quotedLines = 0;
        anyDoubled = false;
        boolean sound = size <= Storage.LONGEST_RECORD && !marks.hasSpacedQuote();
        for (int from = 0; sound && from < size; from += Long.SIZE) {
            sound = take(marks, from, -1L >>> Math.max(0, from + Long.SIZE - size));
        }
        // A quote that is never closed hides the block's last line end.
        if (!sound || borders[cells] != size - 1 || !hasOnlyWholeRows(block.lines - quotedLines)) {
            return false;
        }
        if (anyDoubled) {
            undouble(marks, size);
        }
        return true;
    }

    private boolean take(Delimiters marks, int from, long within) {
        int word = from / Long.SIZE;
        addBorders(from, marks.borders(word) & ~marks.quoted(word) & within);
        return !marks.hasQuotes() || takeQuotes(marks, from, within);
    }

    private void addBorders(int base, long bits) {
        if (borders.length - cells <= Long.SIZE) {
            borders = Arrays.copyOf(borders, 2 * borders.length + Long.SIZE);
        }
        int[] found = borders;
        int first = cells + 1;
        long left = bits;
        for (int i = 0; i < UNASKED; i++) {
            found[first + i] = base + Long.numberOfTrailingZeros(left);
            left &= left - 1;
        }
        for (int at = first + UNASKED; left != 0; left &= left - 1) {
            found[at++] = base + Long.numberOfTrailingZeros(left);
        }
        cells += Long.bitCount(bits);
    }

    /** Notes line ends and doubled quotes within quotes, and says whether each closing quote ends its cell. */
    private boolean takeQuotes(Delimiters marks, int from, long within) {
        int word = from / Long.SIZE;
        for (long left = marks.borders(word) & marks.quoted(word) & within; left != 0; left &= left - 1) {
            noteIfLineEnd(from + Long.numberOfTrailingZeros(left));
        }
        long afterClosing = afterClosingQuotes(marks, word) & within;
        anyDoubled |= (afterClosing & marks.quotes(word)) != 0;
        for (long left = afterClosing & ~(marks.quotes(word) | marks.borders(word)); left != 0; left &= left - 1) {
            int at = from + Long.numberOfTrailingZeros(left);
            if (bytes[at] != '\r' || bytes[at + 1] != '\n') {
                return false;
            }
        }
        return true;
    }

    private static long afterClosingQuotes(Delimiters marks, int word) {
        long before = word == 0 ? 0 : marks.quotes(word - 1) & ~marks.quoted(word - 1);
        return (marks.quotes(word) & ~marks.quoted(word)) << 1 | before >>> (Long.SIZE - 1);
    }

    private void noteIfLineEnd(int at) {
        if (bytes[at] == lineEnd) {
            if (quotedLines == quotedLineEnds.length) {
                quotedLineEnds = Arrays.copyOf(quotedLineEnds, 2 * quotedLines);
            }
            quotedLineEnds[quotedLines++] = at;
        }
    }

    private boolean hasOnlyWholeRows(int lineEnds) {
        int others = 0;
        for (int cell = width; cell <= cells; cell += width) {
            others |= bytes[borders[cell]] ^ lineEnd;
        }
        return others == 0 && cells == (long) lineEnds * width;
    }

    /** Makes doubled quotes single, in place. Spaces fill the room that is gained, since no value ends in any. */
    private void undouble(Delimiters marks, int size) {
        int done = 0;
        for (int word = 0; word * Long.SIZE < size; word++) {
            for (long left = afterClosingQuotes(marks, word) & marks.quotes(word); left != 0; left &= left - 1) {
                int second = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                done = second > done && second < size ? undoubleFrom(second) : done;
            }
        }
    }

    /** Gives the offset of the closing quote. */
    private int undoubleFrom(int second) {
        int kept = second;
        int at = second + 1;
        while (bytes[at] != '"' || bytes[at + 1] == '"') {
            bytes[kept++] = bytes[at];
            at += bytes[at] == '"' ? 2 : 1;
        }
        Arrays.fill(bytes, kept, at, (byte) ' ');
        return at;
    }

    int rows() {
        return cells / width;
    }

    /** How many lines of the block stand before a row. */
    int linesBefore(int row) {
        return row - 1 - Arrays.binarySearch(quotedLineEnds, 0, quotedLines, borders[row * width]);
    }

    /** A cell's {@link Values#range range}, without its quotes. */
    long cell(int row, int column) {
        int from = borders[row * width + column] + 1;
        int to = borders[row * width + column + 1];
        while (column == width - 1 && to > from && bytes[to - 1] == '\r') {
            to--;
        }
        return bytes[from] == '"' ? Values.range(from + 1, to - 1) : Values.range(from, to);
    }
}

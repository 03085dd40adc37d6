package rapgen.engine.source.text;

import java.util.Arrays;
import rapgen.bytes.Bytes;

/**
 * Splits one record into cells. A quote is special only at the start of a cell, where spaces may stand before it; two
 * quotes within a quoted cell are one.
 */
final class CsvRow {
    static final int MOST_CELLS = 16_384;

    private final byte separator;
    private final byte lineEnd;
    private final long separators;
    private final long lineEnds;
    private final Delimiters marks;
    private int nextMark;
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private int count;
    private int lines;

    /** Quotes that do not pair up. Nothing after them can be trusted, so the record cannot just be skipped. */
    static final class BadQuote extends RuntimeException {
        BadQuote(String why) {
            super(why, null, false, false);
        }
    }

    CsvRow(byte separator, byte lineEnd) {
        this.separator = separator;
        this.lineEnd = lineEnd;
        this.marks = new Delimiters(separator, lineEnd);
        this.separators = EightBytes.spread(separator);
        this.lineEnds = EightBytes.spread(lineEnd);
    }

    RecordEnds recordEnds() {
        return new RecordEnds(separator, lineEnd);
    }

    int count() {
        return count;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    /** How many lines of the file the record takes. */
    int lines() {
        return lines;
    }

    /** Starts on a block of whole records, which {@link #splitNext} then takes in order. */
    void startBlock(byte[] bytes, int size) {
        marks.find(bytes, size);
        nextMark = 0;
    }

    /** Does what {@link #split} does, but goes from mark to mark, and leaves only unusual quoting to that. */
    int splitNext(byte[] bytes, int from, int to) {
        int after = splitAtMarks(bytes, from);
        if (after < 0) {
            after = split(bytes, from, to);
            while (nextMark < marks.count() && marks.offsets()[nextMark] < after) {
                nextMark++;
            }
        }
        return after;
    }

    /** Gives -1 for a record with more cells than any before it, or with a quote that is not simply around a cell. */
    private int splitAtMarks(byte[] bytes, int from) {
        int[] offsets = marks.offsets();
        int mark = nextMark;
        int start = from;
        for (int cell = 0; cell < starts.length; cell++) {
            int at = offsets[mark++];
            int end = at;
            if (bytes[at] == '"') {
                if (at != start++) {
                    return -1;
                }
                do {
                    end = offsets[mark++];
                } while (bytes[end] == separator);
                at = end + (bytes[end + 1] == '\r' && lineEnd == '\n' && bytes[end + 2] == '\n' ? 2 : 1);
                if (bytes[end] != '"' || (bytes[at] != separator && bytes[at] != lineEnd)) {
                    return -1;
                }
                mark++;
            }
            starts[cell] = start;
            ends[cell] = end;
            start = at + 1;
            if (bytes[at] == lineEnd) {
                ends[cell] = end == at ? withoutReturns(bytes, starts[cell], end) : end;
                count = cell + 1;
                lines = 1;
                nextMark = mark;
                return start;
            }
        }
        return -1;
    }

    /** Splits any record, and gives the offset after it. It takes the quotes out in place. */
    int split(byte[] bytes, int from, int to) {
        count = 0;
        lines = 1;
        int at = from;
        while (true) {
            int start = at;
            at = afterSpaces(bytes, at);
            if (bytes[at] == '"') {
                at = afterSpaces(bytes, addQuoted(bytes, at + 1, to));
                at += bytes[at] == '\r' && lineEnd == '\n' && bytes[at + 1] == '\n' ? 1 : 0;
                if (bytes[at] == lineEnd) {
                    return at + 1;
                }
                if (bytes[at] != separator) {
                    throw new BadQuote(
                            "text follows the closing quote of a value. A quote may be missing; one within a quoted value must be doubled.");
                }
            } else {
                at = cellEnd(bytes, at);
                if (bytes[at] == lineEnd) {
                    return addLast(bytes, start, at);
                }
                add(start, at);
            }
            at++;
        }
    }

    boolean isBlank(byte[] bytes) {
        for (int cell = 0; cell < Math.min(count, MOST_CELLS); cell++) {
            for (int at = starts[cell]; at < ends[cell]; at++) {
                if (bytes[at] != ' ' && bytes[at] != '\t') {
                    return false;
                }
            }
        }
        return true;
    }

    private int cellEnd(byte[] bytes, int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = Bytes.littleEndian(bytes, at);
            long found = EightBytes.matches(word, separators) | EightBytes.matches(word, lineEnds);
            if (found != 0) {
                return at + EightBytes.first(found);
            }
        }
    }

    private int afterSpaces(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ' && separator != ' ') {
            at++;
        }
        return at;
    }

    /** Gives the offset after the closing quote. */
    private int addQuoted(byte[] bytes, int start, int to) {
        int kept = start;
        for (int at = start; at < to; at++) {
            byte next = bytes[at];
            if (next == '"' && bytes[++at] != '"') {
                add(start, kept);
                return at;
            }
            lines += next == lineEnd ? 1 : 0;
            bytes[kept++] = next;
        }
        throw new BadQuote("a quote is opened here and never closed. Close it, or remove it.");
    }

    private int addLast(byte[] bytes, int start, int lineEndAt) {
        add(start, withoutReturns(bytes, start, lineEndAt));
        return lineEndAt + 1;
    }

    private static int withoutReturns(byte[] bytes, int start, int lineEndAt) {
        int end = lineEndAt;
        while (end > start && bytes[end - 1] == '\r') {
            end--;
        }
        return end;
    }

    /** Cells past the limit are counted, but not kept. */
    private void add(int start, int end) {
        if (count >= starts.length) {
            if (count >= MOST_CELLS) {
                count++;
                return;
            }
            starts = Arrays.copyOf(starts, count * 2);
            ends = Arrays.copyOf(ends, count * 2);
        }
        starts[count] = start;
        ends[count++] = end;
    }
}

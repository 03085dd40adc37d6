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
        this.separators = EightBytes.spread(separator);
        this.lineEnds = EightBytes.spread(lineEnd);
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

    /** Splits a record, and gives the offset after it. It takes the quotes out in place. */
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

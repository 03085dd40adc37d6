package rapgen.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What must agree between a printed report and the peer's CSV file: each row wherever it stands, the keys in their
 * order, and the total. Rows with equal keys may come in any order, since the peer's sort is not stable.
 *
 * @param total of the last column, without its decimal point: the report's grand total, or the sum of the peer's rows
 */
record Digest(long rows, long anyOrder, long keysInOrder, long total) {
    private static final int BUFFER = 1 << 16;

    private interface LineReader {
        void read(byte[] bytes, int from, int to);
    }

    /** A file with a header, in which no value holds a quote or a line end. */
    static Digest ofCsv(Path file, int keyColumns) throws IOException {
        Rows rows = new Rows(keyColumns);
        boolean[] header = {true};
        forEachLine(file, (bytes, from, to) -> {
            if (!header[0]) {
                boolean quoted = false;
                int start = from;
                for (int at = from; at < to; at++) {
                    quoted ^= bytes[at] == '"';
                    if (bytes[at] == ',' && !quoted) {
                        rows.value(bytes, start, at);
                        start = at + 1;
                    }
                }
                rows.value(bytes, start, to);
                rows.endRow();
                rows.total += number(bytes, start, to);
            }
            header[0] = false;
        });
        return rows.digest();
    }

    static Digest ofPages(Path file, int keyColumns) throws IOException {
        Pages pages = new Pages(new Rows(keyColumns));
        forEachLine(file, pages);
        return pages.rows.digest();
    }

    private static void forEachLine(Path file, LineReader reader) throws IOException {
        byte[] bytes = new byte[BUFFER];
        try (InputStream in = Files.newInputStream(file)) {
            int kept = 0;
            for (int read = in.read(bytes); read > 0; read = in.read(bytes, kept, BUFFER - kept)) {
                int start = 0;
                for (int at = kept; at < kept + read; at++) {
                    if (bytes[at] == '\n') {
                        reader.read(bytes, start, at);
                        start = at + 1;
                    }
                }
                kept += read - start;
                System.arraycopy(bytes, start, bytes, 0, kept);
            }
        }
    }

    private static long number(byte[] bytes, int from, int to) {
        long number = 0;
        for (int at = from; at < to; at++) {
            number = bytes[at] < '0' ? number : number * 10 + bytes[at] - '0';
        }
        return number;
    }

    /** Reads a report's lines by the columns that the rule under its titles shows. */
    private static final class Pages implements LineReader {
        private static final byte[] TOTAL = "Total ".getBytes(StandardCharsets.US_ASCII);
        private static final byte[] GRAND_TOTAL = "Grand total".getBytes(StandardCharsets.US_ASCII);

        private final Rows rows;
        private int[] columnEnds = {};
        private boolean inHeading = true;

        Pages(Rows rows) {
            this.rows = rows;
        }

        @Override
        public void read(byte[] bytes, int from, int to) {
            if (inHeading || bytes[from] == '\f') {
                inHeading = bytes[from] != '-';
                if (!inHeading && columnEnds.length == 0) {
                    columnEnds = IntStream.rangeClosed(1, to - from)
                            .filter(end -> bytes[from + end - 1] == '-' && bytes[from + end] != '-')
                            .toArray();
                }
            } else if (startsWith(GRAND_TOTAL, bytes, from, to)) {
                rows.total = number(bytes, from + columnEnds[columnEnds.length - 2], to);
            } else if (from < to && Character.isDigit(bytes[to - 1]) && !startsWith(TOTAL, bytes, from, to)) {
                int start = from;
                for (int end : columnEnds) {
                    rows.value(bytes, start, from + end);
                    start = from + end;
                }
                rows.endRow();
            }
        }

        private static boolean startsWith(byte[] word, byte[] bytes, int from, int to) {
            return Arrays.equals(word, 0, word.length, bytes, from, Math.min(to, from + word.length));
        }
    }

    private static final class Rows {
        private static final long MIX = 0x9E3779B97F4A7C15L;

        private final int keyColumns;
        private long count;
        private long anyOrder;
        private long keysInOrder;
        private long total;
        private long row;
        private int column;

        Rows(int keyColumns) {
            this.keyColumns = keyColumns;
        }

        /** Spaces and quotes around a value do not count. */
        void value(byte[] bytes, int from, int to) {
            int start = from;
            int end = to;
            while (start < end && (bytes[start] == ' ' || bytes[start] == '"')) {
                start++;
            }
            while (start < end && (bytes[end - 1] == ' ' || bytes[end - 1] == '"')) {
                end--;
            }
            long value = 0;
            for (int at = start; at < end; at++) {
                value = value * 257 + bytes[at];
            }
            row = mixed(row, value);
            if (++column == keyColumns) {
                keysInOrder = mixed(keysInOrder, row);
            }
        }

        void endRow() {
            count++;
            anyOrder += row;
            row = 0;
            column = 0;
        }

        Digest digest() {
            return new Digest(count, anyOrder, keysInOrder, total);
        }

        private static long mixed(long hash, long more) {
            return Long.rotateLeft((hash ^ more) * MIX, 31) * MIX;
        }
    }
}

package rapgen.engine.source.text;

import rapgen.bytes.Bytes;

/** Finds where a block of CSV can be cut: after a line end that is not within quotes. */
record RecordEnds(byte separator, byte lineEnd) {
    /** Where the last whole record ends, by the rules of {@link CsvRow#split}; 0 if there is none. */
    int afterLast(byte[] bytes, int to) {
        long quotes = EightBytes.spread('"');
        long separators = EightBytes.spread(separator);
        long lineEnds = EightBytes.spread(lineEnd);
        long quoted = 0;
        long mayOpen = EightBytes.TOP_BITS;
        int last = 0;
        for (int at = 0; at < to; at += Long.BYTES) {
            long word = Bytes.littleEndian(bytes, at);
            long within = -1L >>> (Byte.SIZE * Math.max(0, at + Long.BYTES - to));
            long quote = EightBytes.matches(word, quotes) & within;
            long end = EightBytes.matches(word, lineEnds) & within;
            long border = quote | end | EightBytes.matches(word, separators);
            // A byte is quoted if the quotes up to it are odd in number, so long as each odd one follows a border.
            long odd = quote ^ (quote << 8);
            odd ^= odd << 16;
            quoted = (odd ^ (odd << 32)) ^ ((quoted >> 63) & EightBytes.TOP_BITS);
            long strays = quote & quoted & ~((border << 8) | (mayOpen >>> 56));
            if (strays != 0) {
                return afterLastByQuotes(bytes, to);
            }
            mayOpen = border;
            end &= ~quoted;
            last = end == 0 ? last : at + Long.BYTES - Long.numberOfLeadingZeros(end) / Byte.SIZE;
        }
        return last;
    }

    /** Goes from quote to quote, and so also takes those that follow spaces or stand within a cell. */
    int afterLastByQuotes(byte[] bytes, int to) {
        int last = 0;
        int at = 0;
        while (at < to) {
            int quote = EightBytes.indexOf(bytes, at, to, '"');
            int end = quote;
            while (end > at && bytes[end - 1] != lineEnd) {
                end--;
            }
            last = end > at ? end : last;
            at = quote + 1;
            if (quote < to && opensCell(bytes, quote)) {
                at = EightBytes.indexOf(bytes, at, to, '"') + 1;
                while (at < to && bytes[at] == '"') {
                    at = EightBytes.indexOf(bytes, at + 1, to, '"') + 1;
                }
            }
        }
        return last;
    }

    private boolean opensCell(byte[] bytes, int quote) {
        int at = quote;
        while (at > 0 && bytes[at - 1] == ' ' && separator != ' ') {
            at--;
        }
        return at == 0 || bytes[at - 1] == separator || bytes[at - 1] == lineEnd;
    }
}

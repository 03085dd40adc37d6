package rapgen.engine.source.text;

import java.util.Arrays;
import rapgen.bytes.Bytes;

/**
 * What one look at every byte of a block tells. Separators, line ends and quotes are kept as bits, one for each byte, so
 * that 64 bytes are judged at once.
 */
public final class Delimiters {
    private static final long NO_BITS = 0;

    private final byte separator;
    private final byte lineEnd;
    private final boolean heedsQuotes;
    private final ByteFinder finder = new ByteFinder();
    private byte[] bytes = new byte[0];

    /** Separators and line ends, also those within quotes. */
    private byte[] borders = new byte[0];

    private byte[] quotesAndLineEnds = new byte[0];

    /** The quotes that open or close a cell, and those that are doubled within one. */
    private long[] quotes = new long[0];

    /** Each opening quote, and what follows it before the closing one. */
    private long[] quoted = new long[0];

    private int lineEnds;
    private long everyByte;
    private long anyQuote;
    private boolean spacedQuote;

    private Delimiters(byte separator, byte lineEnd, boolean heedsQuotes) {
        this.separator = separator;
        this.lineEnd = lineEnd;
        this.heedsQuotes = heedsQuotes;
    }

    public static Delimiters ofCells(byte separator, byte lineEnd) {
        return new Delimiters(separator, lineEnd, true);
    }

    static Delimiters ofLines(byte lineEnd) {
        return new Delimiters(lineEnd, lineEnd, false);
    }

    /** Looks at bytes that start with a record. */
    public void find(Bytes block) {
        int words = (block.size() + Long.SIZE - 1) / Long.SIZE;
        bytes = block.reserve(Long.SIZE);
        Arrays.fill(bytes, block.size(), words * Long.SIZE, (byte) 0);
        if (quotes.length < words) {
            borders = new byte[words * Long.BYTES];
            quotesAndLineEnds = new byte[borders.length];
            quotes = new long[words];
            quoted = new long[words];
        }
        finder.find(bytes, words * Long.SIZE, lineEnd, separator, borders);
        finder.find(bytes, words * Long.SIZE, lineEnd, heedsQuotes ? (byte) '"' : lineEnd, quotesAndLineEnds);
        lineEnds = 0;
        everyByte = 0;
        anyQuote = 0;
        spacedQuote = false;
        for (int word = 0; word < words; word++) {
            survey(word);
        }
        for (int word = 0; hasQuotes() && word < words; word++) {
            pairQuotes(word, quotes[word]);
        }
    }

    private void survey(int word) {
        long both = Bytes.littleEndian(quotesAndLineEnds, word * Long.BYTES);
        lineEnds += Long.bitCount(both & borders(word));
        quotes[word] = both & ~borders(word);
        anyQuote |= quotes[word];
        long all = 0;
        for (int at = 0; at < Long.SIZE; at += Long.BYTES) {
            all |= Bytes.littleEndian(bytes, word * Long.SIZE + at);
        }
        everyByte |= all;
    }

    /** A byte is quoted if the quotes up to it are odd in number, without those in the middle of a plain cell. */
    private void pairQuotes(int word, long all) {
        long openBefore = word == 0 ? NO_BITS : quoted[word - 1] >> (Long.SIZE - 1);
        long borderBefore = word == 0 ? 1 : (borders(word - 1) | quotes[word - 1]) >>> (Long.SIZE - 1);
        long kept = all;
        long spaced = 0;
        while (true) {
            quotes[word] = kept;
            quoted[word] = runningParity(kept) ^ openBefore;
            long stray =
                    Long.lowestOneBit(kept & quoted[word] & ~((borders(word) | kept) << 1 | borderBefore | spaced));
            if (stray == 0) {
                return;
            }
            if (followsSpacedBorder(word * Long.SIZE + Long.numberOfTrailingZeros(stray))) {
                spaced |= stray;
                spacedQuote = true;
            } else {
                kept ^= stray;
            }
        }
    }

    private static long runningParity(long bits) {
        long parity = bits ^ bits << 1;
        parity ^= parity << 2;
        parity ^= parity << 4;
        parity ^= parity << 8;
        parity ^= parity << 16;
        return parity ^ parity << 32;
    }

    private boolean followsSpacedBorder(int quote) {
        int at = quote;
        while (at > 0 && bytes[at - 1] == ' ' && separator != ' ') {
            at--;
        }
        return at == 0 || bytes[at - 1] == separator || bytes[at - 1] == lineEnd;
    }

    /** Where the last record ends that is whole before an offset, by the rules of {@link CsvRow}; 0 if there is none. */
    int afterLastRecord(int to) {
        int end = to;
        while (end > 0 && (bytes[end - 1] != lineEnd || (quoted((end - 1) / Long.SIZE) >>> (end - 1) & 1) != 0)) {
            end--;
        }
        return end;
    }

    /** Those within quotes count too. */
    public int lineEnds() {
        return lineEnds;
    }

    boolean isAscii() {
        return (everyByte & EightBytes.TOP_BITS) == 0;
    }

    boolean hasQuotes() {
        return anyQuote != 0;
    }

    /** Whether spaces stand before any opening quote. */
    boolean hasSpacedQuote() {
        return spacedQuote;
    }

    long borders(int word) {
        return Bytes.littleEndian(borders, word * Long.BYTES);
    }

    long quotes(int word) {
        return quotes[word];
    }

    long quoted(int word) {
        return hasQuotes() ? quoted[word] : NO_BITS;
    }
}

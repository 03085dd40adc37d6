package rapgen.engine.source.text;

import java.util.Arrays;
import rapgen.bytes.Bytes;

/** The offsets of all separators, line ends and quotes in a block, found with hardly a branch. */
public final class Delimiters {

    /** So many offsets are taken from 64 bytes before it is asked whether there are as many. */
    private static final int UNASKED = 14;

    /** Multiplying by it gathers the top bits of eight bytes in the highest byte. */
    private static final long GATHER = 0x0002040810204081L;

    private static final long QUOTES = EightBytes.spread('"');

    private final long separators;
    private final long lineEnds;
    private int[] offsets = new int[0];
    private int count;

    public Delimiters(byte separator, byte lineEnd) {
        this.separators = EightBytes.spread(separator);
        this.lineEnds = EightBytes.spread(lineEnd);
    }

    /** The offsets, in order. The array is replaced when it grows. */
    int[] offsets() {
        return offsets;
    }

    public int count() {
        return count;
    }

    /** The array has slack after {@code size}. */
    public void find(byte[] bytes, int size) {
        count = 0;
        int from = 0;
        for (; size - from >= Long.SIZE; from += Long.SIZE) {
            add(from, ofFourWords(bytes, from) | ofFourWords(bytes, from + 4 * Long.BYTES) << Integer.SIZE);
        }
        for (; from < size; from += Long.BYTES) {
            add(from, ofWord(bytes, from) & ~(-1L << Math.min(size - from, Long.BYTES)));
        }
    }

    private long ofFourWords(byte[] bytes, int from) {
        return ofWord(bytes, from)
                | ofWord(bytes, from + 8) << 8
                | ofWord(bytes, from + 16) << 16
                | ofWord(bytes, from + 24) << 24;
    }

    /** A bit for each of eight bytes, which is set for a mark. */
    private long ofWord(byte[] bytes, int from) {
        long marks = EightBytes.matchesAscii(Bytes.littleEndian(bytes, from), separators, lineEnds, QUOTES);
        return (marks * GATHER) >>> 56;
    }

    private void add(int base, long bits) {
        if (offsets.length - count < Long.SIZE) {
            offsets = Arrays.copyOf(offsets, count + count / 2 + Long.SIZE);
        }
        int[] found = offsets;
        int first = count;
        long left = bits;
        for (int i = 0; i < UNASKED; i++) {
            found[first + i] = base + Long.numberOfTrailingZeros(left);
            left &= left - 1;
        }
        for (int at = first + UNASKED; left != 0; left &= left - 1) {
            found[at++] = base + Long.numberOfTrailingZeros(left);
        }
        count = first + Long.bitCount(bits);
    }
}

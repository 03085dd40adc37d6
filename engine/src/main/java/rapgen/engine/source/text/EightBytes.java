package rapgen.engine.source.text;

import rapgen.bytes.Bytes;

/** Looks at eight bytes at once. A mask has the top bit set in each byte that matched. */
final class EightBytes {
    static final long TOP_BITS = 0x8080808080808080L;
    private static final long LOW_BITS = ~TOP_BITS;

    private EightBytes() {}

    /** A byte in all eight places. */
    static long spread(int oneByte) {
        return (oneByte & 0xFFL) * 0x0101010101010101L;
    }

    static long matches(long word, long spread) {
        long same = word ^ spread;
        return ~(((same & LOW_BITS) + LOW_BITS) | same | LOW_BITS);
    }

    /** A mask as eight bits, with the first byte's lowest. */
    static byte asBits(long mask) {
        return (byte) ((mask * 0x0002040810204081L) >>> 56);
    }

    /** The place, from 0 to 7, of a mask's first match. */
    static int first(long mask) {
        return Long.numberOfTrailingZeros(mask) >>> 3;
    }

    /** The offset of a byte, or {@code to}. The array has slack after {@code to}. */
    static int indexOf(byte[] bytes, int from, int to, int oneByte) {
        long spread = spread(oneByte);
        for (int at = from; at < to; at += Long.BYTES) {
            long mask = matches(Bytes.littleEndian(bytes, at), spread);
            if (mask != 0) {
                return Math.min(to, at + first(mask));
            }
        }
        return to;
    }
}

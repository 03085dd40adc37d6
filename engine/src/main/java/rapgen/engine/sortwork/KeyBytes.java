package rapgen.engine.sortwork;

import java.math.BigInteger;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;
import rapgen.value.Scaled;

/**
 * Writes values so that comparing the bytes compares the values. Each value marks its own end, so no key is the start
 * of another, and a key that is inverted bit by bit sorts the other way round.
 */
public final class KeyBytes {
    private static final int EMPTY = 0;
    private static final int POSITIVE = 0x80;
    private static final int ESCAPE = 1;

    private KeyBytes() {}

    /** A number or day, or {@link Scaled#EMPTY}: a byte for sign and length, then the bytes that are not all sign. */
    public static void number(long value, Bytes out) {
        if (value == Scaled.EMPTY) {
            out.add(EMPTY);
            return;
        }
        int length = (Long.SIZE + 7 - Long.numberOfLeadingZeros(value < 0 ? ~value : value)) >>> 3;
        long tag = (POSITIVE + length) ^ (value >> (Long.SIZE - 1));
        if (length < Long.BYTES) {
            int bits = length * Byte.SIZE;
            out.addBigEndian(tag << bits | (value & ~(-1L << bits)), length + 1);
        } else {
            out.add((int) tag);
            out.addBigEndian(value, length);
        }
    }

    public static void number(BigInteger value, Bytes out) {
        int length = (value.bitLength() + 7) / 8;
        if (length >= POSITIVE - 1) {
            throw new RunFailure("a number in a key has more than 300 digits.");
        }
        byte[] bytes = value.toByteArray();
        out.add(value.signum() < 0 ? POSITIVE - 1 - length : POSITIVE + length);
        out.add(bytes, bytes.length - length, bytes.length);
    }

    /** Stands where a number should, for a value that is none. It equals no number. */
    public static void noNumber(Bytes out) {
        out.add(0xFF);
    }

    public static void text(byte[] bytes, int from, int to, Bytes out) {
        if (to - from < Long.BYTES && from + Long.BYTES <= bytes.length) {
            // A short text and its end mark are one word, unless a byte has to be escaped.
            long within = ~(-1L << ((to - from) * Byte.SIZE));
            long word = Bytes.littleEndian(bytes, from) & within;
            if (((word - 0x0202020202020202L) & ~word & within & 0x8080808080808080L) == 0) {
                out.addLittleEndian(word, to - from + 1);
                return;
            }
        }
        textStart(bytes, from, to, out);
        out.add(0);
    }

    /** Text without its end mark: the start of the key of every text that begins so. */
    public static void textStart(byte[] bytes, int from, int to, Bytes out) {
        if (Glyphs.isPlainAscii(bytes, from, to)) {
            out.add(bytes, from, to);
        } else {
            escaped(bytes, from, to, out);
        }
    }

    private static void escaped(byte[] bytes, int from, int to, Bytes out) {
        int plain = from;
        for (int i = from; i < to; i++) {
            if ((bytes[i] & 0xFF) <= ESCAPE) {
                out.add(bytes, plain, i);
                out.add(ESCAPE);
                out.add(bytes[i] + 1);
                plain = i + 1;
            }
        }
        out.add(bytes, plain, to);
    }

    static void invert(Bytes out, int from) {
        byte[] bytes = out.array();
        for (int at = from; at < out.size(); at += Long.BYTES) {
            Bytes.setLittleEndian(bytes, at, ~Bytes.littleEndian(bytes, at));
        }
    }

    /** Up to eight bytes as a long that compares as they do. The array has slack after {@code to}. */
    public static long prefix(byte[] bytes, int from, int to) {
        int length = to - from;
        long word = length <= 0 ? 0 : Bytes.bigEndian(bytes, from);
        return (length < Long.BYTES ? word & ~(-1L >>> (length * Byte.SIZE)) : word) ^ Long.MIN_VALUE;
    }
}

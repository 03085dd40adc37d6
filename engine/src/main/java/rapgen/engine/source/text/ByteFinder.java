package rapgen.engine.source.text;

import rapgen.bytes.Bytes;

/**
 * Finds two byte values in a block, and gives a bit for each byte. Its loops are kept so plain that the JIT compiler turns
 * the first into vector instructions. For that, both arrays must have the same index.
 */
final class ByteFinder {
    /** Many short calls are compiled sooner, and only once, where one long loop would be compiled twice. */
    private static final int STRETCH = 2048;

    private byte[] matches = new byte[0];

    /** Sets the bits of the first so many bytes, which must be a multiple of eight. */
    void find(byte[] bytes, int size, byte one, byte other, byte[] bits) {
        if (matches.length < size) {
            matches = new byte[size];
        }
        for (int from = 0; from < size; from += STRETCH) {
            int to = Math.min(size, from + STRETCH);
            match(bytes, from, to, one, other, matches);
            gather(matches, from / Long.BYTES, to / Long.BYTES, bits);
        }
    }

    /** Only zero gets a top bit when 1 is taken from it, and had none before. */
    private static void match(byte[] bytes, int from, int to, byte one, byte other, byte[] out) {
        for (int at = from; at < to; at++) {
            int first = bytes[at] ^ one;
            int second = bytes[at] ^ other;
            out[at] = (byte) ((((first - 1) & ~first) | ((second - 1) & ~second)) & 0x80);
        }
    }

    private static void gather(byte[] matches, int from, int to, byte[] bits) {
        for (int word = from; word < to; word++) {
            bits[word] = EightBytes.asBits(Bytes.littleEndian(matches, word * Long.BYTES));
        }
    }
}

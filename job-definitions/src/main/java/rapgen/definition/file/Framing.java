package rapgen.definition.file;

import java.util.Locale;

/**
 * How a file of binary records shows where each of them starts and ends.
 *
 * @param headerBytes the bytes before the first record
 * @param footerBytes the bytes after the last
 */
public record Framing(Method method, Words words, int headerBytes, int footerBytes) {
    /** The key {@code framing}. */
    public enum Method {
        /** All records have one length. */
        FIXED,
        /** A record descriptor word stands before each record. */
        RDW,
        /** A block descriptor word stands before each block of such records. */
        BDW,
        /** Records follow each other, each as long as its counts say. */
        NONE;

        public boolean hasWords() {
            return this == RDW || this == BDW;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * How the four bytes of a length word are written.
     *
     * @param inclusive whether a record's length counts the word itself
     * @param blocksInclusive the same for a block's length
     * @param at which of its bytes, 0 or 2, the two of the length start at
     */
    public record Words(boolean inclusive, boolean blocksInclusive, boolean littleEndian, int at) {
        public static final Words ZOS = new Words(true, true, false, 0);
    }

    public Framing with(Method otherMethod, Words otherWords) {
        return new Framing(otherMethod, otherWords, headerBytes, footerBytes);
    }
}

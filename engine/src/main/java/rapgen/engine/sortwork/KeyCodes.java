package rapgen.engine.sortwork;

import rapgen.bytes.Bytes;

/**
 * Offset-value codes. A key's code says, in one long, where and how it differs from a base key that is not above it. Of
 * two keys with one base, the one with the lower code is the lower, and its code stays right with the other as its base.
 * So a merge seldom looks at the keys themselves, however long a start they share.
 */
final class KeyCodes {
    /** The code of a key that equals its base. It and the codes up to {@link #FAR} are free for breaking ties. */
    static final long SAME = 0;

    /** The code of a key that differs only after all units that a code can count. */
    private static final long FAR = 1L << 32;

    /** Keys are compared in units of so many bytes. The remaining byte of a code counts units. */
    private static final int UNIT = 7;

    private static final int UNITS = 126;
    private static final int VALUE_BITS = UNIT * Byte.SIZE;

    private KeyCodes() {}

    /** The code against a base that is below all keys. */
    static long first(byte[] bytes, int entry) {
        return (long) UNITS << VALUE_BITS | unit(bytes, entry, 0);
    }

    /**
     * Compares the keys of two entries that agree before a unit. Gives the code of the higher against the lower: as it
     * is if {@code one} is the higher, and negated if {@code other} is.
     */
    static long difference(byte[] bytes, int one, byte[] otherBytes, int other, int fromUnit) {
        // No key is the start of another, so if one has ended without a difference they are the same.
        int length = Bytes.intAt(bytes, one);
        for (int unit = fromUnit; unit * UNIT < length; unit++) {
            long value = unit(bytes, one, unit);
            long otherValue = unit(otherBytes, other, unit);
            if (value != otherValue) {
                long code = unit < UNITS ? (long) (UNITS - unit) << VALUE_BITS | Math.max(value, otherValue) : FAR;
                return value > otherValue ? code : -code;
            }
        }
        return SAME;
    }

    /** How many units two keys agree in if they have this code against one base. */
    static int unitsShared(long code) {
        return code == FAR ? UNITS : UNITS + 1 - (int) (code >>> VALUE_BITS);
    }

    private static long unit(byte[] bytes, int entry, int unit) {
        int length = Math.min(UNIT, Bytes.intAt(bytes, entry) - unit * UNIT);
        return (Bytes.bigEndian(bytes, entry + Entries.HEAD + unit * UNIT) & ~(-1L >>> (length * Byte.SIZE)))
                >>> Byte.SIZE;
    }
}

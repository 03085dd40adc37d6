package rapgen.bytes;

/** Up to eight decimal digits in a long, one a byte, with the first digit in the lowest byte as a text has it. */
public final class Digits {
    /** The least number that has more than eight digits. */
    public static final int LIMIT = 100_000_000;

    /** The character 0 in all eight places. An exclusive or with it turns digits into characters, and back. */
    public static final long ZEROS = 0x3030303030303030L;

    private Digits() {}

    /** The eight digits of a number below {@link #LIMIT}. It splits the number three times, in all lanes at once, and divides by multiplying. */
    public static long of(int number) {
        long high = (number * 109_951_163L) >>> 40;
        long fours = high | (number - high * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | (twos - tens * 10) << 8;
    }

    /** The number that eight digits spell. */
    public static long value(long digits) {
        long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    /** The top bit of each byte that is above 9. The byte after one that is far above may be marked too. */
    public static long strays(long digits) {
        return ((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L;
    }
}

package rapgen.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.LongStream;

/**
 * Arithmetic on scaled longs: 12.50 with two decimals is 1250. Where an operand or a result does not fit, the answer is
 * {@link #WIDE}, and the caller works it out with {@link BigDecimal}.
 */
public final class Scaled {
    /** No value. It is below every number and date. */
    public static final long EMPTY = Long.MIN_VALUE;

    /** A value that a long cannot hold. */
    public static final long WIDE = Long.MIN_VALUE + 1;

    /** The most digits that always fit. */
    public static final int DIGITS = 18;

    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(DIGITS + 1).toArray();

    private Scaled() {}

    public static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    /** The unscaled value of a number, or {@link #WIDE}. */
    public static long of(BigDecimal number) {
        BigInteger unscaled = number.unscaledValue();
        return unscaled.bitLength() < Long.SIZE ? Math.max(WIDE, unscaled.longValue()) : WIDE;
    }

    /** Whether two values are both from 0 to below 2^bits, as most are. Then nothing else needs checking. */
    private static boolean areSmall(long a, long b, int bits) {
        return (a | b) >>> bits == 0;
    }

    public static long add(long a, long b) {
        if (areSmall(a, b, 62)) {
            return a + b;
        }
        long sum = a + b;
        boolean overflow = ((a ^ sum) & (b ^ sum)) < 0;
        return overflow || a == WIDE || b == WIDE ? WIDE : Math.max(WIDE, sum);
    }

    public static long subtract(long a, long b) {
        if (areSmall(a, b, 62)) {
            return a - b;
        }
        return b == WIDE ? WIDE : add(a, -b);
    }

    public static long multiply(long a, long b) {
        if (areSmall(a, b, 31)) {
            return a * b;
        }
        long product = a * b;
        boolean overflow = Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1);
        return overflow || a == WIDE || b == WIDE ? WIDE : Math.max(WIDE, product);
    }

    /** The quotient, rounded half away from zero. The divisor is not zero. */
    public static long divide(long dividend, long divisor) {
        if (areSmall(dividend, divisor, 62)) {
            return (dividend + (divisor >> 1)) / divisor;
        }
        if (dividend == WIDE || divisor == WIDE) {
            return WIDE;
        }
        long rest = Math.abs(dividend % divisor);
        long away = rest >= Math.abs(divisor) - rest ? Long.signum(dividend) * Long.signum(divisor) : 0;
        return dividend / divisor + away;
    }

    /** The value with other decimals, rounded half away from zero. */
    public static long rescale(long value, int from, int to) {
        return from == to ? value : shift(value, from, to);
    }

    private static long shift(long value, int from, int to) {
        if (Math.abs(to - from) > DIGITS) {
            return WIDE;
        }
        return to > from ? multiply(value, POWERS[to - from]) : divide(value, POWERS[from - to]);
    }
}

package rapgen.engine.source.fixed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import rapgen.definition.file.FloatForm;

/**
 * Binary floating point of four or eight bytes. A value is the shortest decimal that the bytes are the nearest float to,
 * so 0.1 is read as 0.1 and not as 0.100000001490116.
 *
 * <p>IBM's form has a sign bit, a power of 16 plus 64 in seven bits, and a fraction.
 */
public final class Floats {
    private static final int HEX_BIAS = 64;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final FloatForm form;
    private final int length;
    private final int fractionBits;

    /** Every decimal of so many digits has a float of its own. */
    private final int sureDigits;

    public Floats(FloatForm form, int length) {
        boolean single = length == Float.BYTES;
        this.form = form;
        this.length = length;
        this.fractionBits = form == FloatForm.HEX ? (length - 1) * Byte.SIZE : single ? 23 : 52;
        this.sureDigits = single ? 6 : 15;
    }

    /** Nothing for IEEE's infinities and NaN. */
    public Optional<BigDecimal> read(byte[] bytes, int from) {
        long bits = bits(bytes, from);
        int exponentBits = length * Byte.SIZE - 1 - fractionBits;
        long fraction = bits & ((1L << fractionBits) - 1);
        int exponent = (int) (bits >>> fractionBits) & ((1 << exponentBits) - 1);
        BigDecimal size;
        if (form == FloatForm.HEX) {
            size = shortest(
                    fraction, 4 * (exponent - HEX_BIAS) - fractionBits, fraction == 1L << (fractionBits - 4) ? 4 : 0);
        } else if (exponent == (1 << exponentBits) - 1) {
            return Optional.empty();
        } else {
            int bias = (1 << (exponentBits - 1)) - 1;
            size = shortest(
                    exponent == 0 ? fraction : fraction | 1L << fractionBits,
                    Math.max(1, exponent) - bias - fractionBits,
                    fraction == 0 && exponent > 1 ? 1 : 0);
        }
        return Optional.of(bits >>> (length * Byte.SIZE - 1) == 0 ? size : size.negate());
    }

    /** Whether it starts with a zero digit. A mainframe's arithmetic does not leave that, and one IEEE number in 16 does. */
    public boolean isUnnormalisedHex(byte[] bytes, int from) {
        long fraction = bits(bytes, from) & ((1L << fractionBits) - 1);
        return form == FloatForm.HEX && fraction != 0 && fraction >>> (fractionBits - 4) == 0;
    }

    private long bits(byte[] bytes, int from) {
        long bits = 0;
        for (int i = 0; i < length; i++) {
            bits = bits << Byte.SIZE | (bytes[from + significance(i)] & 0xFF);
        }
        return bits;
    }

    private int significance(int index) {
        return form == FloatForm.IEEE_LITTLE_ENDIAN ? length - 1 - index : index;
    }

    /** Of units times 2^power. At the first float of an exponent, those below lie 2^{@code closerBelow} times closer. */
    private BigDecimal shortest(long units, int power, int closerBelow) {
        if (units == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal exact = powerOfTwo(power).multiply(BigDecimal.valueOf(units));
        BigDecimal above = powerOfTwo(power - 1);
        BigDecimal below = closerBelow == 0 ? above : powerOfTwo(power - 1 - closerBelow);
        // A shorter decimal that fits is found here too, with zeros at its end.
        for (int digits = sureDigits; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            BigDecimal error = rounded.subtract(exact);
            int compared = error.abs().compareTo(error.signum() < 0 ? below : above);
            if (compared < 0 || (compared == 0 && units % 2 == 0)) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    private static BigDecimal powerOfTwo(int power) {
        return power >= 0 ? new BigDecimal(BigInteger.ONE.shiftLeft(power)) : new BigDecimal(FIVE.pow(-power), -power);
    }

    /** The bytes that read as this very number; nothing if it has too many digits for that. */
    Optional<byte[]> write(BigDecimal value) {
        long bits = form == FloatForm.HEX
                ? hexBits(value)
                : length == Float.BYTES
                        ? Float.floatToIntBits(value.floatValue())
                        : Double.doubleToLongBits(value.doubleValue());
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[significance(i)] = (byte) (bits >>> ((length - 1 - i) * Byte.SIZE));
        }
        return read(bytes, 0).filter(back -> back.compareTo(value) == 0).map(back -> bytes);
    }

    private long hexBits(BigDecimal value) {
        if (value.signum() == 0) {
            return 0;
        }
        // It starts too low, and the first power at which the rounded fraction fits is the normalised one.
        int exponent = Math.max(0, Math.floorDiv(Math.getExponent(value.doubleValue()), 4) + HEX_BIAS - 1);
        BigInteger fraction;
        do {
            exponent++;
            fraction = value.abs()
                    .multiply(powerOfTwo(fractionBits - 4 * (exponent - HEX_BIAS)))
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .toBigInteger();
        } while (fraction.bitLength() > fractionBits);
        return (long) (value.signum() < 0 ? 0x80 | exponent : exponent) << fractionBits | fraction.longValue();
    }
}

package rapgen.engine.source.fixed;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Days;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Scaled;

/** A number as it is put together from its digits: in a long while that is enough. One object serves value after value. */
final class StoredNumber {
    private static final long SAFE = Long.MAX_VALUE / 256 - 1;

    private long small;
    private @Nullable BigInteger large;
    private boolean negative;
    private int scale;

    /** Starts at zero. The digits to come are the number times 10^{@code newScale}. */
    void start(int newScale) {
        small = 0;
        large = null;
        negative = false;
        scale = newScale;
    }

    /** Appends a decimal digit, and says whether it is one. */
    boolean digit(int digit) {
        append(digit, 10);
        return digit >= 0 && digit <= 9;
    }

    void append(int digit, int base) {
        if (large == null && small < SAFE) {
            small = small * base + digit;
        } else {
            large = (large == null ? BigInteger.valueOf(small) : large)
                    .multiply(BigInteger.valueOf(base))
                    .add(BigInteger.valueOf(digit));
        }
    }

    void sign(boolean isNegative) {
        negative = isNegative;
    }

    /** Puts the number into a number field, or the day that it spells into a date field. False if it spells none. */
    boolean putInto(FieldSlot target, int centuryFrom) {
        DatePattern pattern = target.field().stored();
        if (pattern == null && large == null) {
            // Trailing zeros of a floating number are no decimals that would need rounding.
            while (scale > target.decimals() && small % 10 == 0) {
                small /= 10;
                scale--;
            }
            target.set(negative ? -small : small, scale);
            return true;
        }
        if (pattern != null && large == null && scale == 0 && !negative) {
            long day = small == 0 ? Scaled.EMPTY : pattern.read(small, centuryFrom);
            target.set(day);
            return day != Days.INVALID;
        }
        BigDecimal magnitude = large == null ? BigDecimal.valueOf(small, scale) : new BigDecimal(large, scale);
        BigDecimal value = negative ? magnitude.negate() : magnitude;
        if (pattern == null) {
            target.set(value);
            return true;
        }
        boolean whole = value.compareTo(BigDecimal.valueOf(value.intValue())) == 0;
        long day =
                value.signum() == 0 ? Scaled.EMPTY : whole ? pattern.read(value.intValue(), centuryFrom) : Days.INVALID;
        target.set(day);
        return day != Days.INVALID;
    }
}

package rapgen.engine.calc;

import java.math.BigDecimal;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import rapgen.value.Scaled;

/** A compiled number. The fast path may give up at any time; the exact path always answers, and alone counts warnings. */
public abstract class NumberCode {
    /** The decimals of what {@link #fast} gives. */
    final int scale;

    NumberCode(int scale) {
        this.scale = scale;
    }

    static NumberCode of(int scale, LongSupplier fast, Supplier<Fraction> exact) {
        return new NumberCode(scale) {
            @Override
            long fast() {
                return fast.getAsLong();
            }

            @Override
            Fraction exact() {
                return exact.get();
            }
        };
    }

    /** A whole number that always fits. */
    static NumberCode whole(LongSupplier value) {
        return of(0, value, () -> Fraction.of(BigDecimal.valueOf(value.getAsLong())));
    }

    /** A number that has no fast path. */
    static NumberCode slow(int scale, Supplier<Fraction> exact) {
        return of(scale, () -> Scaled.WIDE, exact);
    }

    /** The scaled value, or {@link Scaled#WIDE}. Never empty. */
    abstract long fast();

    abstract Fraction exact();

    public int decimals() {
        return scale;
    }

    /** The value rounded to so many decimals, or {@link Scaled#WIDE}. */
    public long fast(int decimals) {
        return Scaled.rescale(Arithmetic.valueOf(this), scale, decimals);
    }

    public BigDecimal exact(int decimals) {
        return exact().rounded(decimals);
    }

    /** The value rounded to a whole number, and held within an int. */
    int count() {
        long value = fast(0);
        return value == Scaled.WIDE
                ? exact(0).min(BigDecimal.valueOf(Integer.MAX_VALUE))
                        .max(BigDecimal.valueOf(-Integer.MAX_VALUE))
                        .intValue()
                : (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, value));
    }
}

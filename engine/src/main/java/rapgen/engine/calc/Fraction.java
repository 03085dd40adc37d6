package rapgen.engine.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact number. A quotient stays a fraction until it is assigned, so nothing is rounded twice. */
record Fraction(BigDecimal numerator, BigDecimal denominator) implements Comparable<Fraction> {
    static final Fraction ZERO = of(BigDecimal.ZERO);

    static Fraction of(BigDecimal value) {
        return new Fraction(value, BigDecimal.ONE);
    }

    Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction minus(Fraction other) {
        return plus(other.negated());
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The divisor is not zero. The denominator stays positive. */
    Fraction dividedBy(Fraction other) {
        Fraction quotient =
                new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator.abs()));
        return other.signum() < 0 ? quotient.negated() : quotient;
    }

    Fraction negated() {
        return new Fraction(numerator.negate(), denominator);
    }

    int signum() {
        return numerator.signum();
    }

    BigDecimal rounded(int decimals) {
        return numerator.divide(denominator, decimals, RoundingMode.HALF_UP);
    }

    BigDecimal truncated() {
        return numerator.divide(denominator, 0, RoundingMode.DOWN);
    }

    @Override
    public int compareTo(Fraction other) {
        return minus(other).signum();
    }
}

package rapgen.engine.calc;

import java.math.BigDecimal;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** The nodes that most calculations are made of. Each is a class of its own, so that the JIT compiler can inline it. */
final class Arithmetic {
    private Arithmetic() {}

    /** The same as {@code code.fast()}, but with a direct call for each usual node. */
    static long valueOf(NumberCode code) {
        if (code instanceof Slot slot) {
            return slot.fast();
        }
        if (code instanceof Constant constant) {
            return constant.fast();
        }
        if (code instanceof Product product) {
            return product.fast();
        }
        return code instanceof Addition addition ? addition.fast() : code.fast();
    }

    /** A constant gets its new decimals once, and not for every record. */
    private static NumberCode withScale(NumberCode code, int scale) {
        return code instanceof Constant ? new Constant(code.exact(scale)) : code;
    }

    static final class Constant extends NumberCode {
        private final long value;
        private final Fraction exact;

        Constant(BigDecimal number) {
            super(number.scale());
            this.value = Scaled.of(number);
            this.exact = Fraction.of(number);
        }

        @Override
        long fast() {
            return value;
        }

        @Override
        Fraction exact() {
            return exact;
        }
    }

    static final class Slot extends NumberCode {
        private final Values values;
        private final int slot;

        Slot(Values values, int slot, int scale) {
            super(scale);
            this.values = values;
            this.slot = slot;
        }

        @Override
        long fast() {
            long value = values.get(slot);
            return value == Scaled.EMPTY ? 0 : value;
        }

        @Override
        Fraction exact() {
            return Fraction.of(values.decimal(slot, scale));
        }
    }

    /** A node with two operands. */
    abstract static class Binary extends NumberCode {
        final NumberCode left;
        final NumberCode right;

        Binary(int scale, NumberCode left, NumberCode right) {
            super(scale);
            this.left = left;
            this.right = right;
        }
    }

    static final class Addition extends Binary {
        private final boolean subtracts;

        Addition(NumberCode left, NumberCode right, boolean subtracts) {
            this(Math.max(left.scale, right.scale), left, right, subtracts);
        }

        private Addition(int scale, NumberCode left, NumberCode right, boolean subtracts) {
            super(scale, withScale(left, scale), withScale(right, scale));
            this.subtracts = subtracts;
        }

        @Override
        long fast() {
            long a = Scaled.rescale(valueOf(left), left.scale, scale);
            long b = Scaled.rescale(valueOf(right), right.scale, scale);
            return subtracts ? Scaled.subtract(a, b) : Scaled.add(a, b);
        }

        @Override
        Fraction exact() {
            return subtracts ? left.exact().minus(right.exact()) : left.exact().plus(right.exact());
        }
    }

    static final class Product extends Binary {
        Product(NumberCode left, NumberCode right) {
            super(left.scale + right.scale, left, right);
        }

        @Override
        long fast() {
            return Scaled.multiply(valueOf(left), valueOf(right));
        }

        @Override
        Fraction exact() {
            return left.exact().times(right.exact());
        }
    }

    /** It has a fast path only where it is rounded at once, as in an assignment. */
    static final class Quotient extends Binary {
        private final Runnable byZero;

        Quotient(NumberCode left, NumberCode right, Runnable byZero) {
            super(Scaled.DIGITS, left, right);
            this.byZero = byZero;
        }

        @Override
        long fast() {
            return Scaled.WIDE;
        }

        @Override
        public long fast(int decimals) {
            int shift = decimals + right.scale - left.scale;
            long dividend = Scaled.rescale(left.fast(), 0, Math.max(0, shift));
            long divisor = Scaled.rescale(right.fast(), 0, Math.max(0, -shift));
            return divisor == 0 ? Scaled.WIDE : Scaled.divide(dividend, divisor);
        }

        @Override
        Fraction exact() {
            Fraction dividend = left.exact();
            Fraction divisor = right.exact();
            if (divisor.signum() == 0) {
                byZero.run();
                return Fraction.ZERO;
            }
            return dividend.dividedBy(divisor);
        }
    }

    static int compare(NumberCode left, NumberCode right) {
        int scale = Math.max(left.scale, right.scale);
        long a = Scaled.rescale(valueOf(left), left.scale, scale);
        long b = Scaled.rescale(valueOf(right), right.scale, scale);
        return a == Scaled.WIDE || b == Scaled.WIDE ? left.exact().compareTo(right.exact()) : Long.compare(a, b);
    }
}

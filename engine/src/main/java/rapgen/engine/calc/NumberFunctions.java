package rapgen.engine.calc;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Operation;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.value.Scaled;

/** Compiles one call that gives a number. */
final class NumberFunctions {
    private static final String BY_ZERO = "division by zero gave 0";

    private final CalcCompiler compiler;
    private final Expression.Call call;

    NumberFunctions(CalcCompiler compiler, Expression.Call call) {
        this.compiler = compiler;
        this.call = call;
    }

    NumberCode compile() {
        if (call.argument(0).type() == ValueType.DATE) {
            return new DateFunctions(compiler, call).toNumber();
        }
        return switch (call.operation()) {
            case ADD, SUBTRACT -> new Arithmetic.Addition(number(0), number(1), call.operation() == Operation.SUBTRACT);
            case MULTIPLY -> new Arithmetic.Product(number(0), number(1));
            case DIVIDE -> new Arithmetic.Quotient(number(0), number(1), compiler.warning(BY_ZERO));
            case ABS -> unary(number(0), Math::abs, exact -> exact.signum() < 0 ? exact.negated() : exact);
            case SGN -> sign(number(0));
            case INT -> wholePart(number(0));
            case FRA -> remainder(number(0), new Arithmetic.Constant(BigDecimal.ONE));
            case MOD -> remainder(number(0), number(1));
            case MIN, MAX -> extreme(call.operation() == Operation.MAX ? 1 : -1);
            case ROUND -> round(number(0));
            case LEN -> length(compiler.text(call.argument(0)));
            case POSITION -> position(compiler.text(call.argument(0)), compiler.text(call.argument(1)));
            case NUMBER -> parsed(compiler.text(call.argument(0)));
            case FND, CHECK, CHEX -> routine(number(0));
            default -> throw new IllegalStateException(call.operation() + " gives no number");
        };
    }

    private NumberCode number(int argument) {
        return compiler.number(call.argument(argument));
    }

    private static NumberCode unary(NumberCode operand, LongUnaryOperator fast, UnaryOperator<Fraction> exact) {
        return NumberCode.of(
                operand.scale,
                () -> {
                    long value = operand.fast();
                    return value == Scaled.WIDE ? value : fast.applyAsLong(value);
                },
                () -> exact.apply(operand.exact()));
    }

    private static NumberCode sign(NumberCode operand) {
        NumberCode zero = new Arithmetic.Constant(BigDecimal.ZERO);
        return NumberCode.whole(() -> Arithmetic.compare(operand, zero));
    }

    private static NumberCode wholePart(NumberCode operand) {
        return NumberCode.of(
                0,
                () -> {
                    long value = operand.fast();
                    return value == Scaled.WIDE || operand.scale > Scaled.DIGITS
                            ? Scaled.WIDE
                            : value / Scaled.powerOfTen(operand.scale);
                },
                () -> Fraction.of(operand.exact().truncated()));
    }

    /** It has the sign of the dividend. */
    private NumberCode remainder(NumberCode left, NumberCode right) {
        int scale = Math.max(left.scale, right.scale);
        Runnable byZero = compiler.warning(BY_ZERO);
        return NumberCode.of(
                scale,
                () -> {
                    long a = Scaled.rescale(left.fast(), left.scale, scale);
                    long b = Scaled.rescale(right.fast(), right.scale, scale);
                    return a == Scaled.WIDE || b == Scaled.WIDE || b == 0 ? Scaled.WIDE : a % b;
                },
                () -> {
                    Fraction a = left.exact();
                    Fraction b = right.exact();
                    if (b.signum() == 0) {
                        byZero.run();
                        return Fraction.ZERO;
                    }
                    return a.minus(b.times(Fraction.of(a.dividedBy(b).truncated())));
                });
    }

    private NumberCode extreme(int direction) {
        NumberCode[] all = call.arguments().stream().map(compiler::number).toArray(NumberCode[]::new);
        int scale = Arrays.stream(all).mapToInt(code -> code.scale).max().orElse(0);
        Comparator<Fraction> order = direction > 0 ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return NumberCode.of(
                scale,
                () -> {
                    long best = Long.MIN_VALUE;
                    for (NumberCode code : all) {
                        long value = Scaled.rescale(code.fast(), code.scale, scale);
                        if (value == Scaled.WIDE) {
                            return value;
                        }
                        best = Math.max(best, value * direction);
                    }
                    return best * direction;
                },
                () -> Arrays.stream(all).map(NumberCode::exact).max(order).orElseThrow());
    }

    private NumberCode round(NumberCode operand) {
        Expression places = call.arguments().size() > 1 ? call.argument(1) : Expression.number(0);
        NumberCode count = compiler.number(places);
        IntSupplier decimals = () -> Math.max(-Format.MOST_DIGITS, Math.min(Format.MOST_DIGITS, count.count()));
        Supplier<Fraction> exact = () -> Fraction.of(operand.exact(decimals.getAsInt()));
        if (!(places instanceof Expression.Constant)) {
            return NumberCode.slow(Scaled.DIGITS, exact);
        }
        int known = decimals.getAsInt();
        int scale = Math.max(0, known);
        return NumberCode.of(scale, () -> Scaled.rescale(operand.fast(known), known, scale), exact);
    }

    private static NumberCode length(TextCode text) {
        return NumberCode.whole(() -> {
            text.evaluate();
            return TextCode.characters(text.bytes, text.from, text.to);
        });
    }

    private static NumberCode position(TextCode text, TextCode part) {
        return NumberCode.whole(() -> {
            String whole = text.string();
            int at = whole.indexOf(part.string());
            return at < 0 ? 0 : whole.codePointCount(0, at) + 1;
        });
    }

    private NumberCode parsed(TextCode text) {
        Runnable notANumber = compiler.warning("NUMBER of text that is no number gave 0");
        return NumberCode.slow(Scaled.DIGITS, () -> {
            String spelling = text.string().strip();
            Optional<BigDecimal> number = StandardRoutines.number(spelling);
            if (number.isEmpty() && !spelling.isEmpty()) {
                notANumber.run();
            }
            return number.map(Fraction::of).orElse(Fraction.ZERO);
        });
    }

    private NumberCode routine(NumberCode operand) {
        UnaryOperator<String> routine = StandardRoutines.onDigits(call.operation(), compiler);
        return NumberCode.slow(0, () -> {
            BigDecimal whole = operand.exact(0);
            BigDecimal result = new BigDecimal(routine.apply(whole.abs().toPlainString()));
            return Fraction.of(whole.signum() < 0 ? result.negate() : result);
        });
    }
}

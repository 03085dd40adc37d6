package rapgen.engine.calc;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Operation;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.value.Values;

/** Compiles one call that gives a condition. */
final class Conditions {
    private final CalcCompiler compiler;
    private final Expression.Call call;

    Conditions(CalcCompiler compiler, Expression.Call call) {
        this.compiler = compiler;
        this.call = call;
    }

    BooleanSupplier compile() {
        return switch (call.operation()) {
            case AND, OR -> logic(condition(0), condition(1));
            case NOT -> not(condition(0));
            case CONTAINS -> contains(compiler.text(call.argument(0)), compiler.text(call.argument(1)));
            case EMPTY -> empty(call.argument(0));
            case EQUAL -> comparison(0, 0);
            case NOT_EQUAL -> not(comparison(0, 0));
            case LESS -> comparison(-1, -1);
            case LESS_OR_EQUAL -> comparison(-1, 0);
            case GREATER -> comparison(1, 1);
            case GREATER_OR_EQUAL -> comparison(1, 0);
            default -> throw new IllegalStateException(call.operation() + " gives no condition");
        };
    }

    private BooleanSupplier condition(int argument) {
        return compiler.condition(call.argument(argument));
    }

    private BooleanSupplier logic(BooleanSupplier left, BooleanSupplier right) {
        return call.operation() == Operation.AND
                ? () -> left.getAsBoolean() && right.getAsBoolean()
                : () -> left.getAsBoolean() || right.getAsBoolean();
    }

    private static BooleanSupplier not(BooleanSupplier operand) {
        return () -> !operand.getAsBoolean();
    }

    /** True if comparing the arguments gives either sign. */
    private BooleanSupplier comparison(int sign, int otherSign) {
        IntSupplier order = order(call.argument(0), call.argument(1));
        return () -> {
            int found = Integer.signum(order.getAsInt());
            return found == sign || found == otherSign;
        };
    }

    private IntSupplier order(Expression first, Expression second) {
        if (first.type() == ValueType.TEXT) {
            TextCode left = compiler.text(first);
            TextCode right = compiler.text(second);
            return () -> TextCode.compare(left, right);
        }
        if (first.type() == ValueType.DATE) {
            LongSupplier left = compiler.date(first);
            LongSupplier right = compiler.date(second);
            return () -> Long.compare(left.getAsLong(), right.getAsLong());
        }
        NumberCode left = compiler.number(first);
        NumberCode right = compiler.number(second);
        return () -> Arithmetic.compare(left, right);
    }

    private static BooleanSupplier contains(TextCode text, TextCode part) {
        return () -> {
            text.evaluate();
            part.evaluate();
            int length = part.to - part.from;
            for (int at = text.from; at + length <= text.to; at++) {
                if (Arrays.equals(text.bytes, at, at + length, part.bytes, part.from, part.to)) {
                    return true;
                }
            }
            return false;
        };
    }

    private BooleanSupplier empty(Expression operand) {
        if (operand instanceof Expression.ValueOf field) {
            Values values = compiler.values();
            int slot = compiler.slots().of(field.variable());
            ValueType type = field.type();
            return () -> values.isEmpty(slot, type);
        }
        if (operand.type() == ValueType.NUMBER) {
            return () -> false;
        }
        IntSupplier order = order(
                operand, TypedValues.value("", operand.type() == ValueType.DATE ? Format.date() : new Format.Text(1)));
        return () -> order.getAsInt() == 0;
    }
}

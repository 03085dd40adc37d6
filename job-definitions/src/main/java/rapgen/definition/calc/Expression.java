package rapgen.definition.calc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;
import rapgen.text.Unicode;

/** An expression whose types are checked. It has no side effects but warnings. */
public sealed interface Expression {
    ValueType type();

    default int depth() {
        return 1;
    }

    /** Every variable that it reads. */
    default Set<Variable> variables() {
        return Set.of();
    }

    static Expression number(long value) {
        return new NumberConstant(BigDecimal.valueOf(value));
    }

    /** A value that is known before the run. */
    sealed interface Constant extends Expression {}

    /** An exact number. */
    record NumberConstant(BigDecimal value) implements Constant {
        @Override
        public ValueType type() {
            return ValueType.NUMBER;
        }

        @Override
        public String toString() {
            return value.toPlainString();
        }
    }

    /** Text, composed as that of the data is. */
    record TextConstant(String value) implements Constant {
        public TextConstant {
            value = Unicode.composed(value);
        }

        @Override
        public ValueType type() {
            return ValueType.TEXT;
        }

        @Override
        public String toString() {
            return value;
        }
    }

    /** A date, or null for the empty one. */
    record DateConstant(@Nullable LocalDate value) implements Constant {
        @Override
        public ValueType type() {
            return ValueType.DATE;
        }

        @Override
        public String toString() {
            return value == null ? "" : value.toString();
        }
    }

    /** What a variable holds. */
    record ValueOf(Variable variable) implements Expression {
        @Override
        public ValueType type() {
            return variable.type();
        }

        @Override
        public Set<Variable> variables() {
            return Set.of(variable);
        }
    }

    /** An operator or function with its arguments. Make it with {@link Operation#on}. */
    record Call(Operation operation, List<Expression> arguments, ValueType type, int depth) implements Expression {
        public Expression argument(int index) {
            return arguments.get(index);
        }

        @Override
        public Set<Variable> variables() {
            Set<Variable> all = new LinkedHashSet<>();
            arguments.forEach(argument -> all.addAll(argument.variables()));
            return all;
        }
    }
}

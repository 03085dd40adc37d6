package rapgen.definition.calc;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** An index, or what is searched for in one. */
public record Key(List<Part> parts) {
    /**
     * One part of a key.
     *
     * @param spelled the part as text, for a match with a key whose parts do not line up
     * @param width the length of that text; 0 where it varies
     */
    public record Part(Expression value, Expression spelled, int width) {
        public static Part of(Expression value) {
            if (value instanceof Expression.ValueOf field) {
                return of(value, field.variable().format());
            }
            if (value instanceof Expression.TextConstant text) {
                return new Part(value, value, text.value().length());
            }
            return value.type() == ValueType.DATE
                    ? of(value, Format.date())
                    : new Part(value, Operation.TEXT.on(value), 0);
        }

        /** Those of its field. An index makes only whole numbers of its fields. */
        public int decimals() {
            return value instanceof Expression.ValueOf field
                    ? field.variable().format().decimals()
                    : 0;
        }

        /** Text spells itself padded with spaces, a number its digits padded with zeros, a date DDMMYY. */
        public static Part of(Expression value, Format format) {
            if (format instanceof Format.Numeric number) {
                int width = number.digits() + number.decimals();
                Expression shift = new Expression.NumberConstant(BigDecimal.TEN.pow(number.decimals()));
                return new Part(
                        value,
                        Operation.ZERO_FILLED.on(Operation.MULTIPLY.on(value, shift), Expression.number(width)),
                        width);
            }
            if (format instanceof Format.Date) {
                return new Part(
                        value, Operation.ZERO_FILLED.on(Operation.DATE_DIGITS.on(value), Expression.number(6)), 6);
            }
            return new Part(value, Operation.PADDED.on(value, Expression.number(format.width())), format.width());
        }
    }

    /** The length of the text that it spells; 0 where that varies. */
    public int width() {
        return parts.stream().anyMatch(part -> part.width() == 0)
                ? 0
                : parts.stream().mapToInt(Part::width).sum();
    }

    public Set<Variable> variables() {
        Set<Variable> all = new LinkedHashSet<>();
        parts.forEach(part -> all.addAll(part.value().variables()));
        return all;
    }
}

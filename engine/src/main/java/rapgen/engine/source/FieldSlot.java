package rapgen.engine.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rapgen.definition.file.Field;
import rapgen.definition.format.ValueType;
import rapgen.engine.calc.Statements;
import rapgen.value.Scaled;
import rapgen.value.Values;

/**
 * Where a field's value goes.
 *
 * @param rounded counts a value that had more decimals than its format
 */
public record FieldSlot(Field field, Values values, int slot, Runnable rounded) {
    public int decimals() {
        return field.format().decimals();
    }

    public void set(long value) {
        values.set(slot, value);
    }

    /** Sets a number, rounded to the field's decimals. */
    public void set(BigDecimal number) {
        if (number.precision() - number.scale() + decimals() > Statements.MOST_DIGITS) {
            throw BadRecord.in(field, "the number has more than " + Statements.MOST_DIGITS + " digits.");
        }
        BigDecimal kept = number.setScale(decimals(), RoundingMode.HALF_UP);
        if (kept.compareTo(number) != 0) {
            rounded.run();
        }
        values.setDecimal(slot, kept);
    }

    /** Sets the number {@code unscaled} / 10^{@code scale}. */
    public void set(long unscaled, int scale) {
        long exact = scale <= decimals() ? Scaled.rescale(unscaled, scale, decimals()) : Scaled.WIDE;
        if (exact > Scaled.WIDE) {
            set(exact);
        } else {
            set(BigDecimal.valueOf(unscaled, scale));
        }
    }

    /** Takes a value of the same type from other values, in which a number has so many decimals. Text is borrowed. */
    public void take(Values from, int fromSlot, int fromDecimals) {
        ValueType type = field.format().type();
        long value = from.get(fromSlot);
        if (type == ValueType.TEXT) {
            byte[] bytes = from.textBytes(fromSlot);
            int to = from.textTo(fromSlot);
            // No file's text ends in spaces, and keys are compared on that ground.
            while (to > from.textFrom(fromSlot) && bytes[to - 1] == ' ') {
                to--;
            }
            values.borrowText(slot, bytes, from.textFrom(fromSlot), to);
        } else if (type == ValueType.DATE || value == Scaled.EMPTY) {
            set(value);
        } else if (value == Scaled.WIDE) {
            set(from.decimal(fromSlot, fromDecimals));
        } else {
            set(value, fromDecimals);
        }
    }

    public void setEmpty() {
        values.setEmpty(slot, field.format().type());
    }
}

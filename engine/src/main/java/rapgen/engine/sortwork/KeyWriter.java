package rapgen.engine.sortwork;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Operation;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Report;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.NumberCode;
import rapgen.engine.calc.TextCode;
import rapgen.value.Scaled;

/** Writes a key, or one part of it, from a thread's current values. */
@FunctionalInterface
public interface KeyWriter {
    void write(Bytes out);

    static KeyWriter all(List<KeyWriter> writers) {
        KeyWriter[] parts = writers.toArray(KeyWriter[]::new);
        return parts.length == 1
                ? parts[0]
                : out -> {
                    for (KeyWriter part : parts) {
                        part.write(out);
                    }
                };
    }

    static KeyWriter sort(List<Report.SortKey> keys, @Nullable Locale collation, CalcCompiler compiler) {
        if (collation == null) {
            return new FieldsKey(keys, compiler.slots(), compiler.values());
        }
        return all(keys.stream()
                .map(key -> {
                    Expression field = new Expression.ValueOf(key.field());
                    KeyWriter ascending = field.type() == ValueType.TEXT
                            ? Collation.key(compiler.text(field), collation)
                            : of(field, key.field().format().decimals(), compiler);
                    return key.descending() ? descending(ascending) : ascending;
                })
                .toList());
    }

    /** The key of an index, part by part and by value. */
    static KeyWriter index(Key index, CalcCompiler compiler) {
        return all(index.parts().stream()
                .map(part -> of(part.value(), part.decimals(), compiler))
                .toList());
    }

    /** The key of a value. Numbers compare only with those that are written with the same decimals. */
    static KeyWriter of(Expression value, int decimals, CalcCompiler compiler) {
        if (value instanceof Expression.ValueOf field
                && field.variable().format().decimals() == decimals) {
            return new FieldsKey(
                    List.of(new Report.SortKey(field.variable(), false)), compiler.slots(), compiler.values());
        }
        if (value.type() == ValueType.TEXT) {
            TextCode text = compiler.text(value);
            return out -> {
                text.evaluate();
                KeyBytes.text(text.bytes(), text.from(), text.to(), out);
            };
        }
        if (value.type() == ValueType.DATE) {
            LongSupplier date = compiler.date(value);
            return out -> KeyBytes.number(date.getAsLong(), out);
        }
        BooleanSupplier empty = compiler.condition(Operation.EMPTY.on(value));
        NumberCode number = compiler.number(value);
        return out -> {
            long scaled = number.fast(decimals);
            if (scaled == Scaled.WIDE) {
                KeyBytes.number(number.exact(decimals).unscaledValue(), out);
            } else {
                KeyBytes.number(scaled == 0 && empty.getAsBoolean() ? Scaled.EMPTY : scaled, out);
            }
        };
    }

    private static KeyWriter descending(KeyWriter ascending) {
        return out -> {
            int start = out.size();
            ascending.write(out);
            KeyBytes.invert(out, start);
        };
    }
}

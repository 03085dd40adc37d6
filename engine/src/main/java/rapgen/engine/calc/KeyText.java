package rapgen.engine.calc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Operation;
import rapgen.definition.format.ValueType;
import rapgen.engine.warning.Warnings;
import rapgen.problem.Wording;
import rapgen.value.Values;

/** A key as messages show it: {@code "B7"}, or {@code ("B7", 2)} if it has several parts. */
public final class KeyText {
    private final List<Supplier<String>> parts;

    public KeyText(Key key, Slots slots, Values values) {
        // Whoever used the key has counted the warnings of its calculation.
        CalcCompiler quiet = new CalcCompiler(slots, values, new Warnings());
        this.parts = key.parts().stream().map(part -> part(part.value(), quiet)).toList();
    }

    /** The key of the values as they are now. */
    public String now() {
        return parts.size() == 1
                ? parts.get(0).get()
                : parts.stream().map(Supplier::get).collect(joining(", ", "(", ")"));
    }

    private static Supplier<String> part(Expression value, CalcCompiler compiler) {
        TextCode text = compiler.text(Operation.TEXT.on(value));
        BooleanSupplier empty = compiler.condition(Operation.EMPTY.on(value));
        return () -> empty.getAsBoolean()
                ? "\"\""
                : value.type() == ValueType.TEXT ? Wording.quote(text.string()) : text.string();
    }
}

package rapgen.engine.calc;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import rapgen.definition.calc.Expression;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.Values;

/** Compiles expressions against one thread's values. */
public final class CalcCompiler {
    private final Slots slots;
    private final Values values;
    private final Warnings warnings;
    private final String place;

    public CalcCompiler(Slots slots, Values values, Warnings warnings) {
        this(slots, values, warnings, "a key");
    }

    private CalcCompiler(Slots slots, Values values, Warnings warnings, String place) {
        this.slots = slots;
        this.values = values;
        this.warnings = warnings;
        this.place = place;
    }

    /** A compiler whose warnings say that they arose in the given place. */
    public CalcCompiler in(String newPlace) {
        return new CalcCompiler(slots, values, warnings, newPlace);
    }

    public Slots slots() {
        return slots;
    }

    public Values values() {
        return values;
    }

    public Warnings warnings() {
        return warnings;
    }

    public NumberCode number(Expression expression) {
        if (expression instanceof Expression.NumberConstant constant) {
            return new Arithmetic.Constant(constant.value());
        }
        if (expression instanceof Expression.ValueOf field) {
            return new Arithmetic.Slot(
                    values,
                    slots.of(field.variable()),
                    field.variable().format().decimals());
        }
        return new NumberFunctions(this, (Expression.Call) expression).compile();
    }

    public TextCode text(Expression expression) {
        if (expression instanceof Expression.Call call) {
            return new TextFunctions(this, call).compile();
        }
        Values source = expression instanceof Expression.ValueOf ? values : constant(expression);
        int slot = expression instanceof Expression.ValueOf field ? slots.of(field.variable()) : 0;
        return new TextCode() {
            @Override
            public void evaluate() {
                set(source.textBytes(slot), source.textFrom(slot), source.textTo(slot));
            }
        };
    }

    /** A day number, or {@link Scaled#EMPTY}. */
    public LongSupplier date(Expression expression) {
        if (expression instanceof Expression.Call call) {
            return new DateFunctions(this, call).compile();
        }
        Values source = expression instanceof Expression.ValueOf ? values : constant(expression);
        int slot = expression instanceof Expression.ValueOf field ? slots.of(field.variable()) : 0;
        return () -> source.get(slot);
    }

    public BooleanSupplier condition(Expression expression) {
        return new Conditions(this, (Expression.Call) expression).compile();
    }

    Runnable warning(String what) {
        return warnings.counter(what + " in " + place);
    }

    RunFailure failure(String what) {
        return new RunFailure(what + " in " + place + ".");
    }

    private static Values constant(Expression expression) {
        Values constant = new Values(1);
        constant.set(0, (Expression.Constant) expression);
        return constant;
    }
}

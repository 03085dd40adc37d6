package rapgen.engine.start;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Works out the defaults of start data that are given as {@code calc}. */
public final class CalculatedDefaults {
    private CalculatedDefaults() {}

    /** Checks a request against its report. The clock's date stands in for a date that is not given. */
    public static StartParameters start(Report report, StartRequest request, LocalDate now) {
        return StartParameters.of(report, request, now, CalculatedDefaults::defaultOf);
    }

    /** {@code known} has the values that the calculation uses, by name. Throws {@link IllegalArgumentException} for users. */
    public static Expression.Constant defaultOf(StartDatum datum, Map<String, Expression.Constant> known) {
        Expression calculation = Objects.requireNonNull(datum.calculation());
        Slots slots = new Slots(calculation.variables());
        Values values = slots.newValues();
        for (Variable used : calculation.variables()) {
            values.set(slots.of(used), TypedValues.value(Objects.toString(known.get(used.name()), ""), used.format()));
        }
        Warnings warnings = new Warnings();
        Expression.Constant value = evaluated(
                calculation, datum.variable().format(), new CalcCompiler(slots, values, warnings).in("its default"));
        // A run goes on after a division by zero, but a value that the whole run rests on must be sound.
        if (!warnings.all().isEmpty()) {
            throw new IllegalArgumentException(warnings.all().get(0) + " Give a value, or change the calculation.");
        }
        return TypedValues.value(value.toString(), datum.variable().format());
    }

    private static Expression.Constant evaluated(Expression calculation, Format format, CalcCompiler compiler) {
        try {
            return switch (format.type()) {
                case NUMBER ->
                    new Expression.NumberConstant(compiler.number(calculation).exact(format.decimals()));
                case DATE -> {
                    long day = compiler.date(calculation).getAsLong();
                    yield new Expression.DateConstant(day == Scaled.EMPTY ? null : LocalDate.ofEpochDay(day));
                }
                default ->
                    new Expression.TextConstant(compiler.text(calculation).string());
            };
        } catch (RunFailure e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}

package rapgen.definition.start;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Choices;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Settles the value of each item of a report's start data: the one that is given, or else its default. */
public final class StartValues {
    private StartValues() {}

    /** Works out a calculated default. Calculations are compiled by the engine, so that is where one comes from. */
    public interface Calculator {
        /** For a request that has a value for each calculated default, as that of a job's record does. */
        Calculator NONE = (datum, known) -> {
            throw new IllegalStateException("the default of " + datum.variable().name() + " has not been worked out");
        };

        /** {@code known} has #DD, #PD and the start data so far, by name. Throws {@link IllegalArgumentException} for users. */
        Expression.Constant defaultOf(StartDatum datum, Map<String, Expression.Constant> known);
    }

    static Map<Variable, Expression.Constant> of(
            Report report, Map<String, String> data, LocalDate today, LocalDate asOf, Calculator calculator) {
        Map<StartDatum, String> texts = given(report, data);
        Map<String, Expression.Constant> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        known.put(SpecialField.DD.variable().name(), new Expression.DateConstant(today));
        known.put(SpecialField.PD.variable().name(), new Expression.DateConstant(asOf));
        Map<Variable, Expression.Constant> values = new LinkedHashMap<>();
        for (StartDatum datum : report.startData()) {
            Variable variable = datum.variable();
            try {
                Expression.Constant value = texts.containsKey(datum)
                        ? TypedValues.value(texts.get(datum), variable.format())
                        : datum.calculation() != null ? calculator.defaultOf(datum, known) : datum.fallback();
                if (value == null) {
                    throw new WrongCall("the report asks for " + Wording.quote(variable.title())
                            + ". Give it with --data " + variable.name() + "=VALUE.");
                }
                requireListed(datum, value);
                values.put(variable, value);
                known.put(variable.name(), value);
                if (datum.converted() != null) {
                    values.put(
                            datum.converted(),
                            TypedValues.value(
                                    value.toString(), datum.converted().format()));
                }
            } catch (IllegalArgumentException e) {
                throw new WrongCall("start data " + variable.name() + ": " + e.getMessage());
            }
        }
        return Collections.unmodifiableMap(values);
    }

    static Map<StartDatum, String> given(Report report, Map<String, String> data) {
        Map<StartDatum, String> texts = new HashMap<>();
        data.forEach((name, text) -> texts.put(datum(report, name), Objects.requireNonNullElse(text, "")));
        return texts;
    }

    private static void requireListed(StartDatum datum, Expression.Constant value) {
        if (datum.choices() instanceof Choices.Listed listed && !listed.has(value) && !datum.isBlankDefault(value)) {
            throw new IllegalArgumentException(Wording.quote(value.toString())
                    + " is not among the choices. Give one of " + Wording.list(listed.texts()) + ".");
        }
    }

    private static StartDatum datum(Report report, String name) {
        return report.startData().stream()
                .filter(datum -> datum.variable().name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> report.startData().stream()
                        .filter(datum -> datum.position() > 0 && name.matches("(?i)#?DA?" + datum.position()))
                        .findFirst())
                .orElseThrow(() ->
                        new WrongCall("report " + report.code() + " has no start data " + Wording.quote(name) + "."
                                + Wording.suggest(
                                        name,
                                        report.startData().stream()
                                                .map(datum -> datum.variable().name())
                                                .toList())));
    }
}

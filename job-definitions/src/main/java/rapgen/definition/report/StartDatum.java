package rapgen.definition.report;

import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;

/**
 * A value that is asked for at the start. Its variable's title is the prompt.
 *
 * @param position its place among the start data, from 1: the n of #Dn and #DAn; 0 if only a report beneath names it
 * @param fallback the default, if that is a fixed value
 * @param calculation the default, if that is worked out from the dates and from the start data before it
 * @param converted #Dn for text and #DAn for a number or date, if the report uses it
 */
public record StartDatum(
        Variable variable,
        int position,
        Expression.@Nullable Constant fallback,
        @Nullable Expression calculation,
        @Nullable Choices choices,
        @Nullable Variable converted) {

    public boolean hasDefault() {
        return fallback != null || calculation != null;
    }

    /** Whether a value needs no place among the choices: it is the default, and that is blank. A blank number is 0. */
    public boolean isBlankDefault(Expression.Constant value) {
        return value.equals(fallback) && Choices.same(value, TypedValues.value("", variable.format()));
    }

    /** What a preview or a test print takes for a value that nobody was asked for. */
    public String standIn() {
        return choices instanceof Choices.Listed listed ? listed.texts().get(0) : "";
    }

    /** Whether this gives its value to an item of a report that is read as a file. An undeclared #Dn goes by its place. */
    public boolean answers(StartDatum inner) {
        return inner.isNumbered()
                ? position == inner.position
                : variable.name().equalsIgnoreCase(inner.variable.name());
    }

    boolean isNumbered() {
        return variable.name().startsWith("#");
    }

    StartDatum with(Variable otherVariable, int otherPosition, @Nullable Variable otherConverted) {
        return new StartDatum(otherVariable, otherPosition, fallback, calculation, choices, otherConverted);
    }

    StartDatum with(@Nullable Choices other) {
        return new StartDatum(variable, position, fallback, calculation, other, converted);
    }
}

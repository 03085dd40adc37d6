package rapgen.definition.report;

import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;

/**
 * A value that is asked for at the start. Its variable's title is the prompt.
 *
 * @param position its place among the start data, from 1: the n of #Dn and #DAn
 * @param fallback the default; null if a value must be given
 * @param converted #Dn for text and #DAn for a number or date, if the report uses it
 */
public record StartDatum(
        Variable variable,
        int position,
        Expression.@Nullable Constant fallback,
        @Nullable Variable converted) {}

package rapgen.definition.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.format.Tone;
import rapgen.problem.Place;

/**
 * Marks the rows that meet a condition.
 *
 * @param fields those whose cells are marked; none for the whole row
 * @param level whose rows are tested; null for the lowest level printed
 */
public record Highlight(
        Expression when,
        Tone tone,
        List<Variable> fields,
        @Nullable Integer level,
        Place place) {
    public static final int MOST = 32;

    /** The hidden field that has a bit for each highlight that the current row meets. */
    public static final Variable MARKS = new Variable(Variable.RUN, "#MARKS", Format.whole(10), "");
}

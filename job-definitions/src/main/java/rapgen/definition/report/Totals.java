package rapgen.definition.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;

/**
 * What a list's total rows hold.
 *
 * @param grand whether the grand total is printed
 */
public record Totals(List<Aggregate> entries, @Nullable Across across, boolean grand) {

    /** A column for each value of {@code by}, with the total {@code of} over the lines that have that value. */
    public record Across(Variable by, Aggregate of) {
        public static final int MOST_COLUMNS = 500;

        /** The hidden field that holds the total of a column, from 0. */
        public Variable column(int index) {
            return new Variable(
                    Variable.RUN, "#ACROSS" + index, of.field().variable().format(), "");
        }
    }

    public List<Reference> fields() {
        return Aggregate.fields(entries);
    }
}

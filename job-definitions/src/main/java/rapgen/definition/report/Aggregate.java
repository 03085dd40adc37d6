package rapgen.definition.report;

import java.util.List;
import java.util.Locale;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;

/** An entry of {@code totals}: on total rows, {@code field} holds a function of the values that {@code of} had on the group's lines. */
public record Aggregate(Reference field, Function as, Variable of) {

    /** All leave empty values out. */
    public enum Function {
        SUM,
        MIN,
        MAX,
        AVERAGE,
        COUNT,
        DISTINCT,
        FIRST,
        LAST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Aggregate sum(Reference field) {
        return new Aggregate(field, Function.SUM, field.variable());
    }

    /** Whether the field is just added up. */
    public boolean isPlain() {
        return as == Function.SUM && of.equals(field.variable());
    }

    /** Whether the totals of several groups add up to that of them all. */
    public boolean isAdditive() {
        return as == Function.SUM || as == Function.COUNT;
    }

    public static List<Reference> fields(List<Aggregate> totals) {
        return totals.stream().map(Aggregate::field).toList();
    }
}

package rapgen.definition.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;

/**
 * Which of a level's groups are printed, and in what order.
 *
 * @param rest the key of the one group that takes those beyond {@code top}; null to leave them out
 */
public record GroupChoice(
        @Nullable Expression having,
        List<Report.SortKey> order,
        long top,
        @Nullable String rest) {

    /** The {@code top} that leaves nothing out. */
    public static final long ALL = Long.MAX_VALUE;

    public boolean changesAnything() {
        return having != null || !order.isEmpty() || top != ALL;
    }

    /** The fields that it reads on a total row. */
    public List<Variable> variables() {
        return Stream.concat(
                        Stream.ofNullable(having).flatMap(condition -> condition.variables().stream()),
                        order.stream().map(Report.SortKey::field))
                .toList();
    }
}

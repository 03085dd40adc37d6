package rapgen.engine.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Highlight;
import rapgen.definition.report.Report;
import rapgen.problem.Problem;

/** Which of a report's highlights test which rows, when {@code lowest} is the lowest level printed. */
public record Highlights(Report report, int lowest) {

    /** Those that test any row, in the report's order. */
    public List<Highlight> applied() {
        return report.highlights().stream()
                .filter(highlight ->
                        levelOf(highlight) >= lowest && unknown(highlight).isEmpty())
                .toList();
    }

    public int levelOf(Highlight highlight) {
        return Objects.requireNonNullElse(highlight.level(), lowest);
    }

    /** The fields that are tested on a level's rows. */
    List<Variable> readAt(int level) {
        return applied().stream()
                .filter(highlight -> levelOf(highlight) == level)
                .flatMap(highlight -> highlight.when().variables().stream())
                .toList();
    }

    Stream<Problem> warnings() {
        return report.highlights().stream()
                .flatMap(
                        highlight -> unknown(highlight).stream()
                                .map(
                                        field -> new Problem(
                                                highlight.place(),
                                                lowest == 0
                                                        ? "this highlight marks nothing, since " + field.name()
                                                                + " has a value on total rows only. Give it a \"level\"."
                                                        : "this highlight marks nothing at level " + lowest + ", since "
                                                                + field.name()
                                                                + " has a value for each line, and none for a group. Add that to \"totals\", or give the highlight \"level: 0\".")));
    }

    /** A field of the condition that the lowest rows lack, if the highlight leaves its level open. */
    private Optional<Variable> unknown(Highlight highlight) {
        if (highlight.level() != null) {
            return Optional.empty();
        }
        return highlight.when().variables().stream()
                .filter(field -> lowest == 0
                        ? GroupFields.totalOnly(report).contains(field)
                        : !new GroupFields(report, lowest).has(field))
                .min(Comparator.comparing(Variable::name));
    }
}

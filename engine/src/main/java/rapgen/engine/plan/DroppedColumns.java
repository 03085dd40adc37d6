package rapgen.engine.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.problem.Problem;
import rapgen.problem.Wording;

/**
 * Finds the columns that a lowest level leaves out although they are no detail of a line: those that the report works
 * out, and those that describe the group. To leave out the details is what a level is for.
 */
final class DroppedColumns {
    private final Report report;
    private final int level;
    private final Set<Variable> shown = new HashSet<>();

    /** What has one value in a group of the lowest level. */
    private final Set<Variable> ofGroup = new HashSet<>();

    /** For a plan whose lowest level is above 0. */
    DroppedColumns(Plan plan) {
        this.report = plan.report();
        this.level = plan.level();
        shown.addAll(plan.totalled());
        Stream.ofNullable(report.totals().across()).forEach(across -> shown.add(across.by()));
        shown.addAll(DataFlow.of(report.calc().total()).assigned());
        plan.groupNames().forEach(name -> shown.add(name.variable()));
        report.levels().stream().skip(level - 1L).forEach(each -> {
            each.by().forEach(field -> ofGroup.add(field.variable()));
            Stream.of(each.heading(), each.totalText())
                    .filter(Objects::nonNull)
                    .flatMap(text -> text.fields().stream())
                    .forEach(field -> shown.add(field.variable()));
        });
        shown.addAll(ofGroup);
    }

    Optional<Problem> warning() {
        if (level > report.grandLevel()
                || level == StartParameters.NOTHING
                || !(report.body() instanceof Body.Listing listing)) {
            return Optional.empty();
        }
        List<Body.Column> columns = listing.columns();
        Set<String> filesOfGroup = new GroupFields(report, level).files();
        List<String> names = IntStream.range(0, columns.size())
                .filter(i -> !shown.contains(variable(columns, i)))
                .filter(i -> report.free().contains(variable(columns, i))
                        || filesOfGroup.contains(variable(columns, i).owner())
                        || namesTheGroup(columns, i))
                .mapToObj(i -> columns.get(i).field().key())
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Problem(
                                report.places().apply("columns"),
                                "level " + level + " leaves out the column" + (names.size() > 1 ? "s " : " ")
                                        + Wording.list(names)
                                        + ". Without lines, a column is printed only if it is in \"totals\", is set in the section \"total\", or is in a level's \"by\"."));
    }

    /** Text beside a group's field and from the same file, as a name stands beside its number. */
    private boolean namesTheGroup(List<Body.Column> columns, int i) {
        Variable column = variable(columns, i);
        return column.type() == ValueType.TEXT
                && IntStream.of(i - 1, i + 1)
                        .filter(beside -> beside >= 0 && beside < columns.size())
                        .mapToObj(beside -> variable(columns, beside))
                        .anyMatch(field ->
                                ofGroup.contains(field) && field.owner().equals(column.owner()));
    }

    private static Variable variable(List<Body.Column> columns, int i) {
        return columns.get(i).field().variable();
    }
}

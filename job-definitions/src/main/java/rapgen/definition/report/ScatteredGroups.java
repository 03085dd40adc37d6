package rapgen.definition.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.problem.Problem;

/**
 * Finds a level whose groups the sort tears apart. Only the data can prove that, so a run does not warn of it. Where the sort
 * has run out of keys, the order of the file or its index holds, and a report may rely on that.
 */
public final class ScatteredGroups {
    private final Report report;
    private final Set<Variable> calculated;

    private ScatteredGroups(Report report) {
        this.report = report;
        this.calculated =
                DataFlow.of(report.calc().normal()).then(report.calc().after()).assigned();
    }

    public static Optional<Problem> warning(Report report) {
        return new ScatteredGroups(report).outermost();
    }

    private Optional<Problem> outermost() {
        List<Variable> keys = report.sort().stream().map(Report.SortKey::field).toList();
        for (int level = report.levels().size(); level > 0; level--) {
            Report.Level own = report.levels().get(level - 1);
            int at = positionOf(own, keys);
            Set<Variable> varying = varyingWithin(level);
            // A name may come before the number that makes the group.
            Optional<Variable> stray = at < 0
                    ? keys.stream().findFirst().filter(key -> !mayGoWith(key, own))
                    : keys.subList(0, at).stream().filter(varying::contains).findFirst();
            if (stray.isPresent() || at < 0) {
                return stray.map(key -> problem(key, own.by().get(0)));
            }
            keys = keys.stream().skip(at).filter(key -> !groupsBy(own, key)).toList();
        }
        return Optional.empty();
    }

    private static int positionOf(Report.Level level, List<Variable> keys) {
        return IntStream.range(0, keys.size())
                .filter(index -> groupsBy(level, keys.get(index)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean groupsBy(Report.Level level, Variable key) {
        return level.by().stream().map(Reference::variable).anyMatch(key::equals);
    }

    /** What is added up, and what makes the inner groups. */
    private Set<Variable> varyingWithin(int level) {
        Set<Variable> varying = new HashSet<>();
        report.totals().entries().stream().filter(Aggregate::isPlain).forEach(total -> varying.add(total.of()));
        report.levels().stream()
                .limit(level - 1L)
                .flatMap(inner -> inner.by().stream())
                .forEach(field -> varying.add(field.variable()));
        return varying;
    }

    /** One may be worked out from the other, as a month from a day, or the key be looked up for the group. */
    private boolean mayGoWith(Variable key, Report.Level level) {
        return !key.owner().equals(report.main().shortname())
                || Stream.concat(Stream.of(key), level.by().stream().map(Reference::variable))
                        .anyMatch(field ->
                                !field.isInFile() || (field.owner().equals(key.owner()) && calculated.contains(field)));
    }

    private Problem problem(Variable key, Reference by) {
        return new Problem(
                report.places().apply("sort"),
                "the records are sorted by " + key.name() + " before " + by.key() + ", so one " + by.key()
                        + " can get several subtotals. Put " + by.key() + " before " + key.name() + " in \"sort\".");
    }
}

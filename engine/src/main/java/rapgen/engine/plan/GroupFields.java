package rapgen.engine.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Report;

/** Tells the fields that have a value for a whole group of a level from those that have one for each line. */
public record GroupFields(Report report, int level) {

    /** The fields that get a value on total rows only. They are blank on lines. */
    public static List<Variable> totalOnly(Report report) {
        Report.Calculations calc = report.calc();
        Set<Variable> elsewhere =
                new HashSet<>(perLine(report).then(calc.first()).assigned());
        elsewhere.addAll(new GroupFields(report, 1).keys());
        Set<Variable> onTotals = new HashSet<>(DataFlow.of(calc.total()).assigned());
        report.totals().entries().stream()
                .filter(total -> !total.isPlain())
                .forEach(total -> onTotals.add(total.field().variable()));
        return report.free().stream()
                .filter(field -> onTotals.contains(field) && !elsewhere.contains(field))
                .toList();
    }

    /** The files that are read by a key that is the same throughout a group. */
    Set<String> files() {
        Set<Variable> keys = keys();
        Set<String> files = new HashSet<>();
        for (Lookup lookup : perLine(report).lookups()) {
            if (lookup.key().variables().stream()
                    .allMatch(part -> keys.contains(part) || files.contains(part.owner()))) {
                files.add(lookup.file());
            }
        }
        return files;
    }

    /** Whether a total row has the group's own value in the field, and not just that of its last line. */
    boolean has(Variable field) {
        if (keys().contains(field)
                || ShownFields.variables(report.totals().fields()).contains(field)
                || DataFlow.of(report.calc().total()).assigned().contains(field)
                || files().contains(field.owner())) {
            return true;
        }
        return !field.owner().equals(report.main().shortname())
                && !perLine(report).assigned().contains(field)
                && report.sums().stream()
                        .noneMatch(sum -> sum.variable().equals(field) && (!sum.whole() || sum.level() < level));
    }

    private Set<Variable> keys() {
        Set<Variable> keys = new HashSet<>();
        report.levels().stream().skip(level - 1L).forEach(each -> keys.addAll(ShownFields.variables(each.by())));
        return keys;
    }

    private static DataFlow perLine(Report report) {
        Report.Calculations calc = report.calc();
        return DataFlow.of(calc.normal()).then(calc.after()).then(calc.line());
    }
}

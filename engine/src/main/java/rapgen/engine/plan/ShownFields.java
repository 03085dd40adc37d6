package rapgen.engine.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Extract;
import rapgen.definition.report.Report;

/** The fields that the print pass needs for each kind of row, at one lowest level. */
record ShownFields(Report report, int level) {

    List<Variable> withLines() {
        List<Variable> shown =
                new ArrayList<>(level == 0 ? variables(report.body().fields()) : List.of());
        if (level == 0 && report.body() instanceof Body.Letter letter) {
            shown.addAll(variables(letter.version()));
        }
        for (Report.GroupTotal table : report.groupTotals()) {
            shown.addAll(variables(table.by()));
            table.totals().forEach(total -> shown.add(total.of()));
        }
        report.sums().forEach(sum -> shown.add(sum.field()));
        if (level == 0) {
            shown.addAll(inExtract());
            shown.addAll(new Highlights(report, level).readAt(0));
        }
        return shown;
    }

    List<Variable> withGroups() {
        return Stream.concat(
                        Stream.of(
                                report.texts().heading(),
                                report.texts().footing(),
                                report.texts().address()),
                        printedLevels().map(Report.Level::heading))
                .flatMap(text -> variables(text).stream())
                .toList();
    }

    List<Variable> withTotals() {
        DataFlow total = DataFlow.of(report.calc().total());
        printedLevels().forEach(each -> total.reads(variables(each.totalText())).reads(variables(each.closing())));
        report.levels().forEach(each -> total.reads(each.choice().variables()));
        Highlights highlights = new Highlights(report, level);
        for (int each = 1; each <= report.grandLevel(); each++) {
            total.reads(highlights.readAt(each));
        }
        if (level > 0) {
            total.reads(inExtract());
        }
        return List.copyOf(total.inherited());
    }

    /** The report's extract, unless its level has only the last line's value for some number of it. */
    Optional<Extract> extract() {
        DataFlow perLine = DataFlow.of(report.calc().normal())
                .then(report.calc().after())
                .then(report.calc().line());
        Set<Variable> ofGroups =
                new HashSet<>(DataFlow.of(report.calc().total()).assigned());
        ofGroups.addAll(variables(report.totals().fields()));
        report.levels().forEach(each -> ofGroups.addAll(variables(each.by())));
        Predicate<Variable> ofLine = field -> field.type() == ValueType.NUMBER
                && !ofGroups.contains(field)
                && (field.isInFile()
                        ? field.owner().equals(report.main().shortname())
                        : perLine.assigned().contains(field));
        return Optional.ofNullable(report.lines().extract())
                .filter(extract ->
                        level == 0 || extract.sources().values().stream().noneMatch(ofLine));
    }

    List<Reference> groupNames() {
        List<Reference> names = new ArrayList<>();
        for (int number = report.levels().size(); level > 0 && number >= level; number--) {
            Report.Level each = report.levels().get(number - 1);
            if (number == level || each.heading() == null) {
                names.addAll(each.by());
            }
            if (number == level) {
                Stream.of(each.heading(), each.totalText())
                        .filter(Objects::nonNull)
                        .forEach(text -> names.addAll(text.fields()));
            }
        }
        Set<Variable> seen = new HashSet<>(variables(report.totals().fields()));
        return names.stream()
                .filter(name -> !name.variable().owner().equals(Variable.RUN) && seen.add(name.variable()))
                .toList();
    }

    private List<Variable> inExtract() {
        Extract extract = report.lines().extract();
        return extract == null ? List.of() : List.copyOf(extract.sources().values());
    }

    private Stream<Report.Level> printedLevels() {
        return report.levels().stream().skip(Math.max(0, level - 1));
    }

    static List<Variable> variables(List<Reference> fields) {
        return fields.stream().map(Reference::variable).distinct().toList();
    }

    static List<Variable> variables(@Nullable Template text) {
        return text == null ? List.of() : variables(text.fields());
    }

    static Set<Variable> variables(@Nullable Expression expression) {
        return expression == null ? Set.of() : expression.variables();
    }
}

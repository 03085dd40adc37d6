package rapgen.definition.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;
import rapgen.problem.Problem;

/** Finds what is sound in a report, but cannot mean what it says. */
public final class ReportWarnings {
    private final Report report;
    private final Report.Calculations calc;
    private final Set<Variable> setByFirst;
    private final Set<Variable> setByAfter;

    /** The first of the print pass's sections that sets each field. */
    private final Map<Variable, String> setInPrinting = new HashMap<>();

    private final List<Problem> found = new ArrayList<>();

    private ReportWarnings(Report report) {
        this.report = report;
        this.calc = report.calc();
        this.setByFirst = DataFlow.of(calc.first()).assigned();
        this.setByAfter = DataFlow.of(calc.after()).assigned();
        DataFlow.of(calc.last()).assigned().forEach(field -> setInPrinting.put(field, "last"));
        DataFlow.of(calc.total()).assigned().forEach(field -> setInPrinting.put(field, "total"));
        // A field that has its value from "first" may serve something else on totals and at the end.
        setInPrinting.keySet().removeAll(setByFirst);
        DataFlow.of(calc.line()).assigned().forEach(field -> setInPrinting.put(field, "line"));
    }

    public static List<Problem> of(Report report) {
        ReportWarnings warnings = new ReportWarnings(report);
        if (report.select() != null) {
            warnings.setTooLate("select", report.select().variables(), false);
        }
        warnings.setTooLate(
                "sort", report.sort().stream().map(Report.SortKey::field).collect(Collectors.toSet()), true);
        if (report.burst() != null) {
            warnings.addressLeftOver(report.burst());
            warnings.sumsBeyondThePart(report.burst());
        }
        return List.copyOf(warnings.found);
    }

    /** The key uses these variables, either before the section {@code after} runs or behind it. */
    private void setTooLate(String key, Set<Variable> used, boolean behindAfter) {
        List<Statement> earlier = behindAfter ? joined(calc.normal(), calc.after()) : calc.normal();
        Set<Variable> inTime = DataFlow.of(earlier).assigned();
        for (Variable field : report.free()) {
            if (inTime.contains(field)) {
                continue;
            }
            boolean direct = used.contains(field);
            // What "after" leaves does reach the next record, as a count of those selected so far needs.
            boolean meantToCarry = !direct || setByFirst.contains(field);
            Optional<String> section = setByAfter.contains(field)
                    ? Optional.of("after").filter(unused -> !meantToCarry)
                    : Optional.ofNullable(setInPrinting.get(field));
            if (section.isPresent()
                    && (direct || !Collections.disjoint(used, Dependents.of(List.of(field), earlier, List.of())))) {
                warn(
                        key,
                        key + (direct ? " uses " : " depends on ") + field.name()
                                + ", which is set too late for it, in the section \""
                                + section.get() + "\". Set it in \"" + (behindAfter ? "after" : "normal") + "\"."
                                + (section.get().equals("after")
                                        ? " If the value from the record before is meant, give it a start value in \"first\"."
                                        : ""));
            }
        }
    }

    private void addressLeftOver(Report.Burst burst) {
        Reference to = burst.to();
        if (to != null && StaleValues.of(report).contains(to.variable())) {
            warn(
                    "burst",
                    "the address in " + to.key()
                            + " can be left from an earlier record. If that was another part's, this part has no address. Set it for every record: "
                            + (to.variable().isInFile()
                                    ? "READ its file outside any IF."
                                    : "start with " + to.key() + " = \"\"."));
        }
    }

    private void sumsBeyondThePart(Report.Burst burst) {
        Set<Variable> shown = shownInPart(burst);
        for (Sum sum : report.sums()) {
            if (sum.level() > burst.level()
                    && !Collections.disjoint(
                            shown,
                            Dependents.of(List.of(sum.variable()), joined(calc.line(), calc.total()), report.sums()))) {
                String call = (sum.whole() ? "TOTAL(" : "RUNNING(")
                        + (sum.field().isInFile()
                                        && !sum.field()
                                                .owner()
                                                .equals(report.main().shortname())
                                ? sum.field().owner() + "."
                                : "")
                        + sum.field().name();
                warn(
                        "burst",
                        call + (sum.level() == report.grandLevel() ? "" : ", " + sum.level())
                                + ") reaches beyond a part of the burst, so each part shows a figure that has the others' in it. "
                                + (burst.level() == 0
                                        ? "Each record is a part here, so use the field itself."
                                        : "The part's own is " + call + ", " + burst.level() + ")."));
            }
        }
    }

    private Set<Variable> shownInPart(Report.Burst burst) {
        Stream<Reference> inTexts = Stream.concat(
                        Stream.of(
                                burst.name(),
                                report.texts().heading(),
                                report.texts().footing(),
                                report.texts().address()),
                        report.levels().stream()
                                .limit(burst.level())
                                .flatMap(level -> Stream.of(level.heading(), level.totalText(), level.closing())))
                .filter(Objects::nonNull)
                .flatMap(text -> text.fields().stream());
        return Stream.of(inTexts, report.body().fields().stream(), report.totals().fields().stream())
                .flatMap(fields -> fields.map(Reference::variable))
                .collect(Collectors.toSet());
    }

    private static List<Statement> joined(List<Statement> one, List<Statement> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }

    private void warn(String key, String message) {
        found.add(new Problem(report.places().apply(key), message));
    }
}

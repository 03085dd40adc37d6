package rapgen.engine.plan;

import static rapgen.engine.plan.ShownFields.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.report.AddressTrail;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Extract;
import rapgen.definition.report.GroupChoice;
import rapgen.definition.report.Highlight;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportWarnings;
import rapgen.definition.report.Totals;
import rapgen.definition.start.StartParameters;
import rapgen.engine.calc.Slots;
import rapgen.engine.scan.FileScan;
import rapgen.engine.sortwork.GroupAdder;
import rapgen.problem.Problem;

/** A report, analysed for one lowest level. It holds nothing of a run, so runs can share it. */
public final class Plan {
    private final Report report;
    private final @Nullable Variable addressOrigin;
    private final int level;
    private final Slots slots;
    private final List<Variable> by;
    private final List<Variable> totalled;
    private final List<Variable> summed;
    private final List<Variable> acrossBy;
    private final Set<Variable> used = new LinkedHashSet<>();
    private final List<Variable> carried;
    private final List<Variable> setByFirst;
    private final List<Variable> endState;
    private final boolean addsWhileReading;
    private final boolean sequential;

    public Plan(Report written, int level) {
        Optional<AddressTrail.Traced> traced =
                written.burst() == null || written.burst().level() < level
                        ? Optional.empty()
                        : AddressTrail.of(written);
        this.report = traced.isPresent() ? traced.get().report() : written;
        this.addressOrigin = traced.isPresent() ? traced.get().origin() : null;
        this.level = level;
        List<Variable> all = allVariables(report);
        if (traced.isPresent()) {
            all.addAll(traced.get().hidden());
        }
        this.slots = new Slots(all);
        this.by = IntStream.rangeClosed(1, report.levels().size())
                .mapToObj(fromOutside -> report.levels().get(report.levels().size() - fromOutside))
                .flatMap(each -> variables(each.by()).stream())
                .distinct()
                .toList();
        List<Aggregate> totals = report.totals().entries();
        this.totalled = variables(Aggregate.fields(totals));
        this.summed = totals.stream()
                .filter(Aggregate::isPlain)
                .map(Aggregate::of)
                .distinct()
                .toList();
        this.acrossBy = Stream.ofNullable(report.totals().across())
                .map(Totals.Across::by)
                .filter(field -> !by.contains(field))
                .toList();
        ShownFields shown = new ShownFields(report, level);
        Report.Calculations calc = report.calc();
        DataFlow first = DataFlow.of(calc.first());
        DataFlow reading = new DataFlow()
                .assigns(setByReading(report))
                .then(calc.normal())
                .reads(variables(report.select()))
                .then(calc.after());
        Set<Variable> perRecord = Set.copyOf(reading.assigned());
        DataFlow printing = printing();
        DataFlow ending = DataFlow.of(calc.last())
                .reads(variables(report.texts().closing()))
                .reads(variables(report.texts().footing()));
        List<Variable> needed =
                printing.inherited().stream().filter(perRecord::contains).toList();
        // In the order of the columns, so that a row can often go into the spool file as it is.
        this.carried = Stream.concat(shown.withLines().stream().filter(needed::contains), needed.stream())
                .distinct()
                .filter(variable -> !by.contains(variable))
                .toList();
        this.setByFirst = List.copyOf(first.assigned());
        boolean hasEnding = !calc.last().isEmpty() || report.texts().closing() != null;
        this.endState = ending.inherited().stream()
                .filter(variable -> hasEnding
                        && perRecord.contains(variable)
                        && !printing.assigned().contains(variable))
                .toList();
        reading.reads(report.sort().stream().map(Report.SortKey::field).toList())
                .reads(needed)
                .reads(written());
        Stream.of(first, reading, printing, ending, DataFlow.of(calc.total()))
                .forEach(flow -> used.addAll(flow.read()));
        boolean numbered = FileScan.used(report.main(), used)
                .contains(Variable.recordNumber(report.main().shortname()));
        this.sequential = reading.carriesOver() || numbered || !endState.isEmpty();
        this.addsWhileReading = canAddWhileReading(perRecord);
    }

    private DataFlow printing() {
        ShownFields shown = new ShownFields(report, level);
        return new DataFlow()
                .reads(by)
                .then(report.calc().line())
                .reads(report.totals().entries().stream().map(Aggregate::of).toList())
                .reads(acrossBy)
                .reads(shown.withLines())
                // The lines of a rest are sorted again.
                .reads(
                        level > 0 || rest().levels().isEmpty()
                                ? List.of()
                                : report.sort().stream()
                                        .map(Report.SortKey::field)
                                        .toList())
                .reads(shownWithGroups())
                .reads(shown.withTotals());
    }

    private boolean canAddWhileReading(Set<Variable> perRecord) {
        ShownFields shown = new ShownFields(report, level);
        return level > 0
                && report.calc().line().isEmpty()
                && report.groupTotals().isEmpty()
                && sortFormsTheGroups()
                && perRecord.containsAll(totalled)
                && Collections.disjoint(totalled, shownWithGroups())
                && report.totals().entries().stream().allMatch(Aggregate::isPlain)
                && report.lines().top() == GroupChoice.ALL
                && perRecord.containsAll(acrossBy)
                && Stream.of(totalled, shownWithGroups(), shown.withTotals())
                        .allMatch(other -> Collections.disjoint(acrossBy, other))
                && carried.stream().allMatch(field -> totalled.contains(field) || acrossBy.contains(field))
                && report.sums().stream().allMatch(sum -> totalled.contains(sum.field()));
    }

    /** Null stands for the report's own level. */
    public static Plan at(Report report, @Nullable Integer level) {
        return new Plan(
                report, Objects.requireNonNullElse(level, report.defaults().level()));
    }

    public Report report() {
        return report;
    }

    /** The lowest level printed. */
    public int level() {
        return level;
    }

    /** Whether there is any row at that level. */
    public boolean prints() {
        return level <= report.grandLevel() && level < StartParameters.NOTHING;
    }

    public Slots slots() {
        return slots;
    }

    /** Every variable that something reads. Other fields are never decoded. */
    public Set<Variable> used() {
        return Collections.unmodifiableSet(used);
    }

    /** The fields that form the groups, outermost first. */
    public List<Variable> by() {
        return by;
    }

    /** The first part of a selected record's row: all that tells its groups from others. */
    public List<Variable> groupKey() {
        return Stream.concat(by.stream(), rest().marks().stream()).toList();
    }

    public RestGroups rest() {
        return new RestGroups(report);
    }

    public Highlights highlights() {
        return new Highlights(report, level);
    }

    /** The fields that hold a total on total rows. */
    public List<Variable> totalled() {
        return totalled;
    }

    /** Those of them that are just added up. */
    public List<Variable> summed() {
        return summed;
    }

    public Optional<Extract> extract() {
        return prints() ? new ShownFields(report, level).extract() : Optional.empty();
    }

    /** The field by which the read pass must also keep sums apart, if there is one. */
    public List<Variable> acrossBy() {
        return acrossBy;
    }

    /** The rest of a selected record's row: what travels with it through the sort. */
    public List<Variable> carried() {
        return addsWhileReading
                ? Stream.concat(acrossBy.stream(), GroupAdder.withCount(totalled).stream())
                        .toList()
                : carried;
    }

    /** All that reading a record of the main file sets. */
    public List<Variable> setByReading() {
        return setByReading(report);
    }

    private static List<Variable> setByReading(Report report) {
        List<Variable> set = new ArrayList<>(report.main().variables());
        if (report.main().isSeveral()) {
            set.add(SpecialField.FI.variable());
        }
        return set;
    }

    public List<Variable> setByFirst() {
        return setByFirst;
    }

    /** What the end of the report needs from the end of the read pass. */
    public List<Variable> endState() {
        return endState;
    }

    /** The fields that the report changes in its main file, and the record number that places them. */
    public List<Variable> written() {
        List<Variable> fields =
                report.main().reading().writes().stream().map(Field::variable).toList();
        return fields.isEmpty()
                ? fields
                : Stream.concat(Stream.of(Variable.recordNumber(report.main().shortname())), fields.stream())
                        .toList();
    }

    /** Whether one thread must read all records, because one depends on those before it. */
    public boolean isSequential() {
        return sequential;
    }

    /** Whether groups are added up in the read pass, so that only they are sorted. */
    public boolean addsWhileReading() {
        return addsWhileReading;
    }

    public List<Report.SortKey> sort() {
        return addsWhileReading ? report.sort().subList(0, by.size()) : report.sort();
    }

    /** How the run is split. It is not, if the parts would have nothing to print. */
    public Optional<Report.Burst> burst() {
        return Optional.ofNullable(report.burst()).filter(burst -> burst.level() >= level);
    }

    /** The hidden field that says where a part's address is from, if that can be another part. */
    public Optional<Variable> addressOrigin() {
        return Optional.ofNullable(addressOrigin);
    }

    /** What the report cannot mean as it is written, at this level. */
    public List<Problem> warnings() {
        return Stream.of(
                        ReportWarnings.of(report).stream(),
                        level == 0 ? Stream.<Problem>empty() : new DroppedColumns(this).warning().stream(),
                        prints() ? highlights().warnings() : Stream.<Problem>empty())
                .flatMap(some -> some)
                .toList();
    }

    /** The fields that a total row of the lowest level shows to say which group it is. */
    public List<Reference> groupNames() {
        return new ShownFields(report, level).groupNames();
    }

    private boolean sortFormsTheGroups() {
        return report.sort().stream()
                .limit(by.size())
                .map(Report.SortKey::field)
                .collect(Collectors.toSet())
                .equals(Set.copyOf(by));
    }

    private List<Variable> shownWithGroups() {
        List<Variable> shown = new ArrayList<>(new ShownFields(report, level).withGroups());
        burst().ifPresent(burst -> {
            shown.addAll(variables(burst.name()));
            Stream.ofNullable(burst.to()).forEach(to -> shown.add(to.variable()));
            Stream.ofNullable(addressOrigin).forEach(shown::add);
        });
        return shown;
    }

    private static List<Variable> allVariables(Report report) {
        List<Variable> all = new ArrayList<>(report.main().variables());
        report.others().forEach((shortname, file) -> {
            all.addAll(file.variables());
            all.add(Variable.found(shortname));
        });
        all.addAll(report.free());
        report.startData()
                .forEach(datum -> Stream.of(datum.variable(), datum.converted())
                        .filter(Objects::nonNull)
                        .forEach(all::add));
        Arrays.stream(SpecialField.values()).map(SpecialField::variable).forEach(all::add);
        report.sums().stream().map(Sum::variable).forEach(all::add);
        all.addAll(new RestGroups(report).variables());
        all.add(Extract.RECORD);
        all.add(Highlight.MARKS);
        Stream.ofNullable(report.totals().across())
                .forEach(across -> IntStream.range(0, Totals.Across.MOST_COLUMNS)
                        .forEach(column -> all.add(across.column(column))));
        return all;
    }
}

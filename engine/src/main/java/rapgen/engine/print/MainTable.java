package rapgen.engine.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.definition.report.Totals;
import rapgen.engine.aggregate.AcrossColumns;
import rapgen.engine.plan.Plan;
import rapgen.spool.layout.PageRules;

/** The columns of a list's main table, and what total rows have in them. */
final class MainTable {

    private static final Variable RANK = SpecialField.RANK.variable();

    private final Plan plan;
    private final Report report;
    private final List<AcrossColumns.Column> across;
    private final Set<Variable> setByTotal;
    private final List<Body.Column> columns;

    MainTable(Plan plan, List<AcrossColumns.Column> across) {
        this.plan = plan;
        this.report = plan.report();
        this.across = across;
        this.setByTotal = DataFlow.of(report.calc().total()).assigned();
        this.columns = report.body() instanceof Body.Listing listing ? withAcross(own(listing)) : List.of();
    }

    List<Body.Column> columns() {
        return columns;
    }

    /** The totals in the order of their keys in csv and jsonl. */
    List<Reference> totals() {
        Totals.Across definition = report.totals().across();
        return report.totals().entries().stream()
                .flatMap(total -> Stream.concat(
                        definition != null && definition.of().equals(total)
                                ? across.stream().map(AcrossColumns.Column::field)
                                : Stream.empty(),
                        Stream.of(total.field())))
                .toList();
    }

    boolean holdsTotal(Body.Column column) {
        return plan.totalled().contains(column.field().variable()) || isAcross(column);
    }

    boolean isAcross(Body.Column column) {
        return across.stream().anyMatch(each -> each.field().equals(column.field()));
    }

    boolean isWorkedOutOnTotals(Body.Column column) {
        return setByTotal.contains(column.field().variable()) && !holdsTotal(column);
    }

    boolean isOnTotals(Body.Column column) {
        return holdsTotal(column) || isWorkedOutOnTotals(column);
    }

    /** How many columns stand before the first total, if further pages are to repeat them. */
    int keyColumns() {
        return report.totals().across() == null
                ? PageRules.NONE
                : (int) columns.stream()
                        .takeWhile(column -> !isOnTotals(column))
                        .count();
    }

    /** The fields that get a value on total rows only. They are blank on lines. */
    List<Variable> totalOnly() {
        Report.Calculations calc = report.calc();
        Set<Variable> elsewhere = DataFlow.of(calc.first())
                .then(calc.normal())
                .then(calc.after())
                .then(calc.line())
                .assigned();
        return report.free().stream()
                .filter(field -> setByTotal.contains(field)
                        || (plan.totalled().contains(field) && !plan.summed().contains(field)))
                .filter(field -> !elsewhere.contains(field) && !plan.by().contains(field))
                .toList();
    }

    /** Without lines, the table has only what totals can fill, after the fields that name their groups. */
    private List<Body.Column> own(Body.Listing listing) {
        List<Body.Column> all = new ArrayList<>(listing.columns());
        report.totals().fields().stream()
                .filter(field -> find(all, field.variable()).isEmpty())
                .forEach(field -> all.add(Body.Column.plain(field)));
        if (plan.level() == 0) {
            return all;
        }
        Stream<Body.Column> names = plan.groupNames().stream()
                .filter(name -> !setByTotal.contains(name.variable()))
                .map(name -> find(all, name.variable()).orElse(Body.Column.plain(name)));
        return Stream.of(find(all, RANK).stream(), names, all.stream().filter(this::isOnTotals))
                .flatMap(some -> some)
                .map(column -> new Body.Column(
                        column.field(), column.title(), withRoomForRest(column), null, 1, column.zeroSuppress(), true))
                .toList();
    }

    private Format withRoomForRest(Body.Column column) {
        return plan.rest().levels().stream()
                .flatMap(level -> Stream.ofNullable(
                        plan.rest().standIns(level).get(column.field().variable())))
                .map(Variable::format)
                .filter(rest -> column.format().type() == ValueType.TEXT
                        && rest.width() > column.format().width())
                .findFirst()
                .orElse(column.format());
    }

    /** Columns that come between others leave no column at a position of its own. */
    private List<Body.Column> withAcross(List<Body.Column> own) {
        Totals.Across definition = report.totals().across();
        if (definition == null) {
            return own;
        }
        Body.Column of = find(own, definition.of().field().variable()).orElseThrow();
        List<Body.Column> all = new ArrayList<>(own);
        all.addAll(
                own.indexOf(of),
                across.stream()
                        .map(column -> new Body.Column(
                                column.field(), column.title(), of.format(), null, of.line(), of.zeroSuppress(), true))
                        .toList());
        all.replaceAll(column -> new Body.Column(
                column.field(),
                column.title(),
                column.format(),
                null,
                column.line(),
                column.zeroSuppress(),
                column.repeat()));
        return all;
    }

    private static Optional<Body.Column> find(List<Body.Column> columns, Variable variable) {
        return columns.stream()
                .filter(column -> column.field().variable().equals(variable))
                .findFirst();
    }
}

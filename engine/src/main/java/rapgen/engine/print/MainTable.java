package rapgen.engine.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.definition.report.Totals;
import rapgen.engine.aggregate.AcrossColumns;
import rapgen.engine.plan.Plan;
import rapgen.spool.layout.Extras;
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

    /** The places of some of the columns. */
    List<Integer> columnsOf(Predicate<Body.Column> wanted) {
        return IntStream.range(0, columns.size())
                .filter(column -> wanted.test(columns.get(column)))
                .boxed()
                .toList();
    }

    boolean shows(Variable field) {
        return find(columns, field).isPresent();
    }

    /** The columns whose totals add up what the lowest rows have in them. */
    List<Integer> sums() {
        Totals.Across definition = report.totals().across();
        Predicate<Aggregate> adds = total -> plan.level() == 0 ? total.isPlain() : total.isAdditive();
        return columnsOf(column -> isAcross(column)
                ? plan.level() > 0 && definition != null && adds.test(definition.of())
                : report.totals().entries().stream()
                        .anyMatch(total ->
                                total.field().variable().equals(column.field().variable()) && adds.test(total)));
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

    List<Extras.Chart> charts() {
        return report.charts().stream()
                .filter(chart -> chart.level() >= plan.level() && plan.prints())
                .map(chart -> {
                    List<Integer> across = columnsOf(column -> chart.across() && isAcross(column));
                    return new Extras.Chart(
                            chart.kind(),
                            chart.title(),
                            chart.level(),
                            report.levels().get(chart.level() - 1).by().stream()
                                    .map(Reference::key)
                                    .toList(),
                            across.isEmpty()
                                    ? columnsOf(column ->
                                                    column.field().variable().equals(chart.of()))
                                            .subList(0, 1)
                                    : across,
                            chart.additive());
                })
                .toList();
    }

    Map<Integer, Barcode> barcodes() {
        Map<Integer, Barcode> barcodes = new HashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            Barcode kind = columns.get(column).barcode();
            if (kind != null) {
                barcodes.put(column, kind);
            }
        }
        return Map.copyOf(barcodes);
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
                        column.field(),
                        column.title(),
                        withRoomForRest(column),
                        null,
                        1,
                        column.zeroSuppress(),
                        true,
                        column.barcode()))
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
                                column.field(),
                                column.title(),
                                of.format(),
                                null,
                                of.line(),
                                of.zeroSuppress(),
                                true,
                                null))
                        .toList());
        all.replaceAll(column -> new Body.Column(
                column.field(),
                column.title(),
                column.format(),
                null,
                column.line(),
                column.zeroSuppress(),
                column.repeat(),
                column.barcode()));
        return all;
    }

    private static Optional<Body.Column> find(List<Body.Column> columns, Variable variable) {
        return columns.stream()
                .filter(column -> column.field().variable().equals(variable))
                .findFirst();
    }
}

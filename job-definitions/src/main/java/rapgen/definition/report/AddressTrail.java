package rapgen.definition.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Operation;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;

/**
 * Follows where a burst's address comes from, in a report whose calculations can leave it from an earlier record. Each
 * field that the address is made of gets a hidden one with its origin, and the calculations get statements that keep it.
 */
public final class AddressTrail {
    /** From start data or the section {@code first}, or never set. Each later origin is worse than this. */
    public static final int START = 0;

    private static final int THIS_RECORD = 1;
    private static final int SAME_PART = 2;
    public static final int OTHER_PART = 3;

    private static final Format KEY_TEXT = new Format.Text(Format.LONGEST_TEXT);

    private final Report report;
    /** The fields that tell the parts apart. With none, each record is a part. */
    private final List<Variable> partKey;

    private final Map<Variable, Variable> origins = new LinkedHashMap<>();
    private final List<Variable> hidden = new ArrayList<>();

    /**
     * @param report with the added statements
     * @param hidden all the variables that those need
     * @param origin that of the address
     */
    public record Traced(Report report, List<Variable> hidden, Variable origin) {}

    private AddressTrail(Report report, int level) {
        this.report = report;
        this.partKey = level == 0
                ? List.of()
                : report.levels().stream()
                        .skip(level - 1L)
                        .flatMap(each -> each.by().stream())
                        .map(Reference::variable)
                        .toList();
    }

    /** Nothing if every record has an address of its own anyway. */
    public static Optional<Traced> of(Report report) {
        Report.Burst burst = report.burst();
        return burst == null
                        || burst.to() == null
                        || !StaleValues.of(report).contains(burst.to().variable())
                ? Optional.empty()
                : Optional.of(
                        new AddressTrail(report, burst.level()).trace(burst.to().variable()));
    }

    private Traced trace(Variable address) {
        Report.Calculations calc = report.calc();
        Set<Variable> inReading = DataFlow.of(calc.normal()).then(calc.after()).assigned();
        DataFlow all = DataFlow.of(calc.normal()).then(calc.after()).then(calc.line());
        all.assigned().stream()
                .filter(field -> field.equals(address) || all.read().contains(field))
                .forEach(field -> origins.put(field, newHidden(Format.whole(1))));
        List<Variable> ofMain = originsOf(report.main().variables()::contains);
        List<Variable> ofReading = originsOf(
                field -> inReading.contains(field) && !report.main().variables().contains(field));
        List<Variable> ofPrinting = originsOf(field ->
                !inReading.contains(field) && !report.main().variables().contains(field));

        // A record that is not selected has no part if the section "after" is what names it.
        boolean keyedLate =
                !Collections.disjoint(partKey, DataFlow.of(calc.after()).assigned());
        Variable keyed = newHidden(Format.whole(1));
        List<Statement> keying = joined(List.of(enterPart(ofReading), List.of(set(keyed, 1))));
        List<Statement> start = joined(List.of(
                ofMain.stream().map(origin -> set(origin, THIS_RECORD)).toList(),
                List.of(
                        new Statement.If(
                                is(keyed, 1),
                                aged(ofReading, THIS_RECORD, SAME_PART),
                                aged(ofReading, THIS_RECORD, OTHER_PART)),
                        set(keyed, 0))));
        Report.Calculations traced = new Report.Calculations(
                calc.first(),
                joined(List.of(start, followed(calc.normal()), keyedLate ? List.of() : keying)),
                joined(List.of(followed(calc.after()), keyedLate ? keying : List.of())),
                joined(List.of(aged(ofPrinting, THIS_RECORD, SAME_PART), enterPart(ofPrinting), followed(calc.line()))),
                calc.total(),
                calc.last());
        return new Traced(report.with(traced), List.copyOf(hidden), requireNonNull(origins.get(address)));
    }

    /** When the part changes, what earlier records have set becomes another's. */
    private List<Statement> enterPart(List<Variable> fields) {
        List<Statement> then = new ArrayList<>(aged(fields, SAME_PART, OTHER_PART));
        if (partKey.isEmpty() || fields.isEmpty()) {
            return then;
        }
        List<Statement> noting = new ArrayList<>();
        List<Expression> changes = new ArrayList<>();
        for (Variable key : partKey) {
            Expression value = new Expression.ValueOf(key);
            Variable now = newHidden(KEY_TEXT);
            Variable before = newHidden(KEY_TEXT);
            // An empty number is spelled as 0, and yet forms a group of its own.
            noting.add(new Statement.If(
                    Operation.EMPTY.on(value),
                    List.of(new Statement.Assign(now, new Expression.TextConstant(""))),
                    List.of(new Statement.Assign(now, Operation.TEXT.on(value)))));
            changes.add(Operation.NOT_EQUAL.on(new Expression.ValueOf(now), new Expression.ValueOf(before)));
            then.add(new Statement.Assign(before, new Expression.ValueOf(now)));
        }
        noting.add(new Statement.If(changes.stream().reduce(Operation.OR::on).orElseThrow(), then, List.of()));
        return noting;
    }

    private List<Statement> followed(List<Statement> statements) {
        List<Statement> result = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assign assign) {
                result.addAll(derived(List.of(assign.target()), assign.value().variables()));
                result.add(assign);
            } else if (statement instanceof Statement.If choice) {
                result.add(new Statement.If(choice.condition(), followed(choice.then()), followed(choice.otherwise())));
            } else if (statement instanceof Statement.Read read) {
                result.addAll(derived(read.lookup().fills(), read.lookup().key().variables()));
                result.add(read);
            } else if (statement instanceof Statement.ForEach loop) {
                result.addAll(derived(loop.lookup().fills(), loop.lookup().key().variables()));
                result.add(new Statement.ForEach(loop.lookup(), followed(loop.body())));
            } else {
                result.add(statement);
            }
        }
        return result;
    }

    /** What a record makes has the worst origin of what it is made from. */
    private List<Statement> derived(List<Variable> targets, Set<Variable> sources) {
        List<Expression> all = new ArrayList<>(List.of(Expression.number(THIS_RECORD)));
        originsOf(sources::contains).forEach(origin -> all.add(new Expression.ValueOf(origin)));
        Expression worst = all.size() == 1 ? all.get(0) : Operation.MAX.on(all);
        return originsOf(targets::contains).stream()
                .<Statement>map(origin -> new Statement.Assign(origin, worst))
                .toList();
    }

    private List<Variable> originsOf(Predicate<Variable> fields) {
        return origins.entrySet().stream()
                .filter(entry -> fields.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Variable newHidden(Format format) {
        Variable variable = new Variable(Variable.RUN, "#ORIGIN" + hidden.size(), format, "");
        hidden.add(variable);
        return variable;
    }

    private static List<Statement> aged(List<Variable> fields, int from, int to) {
        return fields.stream()
                .<Statement>map(origin -> new Statement.If(is(origin, from), List.of(set(origin, to)), List.of()))
                .toList();
    }

    private static Expression is(Variable variable, int value) {
        return Operation.EQUAL.on(new Expression.ValueOf(variable), Expression.number(value));
    }

    private static Statement set(Variable variable, int value) {
        return new Statement.Assign(variable, Expression.number(value));
    }

    private static List<Statement> joined(List<List<Statement>> runs) {
        return runs.stream().flatMap(List::stream).toList();
    }
}

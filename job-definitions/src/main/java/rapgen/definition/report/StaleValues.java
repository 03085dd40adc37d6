package rapgen.definition.report;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Operation;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;

/** Finds the fields that, on a record's line, can still hold what an earlier record gave them. */
final class StaleValues {
    /** Conditions that hold for every record that is printed. */
    private final Set<Expression> selected = new HashSet<>();

    private StaleValues() {}

    static Set<Variable> of(Report report) {
        StaleValues search = new StaleValues();
        Stream.ofNullable(report.select()).forEach(search::assume);
        List<Statement> statements = Stream.of(
                        report.calc().normal(),
                        report.calc().after(),
                        report.calc().line())
                .flatMap(List::stream)
                .toList();
        Set<Variable> old = new HashSet<>(DataFlow.of(statements).assigned());
        report.main().variables().forEach(old::remove);
        search.follow(statements, old);
        return old;
    }

    private void assume(Expression condition) {
        selected.add(condition);
        if (condition instanceof Expression.Call call && call.operation() == Operation.AND) {
            call.arguments().forEach(this::assume);
        }
    }

    /** Changes {@code old} to what may be old after the statements. */
    private void follow(List<Statement> statements, Set<Variable> old) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assign assign) {
                set(List.of(assign.target()), assign.value().variables(), old);
            } else if (statement instanceof Statement.If choice) {
                branches(choice, old);
            } else if (statement instanceof Statement.Read read) {
                search(read.lookup(), old);
            } else if (statement instanceof Statement.ForEach loop) {
                search(loop.lookup(), old);
                repeat(loop.body(), old);
            } else if (statement instanceof Statement.Complaint complaint && complaint.fails()) {
                // No line comes of this path.
                old.clear();
            }
        }
    }

    private void branches(Statement.If choice, Set<Variable> old) {
        Set<Variable> otherwise = new HashSet<>(old);
        follow(choice.then(), old);
        if (!selected.contains(choice.condition())) {
            follow(choice.otherwise(), otherwise);
            old.addAll(otherwise);
        }
    }

    /** A body may run any number of times, so each field keeps the worst of what it can get. */
    private static void repeat(List<Statement> body, Set<Variable> old) {
        DataFlow flow = DataFlow.of(body);
        if (!Collections.disjoint(flow.inherited(), old)) {
            old.addAll(Dependents.of(
                    flow.inherited().stream().filter(old::contains).toList(), body, List.of()));
        }
    }

    private static void search(Lookup lookup, Set<Variable> old) {
        set(lookup.fills(), lookup.key().variables(), old);
    }

    private static void set(List<Variable> targets, Set<Variable> from, Set<Variable> old) {
        if (Collections.disjoint(from, old)) {
            targets.forEach(old::remove);
        } else {
            old.addAll(targets);
        }
    }
}

package rapgen.definition.report;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;

/** Finds a TOTAL that would have to be known before it can be worked out. */
final class WeightedTotals {
    private final List<Sum> sums;
    private final Set<Variable> dependent = new HashSet<>();

    private WeightedTotals(List<Sum> sums) {
        this.sums = sums;
    }

    /** A field in a TOTAL whose own value in the section {@code line} depends on a TOTAL. */
    static Optional<Variable> circular(List<Sum> sums, List<Statement> line) {
        WeightedTotals search = new WeightedTotals(sums);
        sums.stream().filter(Sum::whole).forEach(sum -> search.dependent.add(sum.variable()));
        int known;
        do {
            known = search.dependent.size();
            search.follow(line, false);
        } while (search.dependent.size() > known);
        return sums.stream()
                .filter(Sum::whole)
                .map(Sum::field)
                .filter(search.dependent::contains)
                .findFirst();
    }

    private void follow(List<Statement> statements, boolean underDependentCondition) {
        sums.stream().filter(sum -> dependent.contains(sum.field())).forEach(sum -> dependent.add(sum.variable()));
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assign assign) {
                taint(underDependentCondition || depends(assign.value().variables()), List.of(assign.target()));
            } else if (statement instanceof Statement.If choice) {
                boolean tainted =
                        underDependentCondition || depends(choice.condition().variables());
                follow(choice.then(), tainted);
                follow(choice.otherwise(), tainted);
            } else if (statement instanceof Statement.Read read) {
                taint(
                        underDependentCondition || depends(read.lookup().key().variables()),
                        read.lookup().fills());
            } else if (statement instanceof Statement.ForEach loop) {
                boolean tainted =
                        underDependentCondition || depends(loop.lookup().key().variables());
                taint(tainted, loop.lookup().fills());
                follow(loop.body(), tainted);
            }
        }
    }

    private boolean depends(Set<Variable> variables) {
        return !Collections.disjoint(dependent, variables);
    }

    private void taint(boolean tainted, List<Variable> variables) {
        if (tainted) {
            dependent.addAll(variables);
        }
    }
}

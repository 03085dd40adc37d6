package rapgen.definition.report;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;

/** Finds the variables whose values can depend on those of others. */
final class Dependents {
    private final List<Sum> sums;
    private final Set<Variable> dependent;

    private Dependents(Collection<Variable> sources, List<Sum> sums) {
        this.sums = sums;
        this.dependent = new HashSet<>(sources);
    }

    /** The sources, and all that the statements and the sums make of them, however often they run. */
    static Set<Variable> of(Collection<Variable> sources, List<Statement> statements, List<Sum> sums) {
        Dependents search = new Dependents(sources, sums);
        int known;
        do {
            known = search.dependent.size();
            search.follow(statements, false);
        } while (search.dependent.size() > known);
        return search.dependent;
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

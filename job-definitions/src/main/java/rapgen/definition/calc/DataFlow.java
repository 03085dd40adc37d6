package rapgen.definition.calc;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a run of statements reads and assigns. It tells the engine which fields to decode, and whether a record's
 * calculations depend on the record before.
 */
public final class DataFlow {
    private final Set<Variable> read = new LinkedHashSet<>();
    private final Set<Variable> assigned = new LinkedHashSet<>();
    private final Set<Variable> inherited = new LinkedHashSet<>();
    private final Set<Lookup> lookups = new LinkedHashSet<>();
    private Set<Variable> certain = new HashSet<>();
    private boolean complains;

    public static DataFlow of(List<Statement> statements) {
        return new DataFlow().then(statements);
    }

    public DataFlow then(List<Statement> statements) {
        statements.forEach(this::follow);
        return this;
    }

    public DataFlow reads(Collection<Variable> variables) {
        read.addAll(variables);
        variables.stream().filter(variable -> !certain.contains(variable)).forEach(inherited::add);
        return this;
    }

    public DataFlow assigns(Collection<Variable> variables) {
        assigned.addAll(variables);
        certain.addAll(variables);
        return this;
    }

    public Set<Variable> read() {
        return Collections.unmodifiableSet(read);
    }

    /** What is assigned on at least one path. */
    public Set<Variable> assigned() {
        return Collections.unmodifiableSet(assigned);
    }

    /** What may be read while it still holds a value from before the statements. */
    public Set<Variable> inherited() {
        return Collections.unmodifiableSet(inherited);
    }

    public Set<Lookup> lookups() {
        return Collections.unmodifiableSet(lookups);
    }

    /** Whether there is a FAIL or WARN among the statements. */
    public boolean complains() {
        return complains;
    }

    /** Whether one run of the statements can see what the run before assigned. */
    public boolean carriesOver() {
        return !Collections.disjoint(inherited, assigned);
    }

    private void follow(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            reads(assign.value().variables()).assigns(List.of(assign.target()));
        } else if (statement instanceof Statement.If choice) {
            reads(choice.condition().variables());
            branches(choice.then(), choice.otherwise());
        } else if (statement instanceof Statement.Read search) {
            search(search.lookup());
        } else if (statement instanceof Statement.ForEach loop) {
            search(loop.lookup());
            branches(loop.body(), List.of());
        } else if (statement instanceof Statement.Complaint complaint) {
            reads(complaint.text().variables());
            complains = true;
        }
    }

    private void search(Lookup lookup) {
        lookups.add(lookup);
        reads(lookup.key().variables()).assigns(lookup.fills());
    }

    private void branches(List<Statement> one, List<Statement> other) {
        Set<Variable> before = new HashSet<>(certain);
        then(one);
        Set<Variable> afterOne = certain;
        certain = before;
        then(other);
        certain.retainAll(afterOne);
    }
}

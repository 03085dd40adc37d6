package rapgen.definition.calc;

import java.util.List;

/** A checked statement. */
public sealed interface Statement {
    /** Sets a field, rounded to its decimals. */
    record Assign(Variable target, Expression value) implements Statement {}

    /** Runs one of two branches. */
    record If(Expression condition, List<Statement> then, List<Statement> otherwise) implements Statement {}

    /** Reads the first record that matches. */
    record Read(Lookup lookup) implements Statement {}

    /** Runs its body for each record that matches. */
    record ForEach(Lookup lookup, List<Statement> body) implements Statement {}

    /** FAIL, which ends the run with a message, or WARN. */
    record Complaint(Expression text, boolean fails) implements Statement {}
}

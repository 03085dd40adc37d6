package rapgen.definition.calc;

/** A field, with the name by which a report's output calls it: {@code net}, {@code PR.name}. */
public record Reference(Variable variable, String key) {
    // Written out for the same reason as those of Variable.
    @Override
    public boolean equals(Object other) {
        return other instanceof Reference that && variable.equals(that.variable) && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}

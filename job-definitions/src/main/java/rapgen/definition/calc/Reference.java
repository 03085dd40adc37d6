package rapgen.definition.calc;

/** A field, with the name by which a report's output calls it: {@code net}, {@code PR.name}. */
public record Reference(Variable variable, String key) {}

package rapgen.definition.calc;

/**
 * A sum of a field over the current group of a level, which calculations read through its variable.
 *
 * @param whole true for the sum of the whole group, known beforehand; false for that of the lines before this one
 */
public record Sum(Variable field, int level, boolean whole) {
    public Variable variable() {
        String name = (whole ? "TOTAL(" : "BEFORE(") + field.owner() + "." + field.name() + "," + level + ")";
        return new Variable(Variable.RUN, name, field.format(), field.title());
    }
}

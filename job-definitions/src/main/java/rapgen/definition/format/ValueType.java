package rapgen.definition.format;

/** The type of a field or an expression. Only an expression can be a condition. */
public enum ValueType {
    NUMBER("a number"),
    TEXT("text"),
    DATE("a date"),
    CONDITION("a condition");

    private final String words;

    ValueType(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}

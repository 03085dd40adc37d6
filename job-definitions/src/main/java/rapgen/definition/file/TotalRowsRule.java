package rapgen.definition.file;

import java.util.Locale;

/** What becomes of a table's rows that are sums of the rows above them. */
public enum TotalRowsRule {
    /** They are read as records, with a warning. */
    WARN,
    SKIP,
    /** They are read as records. */
    KEEP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

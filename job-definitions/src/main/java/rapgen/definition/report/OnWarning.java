package rapgen.definition.report;

import java.util.Locale;

/** What becomes of a run that has warnings about its data. */
public enum OnWarning {
    PRINT,
    /** Its spool file waits for an operator. */
    HOLD,
    /** It has no output, and changes no file. */
    FAIL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package rapgen.engine.pass;

import java.util.Locale;

/** The three passes of a report, in order. */
public enum PassName {
    READ,
    SORT,
    PRINT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

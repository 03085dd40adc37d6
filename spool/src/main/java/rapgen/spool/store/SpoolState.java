package rapgen.spool.store;

import java.util.Locale;

/** Where a spool file is on its way to paper. */
public enum SpoolState {
    /** Its printer has no destination, so it stays in the spool. */
    STORED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package rapgen.spool.store;

/** Hears of each change that this server makes, once it is on disk. It must be quick. */
public interface SpoolListener {
    /** A spool file is new, or has changed. */
    default void changed(SpoolEntry entry) {}

    default void deleted(SpoolEntry entry) {}

    /** A printer was paused or resumed, or its fault has come, changed or gone. */
    default void printerChanged(String name) {}
}

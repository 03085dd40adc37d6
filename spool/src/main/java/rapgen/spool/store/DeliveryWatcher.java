package rapgen.spool.store;

/** Keeps something else in step with the spool files of jobs. */
public interface DeliveryWatcher {
    /**
     * Runs within the transaction that has changed or deleted a spool file, whose {@code outcome} is still the one from
     * before. Gives what is to be done once that is on disk.
     */
    Runnable changing(SpoolEntry entry, DeliveryState outcome, boolean deleted);
}

package rapgen.scheduler.nodes;

import java.util.Locale;

/** What a notice between nodes is about. Its text goes over the wire, so nodes of different releases must agree on it. */
public enum Topic {
    /** A job has changed. The notice holds its id, its state, and whether it is told to stop. */
    JOB,
    /** The nodes, or their ports, have changed. */
    NODES,
    /** A spool file has changed. The notice holds its id. */
    SPOOL,
    /** The notice holds the owner of a spool file that was deleted. */
    SPOOL_DELETED,
    /** A spool file waits for its printer. */
    WAITING,
    /** A printer's state has changed. The notice holds its name. */
    PRINTER,
    /** A user, their roles or their credentials have changed. */
    USERS,
    /** No node sends this. A node hears it when it may have missed notices. */
    GAP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package rapgen.jdbc;

/** A database that holds its commits in memory for a while. */
public interface DelayedWrites {
    void forceToDisk();

    /** How often it has been opened. It closes when a write fails, and then forgets what it held in memory. */
    int openings();
}

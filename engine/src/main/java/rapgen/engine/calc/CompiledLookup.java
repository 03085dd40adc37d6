package rapgen.engine.calc;

/** A compiled search in another file. It puts the record that it finds into its thread's values. */
public interface CompiledLookup {
    /** Finds the first match. If there is none, the file's fields become empty. */
    boolean first();

    /** The same for READ, where a miss may be a warning. */
    void read();

    /** Finds the match after the last one. If there is none, the fields stay as they are. */
    boolean next();
}

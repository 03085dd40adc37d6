package rapgen.engine.sortwork;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import rapgen.bytes.Bytes;

/** Takes entries from threads that hand in by turns, and keeps them in work files. */
public interface EntrySink extends Closeable {
    /** Adds whole entries, and clears them. */
    void drain(Bytes entries) throws IOException;

    /** Does the work that need not hold up the next turn. A thread calls it after each of its turns. */
    default void catchUp() throws IOException {}

    /** Gives the files, once all turns are over. A {@link Merger} reads them in their order. */
    List<Path> finish() throws IOException;
}

package rapgen.engine.pass;

import java.io.Closeable;
import java.io.IOException;

/** Work that is done a stretch at a time. */
public interface Pass extends Closeable {
    Pass NOTHING = () -> false;

    /** Does the next stretch, and says whether more is left. */
    boolean advance() throws IOException;

    @Override
    default void close() throws IOException {}
}

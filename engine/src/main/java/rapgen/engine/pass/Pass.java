package rapgen.engine.pass;

import java.io.Closeable;
import java.io.IOException;
import rapgen.engine.threads.Cancellation;

/** Work that is done a stretch at a time. */
public interface Pass extends Closeable {
    /** Does the next stretch, and says whether more is left. */
    boolean advance() throws IOException;

    /** Does all stretches without Batch, and closes it. */
    default void toItsEnd(Cancellation cancellation) throws IOException {
        try (Pass pass = this) {
            while (pass.advance()) {
                cancellation.check();
            }
        }
    }

    @Override
    default void close() throws IOException {}
}

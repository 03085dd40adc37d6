package rapgen.problem;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes on what another thread has caught. */
public final class ThreadFailures {
    private ThreadFailures() {}

    public static void rethrow(@Nullable Throwable thrown) throws IOException {
        if (thrown instanceof IOException e) {
            throw e;
        }
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }
}

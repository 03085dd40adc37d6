package rapgen.problem;

import java.io.IOException;
import java.util.Locale;

/** A failure that time can mend: a file that is missing, stale or changing, a source that is away, a full disk. */
public final class PassingFailure extends RunFailure {
    public PassingFailure(String message) {
        super(message);
    }

    public PassingFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** For the job's own files, where all but a lack of permission may pass. */
    public static RunFailure ofWriting(String what, IOException cause) {
        return RunFailure.reason(cause).toLowerCase(Locale.ROOT).contains("permission denied")
                ? RunFailure.of(what, cause)
                : new PassingFailure(what + ": " + RunFailure.reason(cause), cause);
    }
}

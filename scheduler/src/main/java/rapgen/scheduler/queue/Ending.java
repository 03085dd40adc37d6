package rapgen.scheduler.queue;

import org.jspecify.annotations.Nullable;
import rapgen.config.problem.Wording;
import rapgen.spool.store.SpoolStore;

/**
 * How an attempt ended.
 *
 * @param log the lines that the attempt adds to its job's log
 * @param output the spool file, if it ended as done
 */
public record Ending(
        JobState state,
        @Nullable String message,
        @Nullable Account account,
        String log,
        SpoolStore.@Nullable Output output) {
    /** Whether its spool file is split by a burst. */
    public boolean hasParts() {
        return output != null && !output.parts().isEmpty();
    }

    String event() {
        return output != null
                ? "Done: " + Wording.count(output.pages(), "page") + " for "
                        + output.order().printer() + (output.hold() == null ? "." : ", held for its warnings.")
                : state == JobState.FAILED ? "Failed: " + message : String.valueOf(message);
    }
}

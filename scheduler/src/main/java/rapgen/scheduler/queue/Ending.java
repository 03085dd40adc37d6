package rapgen.scheduler.queue;

import org.jspecify.annotations.Nullable;
import rapgen.problem.Wording;
import rapgen.spool.store.JobOutput;

/**
 * How an attempt ended.
 *
 * @param log the lines that the attempt adds to its job's log
 * @param output its spool files, if it ended as done
 */
public record Ending(
        JobState state,
        @Nullable String message,
        @Nullable AttemptSummary summary,
        String log,
        @Nullable JobOutput output) {
    /** Whether a spool file of it is split by a burst. */
    public boolean hasParts() {
        return output != null
                && output.items().stream().anyMatch(item -> !item.parts().isEmpty());
    }

    String event() {
        return output != null
                ? "Done: " + Wording.count(output.pages(), "page") + " for "
                        + Wording.list(output.items().stream()
                                .map(item -> item.order().printer())
                                .distinct()
                                .toList())
                        + (output.hold() == null ? "." : ", held for its warnings.")
                        + (output.skipped() == null ? "" : " " + output.skipped())
                : state == JobState.FAILED ? "Failed: " + message : String.valueOf(message);
    }
}

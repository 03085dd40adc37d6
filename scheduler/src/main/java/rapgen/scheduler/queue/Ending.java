package rapgen.scheduler.queue;

import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import rapgen.problem.Wording;
import rapgen.spool.store.JobOutput;

/**
 * How an attempt ended.
 *
 * @param log the lines that the attempt adds to its job's log
 * @param output its spool files, if it ended as done
 * @param batch Spring Batch's account of it, if its steps were launched and have returned
 */
public record Ending(
        JobState state,
        @Nullable String message,
        @Nullable AttemptSummary summary,
        String log,
        @Nullable JobOutput output,
        @Nullable JobExecution batch) {

    /** The end of an attempt that has left no account of itself. */
    public static Ending of(JobState state, String message) {
        return new Ending(state, message, null, "", null, null);
    }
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

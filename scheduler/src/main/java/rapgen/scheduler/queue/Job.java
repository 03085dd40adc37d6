package rapgen.scheduler.queue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.definition.start.StartRequest;
import rapgen.problem.WrongCall;

/** A job as it stands. */
public record Job(
        long id,
        String runKey,
        JobState state,
        Submission submission,
        Chain chain,
        Tries tries,
        Execution execution,
        Result result,
        DeliveryStatus delivery) {

    public static final int ANY_PORT = 0;
    public static final int USUAL_PRIORITY = 50;

    /**
     * What was asked for, by whom and when.
     *
     * @param wantedPort {@link #ANY_PORT}, or the port that it waits for
     * @param abortable whether the person who started it may cancel it
     */
    public record Submission(
            String code,
            String title,
            StartRequest request,
            String printer,
            int priority,
            int wantedPort,
            String startedBy,
            boolean abortable,
            Instant queuedAt) {}

    /**
     * Its place among the jobs of a schedule's run.
     *
     * @param afterJob the job before it, until that is done and its files are in their folders
     * @param follows the same job, for good
     */
    public record Chain(@Nullable Long afterJob, @Nullable Long follows) {}

    /**
     * How often it has been started, and where its latest attempt runs or ran.
     *
     * @param crashes how often a server has gone down under it
     */
    public record Execution(
            int attempts,
            int crashes,
            @Nullable Integer port,
            String node,
            @Nullable Instant startedAt,
            boolean cancelRequested) {}

    /** What has come of it so far. */
    public record Result(
            @Nullable Instant endedAt,
            @Nullable Long spoolId,
            @Nullable String message,
            @Nullable AttemptSummary summary) {}

    /** Whether it is still running as that attempt. */
    public boolean isStillAt(Job attempt) {
        return state == JobState.RUNNING && execution.attempts == attempt.execution.attempts;
    }

    public Job with(AttemptSummary progress) {
        return new Job(
                id,
                runKey,
                state,
                submission,
                chain,
                tries,
                execution,
                new Result(result.endedAt, result.spoolId, result.message, progress),
                delivery);
    }

    public static int checkedPriority(int priority) {
        if (priority < 0 || priority > 99) {
            throw new WrongCall("the priority must be from 0 (first) to 99 (last).");
        }
        return priority;
    }
}

package rapgen.scheduler.queue;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.definition.start.StartRequest;
import rapgen.problem.WrongCall;

/**
 * A job as it stands.
 *
 * @param wantedPort {@link #ANY_PORT}, or the port that it waits for
 * @param port where its latest attempt runs or ran
 * @param abortable whether the person who started it may cancel it
 * @param afterJob the job before it in a chain, until that is done and its files are in their folders
 * @param follows the same job, for good
 */
public record Job(
        long id,
        String runKey,
        String code,
        String title,
        JobState state,
        int priority,
        int wantedPort,
        @Nullable Integer port,
        String node,
        String printer,
        StartRequest request,
        String startedBy,
        boolean abortable,
        @Nullable Long afterJob,
        @Nullable Long follows,
        Tries tries,
        int attempts,
        int crashes,
        boolean cancelRequested,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Long spoolId,
        @Nullable String message,
        @Nullable AttemptSummary summary,
        DeliveryStatus delivery) {
    public static final int ANY_PORT = 0;
    public static final int USUAL_PRIORITY = 50;

    /** Whether it is still running as that attempt. */
    public boolean isStillAt(Job attempt) {
        return state == JobState.RUNNING && attempts == attempt.attempts;
    }

    public Job with(AttemptSummary progress) {
        return new Job(
                id,
                runKey,
                code,
                title,
                state,
                priority,
                wantedPort,
                port,
                node,
                printer,
                request,
                startedBy,
                abortable,
                afterJob,
                follows,
                tries,
                attempts,
                crashes,
                cancelRequested,
                queuedAt,
                startedAt,
                endedAt,
                spoolId,
                message,
                progress,
                delivery);
    }

    public static int checkedPriority(int priority) {
        if (priority < 0 || priority > 99) {
            throw new WrongCall("the priority must be from 0 (first) to 99 (last).");
        }
        return priority;
    }
}

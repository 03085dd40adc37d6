package rapgen.scheduler.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.Job;

/**
 * Something that an operator should know. A webhook gets it as JSON.
 *
 * @param event job-failed, output-held, schedule-failed or schedule-late
 * @param text the subject and the message together, which is the member that chat services show
 */
public record Alert(
        String event,
        String subject,
        String message,
        String text,
        String at,
        @Nullable Long jobId,
        @Nullable String code,
        @Nullable String schedule) {
    static Alert ofFailed(Job job) {
        return ofJob("job-failed", job, "failed", String.valueOf(job.message()));
    }

    static Alert ofHeld(Job job, String why) {
        return ofJob("output-held", job, "waits for an operator in spool file " + job.spoolId(), why);
    }

    private static Alert ofJob(String event, Job job, String what, String message) {
        String subject = "Job " + job.id() + " (" + job.code() + ", " + job.title() + ") " + what;
        return new Alert(
                event,
                subject,
                message,
                subject + ": " + message,
                String.valueOf(job.endedAt()),
                job.id(),
                job.code(),
                null);
    }

    public static Alert ofSchedule(String event, String schedule, String what, String message, Instant at) {
        String subject = "Schedule " + schedule + " " + what;
        return new Alert(event, subject, message, subject + ". " + message, at.toString(), null, null, schedule);
    }
}

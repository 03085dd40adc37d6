package rapgen.scheduler.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.Job;

/**
 * Something that an operator should know. A webhook gets it as JSON.
 *
 * @param event job-failed, schedule-failed or schedule-late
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
        String subject = "Job " + job.id() + " (" + job.code() + ", " + job.title() + ") failed";
        String message = String.valueOf(job.message());
        return new Alert(
                "job-failed",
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

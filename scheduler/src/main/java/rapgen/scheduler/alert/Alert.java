package rapgen.scheduler.alert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.Job;

/**
 * Something that an operator should know. A webhook gets it as JSON.
 *
 * @param event such as job-failed; the manual lists them
 * @param text the subject, the message and the link together, which is the member that chat services show
 * @param link the page on which to deal with it: a path while the alert waits, and a whole address when it is sent
 */
public record Alert(
        String event,
        String subject,
        String message,
        String text,
        String at,
        @Nullable Long jobId,
        @Nullable String code,
        @Nullable String schedule,
        @Nullable String printer,
        @Nullable String link) {
    static Alert ofFailed(Job job) {
        return ofJob(
                "job-failed",
                job.id(),
                job.submission().code(),
                job.submission().title(),
                "failed",
                String.valueOf(job.result().message()),
                requireNonNull(job.result().endedAt()));
    }

    static Alert ofJob(String event, long job, String code, String title, String what, String message, Instant at) {
        String subject = "Job " + job + " (" + code + ", " + title + ") " + what;
        return new Alert(
                event,
                subject,
                message,
                subject + ": " + message,
                at.toString(),
                job,
                code,
                null,
                null,
                "/jobs/" + job);
    }

    static Alert ofPrinter(String printer, String message, Instant at) {
        String subject = "Printer " + printer + " is down";
        return new Alert(
                "printer-down",
                subject,
                message,
                subject + ". " + message,
                at.toString(),
                null,
                null,
                null,
                printer,
                "/printers");
    }

    public static Alert ofSchedule(String event, String schedule, String what, String message, Instant at) {
        String subject = "Schedule " + schedule + " " + what;
        return new Alert(
                event,
                subject,
                message,
                subject + ". " + message,
                at.toString(),
                null,
                null,
                schedule,
                null,
                "/schedules/" + URLEncoder.encode(schedule, UTF_8));
    }

    public static Alert ofSummary(String subject, String message, Instant at) {
        return new Alert(
                "summary", subject, message, subject + ". " + message, at.toString(), null, null, null, null, "/");
    }

    /** As it is sent by a server with this address. One that version 1.0.0 saved has no path. */
    Alert from(String server) {
        String address = server + Objects.requireNonNullElse(link, "/");
        return new Alert(event, subject, message, text + "\n" + address, at, jobId, code, schedule, printer, address);
    }
}

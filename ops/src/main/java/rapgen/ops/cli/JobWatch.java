package rapgen.ops.cli;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import rapgen.ops.api.DeliveryCounts;
import rapgen.ops.client.ServerClient;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.DeliveryState;
import tools.jackson.databind.JsonNode;

/** Waits for a job, and puts its outcome into words. */
final class JobWatch {
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private JobWatch() {}

    static JsonNode untilEnded(Supplier<ServerClient> server, JsonNode queued) {
        return until(job -> state(job).hasEnded(), server, queued);
    }

    static JsonNode untilDelivered(Supplier<ServerClient> server, JsonNode queued) {
        return until(job -> state(job).hasEnded() && delivery(job) != DeliveryState.PENDING, server, queued);
    }

    /** It waits through a restart of the server, which may come back at another address. */
    private static JsonNode until(Predicate<JsonNode> over, Supplier<ServerClient> server, JsonNode queued) {
        JsonNode job = queued;
        long lastAnswer = System.nanoTime();
        for (long pause = TimeUnit.MILLISECONDS.toNanos(10);
                !over.test(job);
                pause = Math.min(pause * 3 / 2, LONGEST_PAUSE.toNanos())) {
            LockSupport.parkNanos(pause);
            try {
                job = server.get().get("/api/jobs/" + Terminal.text(job, "id"));
                lastAnswer = System.nanoTime();
            } catch (ServerClient.Away e) {
                if (System.nanoTime() - lastAnswer > PATIENCE.toNanos()) {
                    throw e;
                }
            }
        }
        return job;
    }

    static void requireDone(JsonNode job) {
        Terminal.warnBefore(
                state(job) == JobState.DONE ? "" : Terminal.text(job, "message"),
                job.path("warnings").valueStream().map(JsonNode::asString).toList());
        if (state(job) != JobState.DONE) {
            throw new RunFailure("job " + Terminal.text(job, "id")
                    + (state(job) == JobState.FAILED ? " failed: " : " did not run to its end. ")
                    + Terminal.text(job, "message"));
        }
    }

    static void requireDelivered(JsonNode job) {
        if (delivery(job) == DeliveryState.UNDELIVERED) {
            String id = Terminal.text(job, "id");
            throw new RunFailure("job " + id + " is done, but not all of it has arrived. "
                    + Terminal.text(job, "deliveryReason") + "\nList what is missing: rapgen spool --job " + id
                    + " --delivery undelivered");
        }
    }

    /** Of a job or a schedule's run: the counts and the first reason. Empty if there is nothing to say. */
    static String deliveryNote(JsonNode job) {
        return (counted(job) + " "
                        + Terminal.text(job, "deliveryReason")
                                .lines()
                                .findFirst()
                                .orElse(""))
                .strip();
    }

    private static String counted(JsonNode job) {
        JsonNode files = job.path("deliveryCounts");
        String words = new DeliveryCounts(
                        files.path("pending").asInt(),
                        files.path("delivered").asInt(),
                        files.path("undelivered").asInt())
                .inWords();
        return words.isEmpty() ? "" : words + ".";
    }

    private static DeliveryState delivery(JsonNode job) {
        return DeliveryState.parse(Terminal.text(job, "delivery"));
    }

    static String summary(JsonNode job) {
        String start = "Job " + Terminal.text(job, "id") + " (" + Terminal.text(job, "title")
                + (state(job) == JobState.FAILED ? ") has " : ") is ") + state(job);
        return state(job) == JobState.DONE
                ? start + ": "
                        + Wording.count(job.path("progress").path("pages").asLong(), "page") + " in spool file "
                        + Terminal.text(job, "spoolId") + "."
                        + (delivery(job) == DeliveryState.NONE ? " " + deliveryNote(job) : "\n" + counted(job))
                                .stripTrailing()
                : start + ".";
    }

    static String progress(JsonNode progress) {
        if (!progress.isObject()) {
            return "";
        }
        long pages = progress.path("pages").asLong();
        return Terminal.text(progress, "pass") + ": " + Terminal.text(progress, "read") + " read, "
                + Terminal.text(progress, "selected") + " selected"
                + (pages > 0 ? ", " + Wording.count(pages, "page") : "");
    }

    static JobState state(JsonNode job) {
        return JobState.parse(Terminal.text(job, "state"));
    }
}

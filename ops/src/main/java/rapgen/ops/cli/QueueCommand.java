package rapgen.ops.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rapgen.config.printer.Deliver;
import rapgen.ops.api.JobBody;
import rapgen.ops.client.ServerClient;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.queue.Job;
import tools.jackson.databind.JsonNode;

/** {@code rapgen queue}. */
@Command(description = "Send a job to the server.")
final class QueueCommand implements Runnable {
    @Option(
            names = "--start",
            paramLabel = "Q|Y|N",
            description = "Q for any port (the default), Y for the system's port, or a port's number.")
    String port = "Q";

    @Option(names = "--priority", paramLabel = "N", description = "0 (first) to 99 (last); 50 by default.")
    int priority = Job.USUAL_PRIORITY;

    @Option(names = "--hold", description = "Hold the job until it is released.")
    boolean hold;

    @Option(names = "--wait", description = "Wait for its end, and exit with 1 unless it is done.")
    boolean wait;

    @Option(
            names = "--wait-delivered",
            description = "Also wait for its delivery, and exit with 1 unless all has arrived.")
    boolean waitDelivered;

    @Option(
            names = "--deliver",
            paramLabel = "ENTRY",
            description = "Who gets it: 'to: ann@example.org, format: pdf'. Repeat it for each spool file.")
    List<String> deliver = new ArrayList<>();

    @Option(
            names = "--if-empty",
            paramLabel = "send|skip",
            description = "With skip, send nothing if no record is selected.")
    @Nullable
    String ifEmpty;

    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            description = "Make no second job if this key was sent before.")
    @Nullable
    String key;

    @Option(
            names = "--entry-password",
            paramLabel = "PASSWORD",
            description = "That of a selector entry before the report. Repeat it for each.")
    List<String> entryPasswords = new ArrayList<>();

    @Mixin
    StartOptions start;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        JobBody body = JobBody.of(
                new JobOrder(
                        start.code(),
                        StartAnswer.ofJob(port),
                        priority,
                        hold,
                        start.request()
                                .withDelivery(
                                        deliver.stream().map(Deliver::parse).toList(), ifEmpty)),
                Stream.concat(start.passwords().stream(), entryPasswords.stream())
                        .toList());
        JsonNode queued = client.connect()
                .post("/api/jobs", body, key == null ? Map.of() : Map.of("Idempotency-Key", ServerClient.encoded(key)));
        JsonNode job = waitDelivered
                ? JobWatch.untilDelivered(client::connect, queued)
                : wait ? JobWatch.untilEnded(client::connect, queued) : queued;
        client.print(job, answer -> Terminal.say(JobWatch.summary(answer)));
        if (wait || waitDelivered) {
            JobWatch.requireDone(job);
        }
        if (waitDelivered) {
            JobWatch.requireDelivered(job);
        }
    }
}

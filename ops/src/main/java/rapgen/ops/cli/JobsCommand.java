package rapgen.ops.cli;

import static java.util.stream.Collectors.joining;

import java.io.Console;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import rapgen.problem.Wording;
import rapgen.scheduler.queue.JobState;
import tools.jackson.databind.JsonNode;

/** {@code rapgen jobs}. */
@Command(description = "List jobs, newest first, and control them.")
final class JobsCommand implements Runnable {
    @Option(names = "--state", description = "Only queued, held, running, done, failed or cancelled jobs.")
    String state = "";

    @Option(names = "--delivery", description = "Only jobs whose delivery is none, pending, delivered or undelivered.")
    String delivery = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many to list: 50 by default, up to 1000.")
    int limit = 50;

    @Option(names = "--after", paramLabel = "ID", description = "Go on with the jobs that are older than this one.")
    long after = Long.MAX_VALUE;

    @Mixin
    SearchOptions search;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(
                client.connect()
                        .get("/api/jobs?state=" + ServerClient.encoded(state) + "&delivery="
                                + ServerClient.encoded(delivery) + "&limit=" + limit + "&after=" + after
                                + search.inQuery()),
                answer -> {
                    Terminal.table(
                            List.of(
                                    "JOB",
                                    "CODE",
                                    "REPORT",
                                    "STATE",
                                    "PRI",
                                    "PORT",
                                    "QUEUED",
                                    "SPOOL",
                                    "DELIVERY",
                                    "NOTE"),
                            answer.path("items").valueStream().map(JobsCommand::row));
                    if (answer.hasNonNull("next")) {
                        Terminal.error(
                                "There are more. Add --after " + Terminal.text(answer, "next") + " to see them.");
                    }
                });
    }

    private static List<String> row(JsonNode job) {
        String note = JobWatch.state(job) == JobState.RUNNING
                ? JobWatch.progress(job.path("progress"))
                : job.hasNonNull("afterJob")
                        ? "after job " + Terminal.text(job, "afterJob")
                        : job.path("deliveryCounts").path("undelivered").asInt() > 0
                                ? JobWatch.deliveryNote(job)
                                : Terminal.text(job, "message")
                                        .lines()
                                        .findFirst()
                                        .orElse("");
        return List.of(
                Terminal.text(job, "id"),
                Terminal.text(job, "code"),
                Terminal.text(job, "title"),
                Terminal.text(job, "state"),
                Terminal.text(job, "priority"),
                Terminal.text(job, "port"),
                Terminal.time(job, "queuedAt"),
                Terminal.text(job, "spoolId"),
                Terminal.text(job, "delivery"),
                note);
    }

    @Command(description = "Show a job, with its warnings and its log.")
    void show(@Parameters(paramLabel = "ID") long id) {
        ServerClient server = client.connect();
        client.print(server.get("/api/jobs/" + id), job -> {
            Terminal.say(JobWatch.summary(job));
            if (job.path("deliveryCounts").path("undelivered").asInt() > 0) {
                Terminal.say(Terminal.text(job, "deliveryReason"));
            }
            job.path("warnings").forEach(warning -> Terminal.say("Warning: " + warning.asString()));
            job.path("inputs").forEach(input -> Terminal.say("Input: " + described(input)));
            changes(job)
                    .ifPresent(changes -> Terminal.say(
                            changes + " To use today's: " + Shell.program() + " jobs retry " + id + " --current"));
            server.get("/api/jobs/" + id + "/log")
                    .path("items")
                    .forEach(line -> Terminal.say(Terminal.time(line, "at") + "  " + Terminal.text(line, "text")));
        });
    }

    private static String described(JsonNode input) {
        return Terminal.text(input, "name")
                + (input.hasNonNull("bytes")
                        ? ", " + Wording.count(input.path("bytes").asLong(), "byte") + ", changed "
                                + Terminal.time(input, "modifiedAt")
                        : "")
                + (input.hasNonNull("records")
                        ? ", " + Wording.count(input.path("records").asLong(), "record")
                        : ", not read to its end");
    }

    private static Optional<String> changes(JsonNode job) {
        return Optional.of(job.path("changedDefinitions"))
                .filter(paths -> !paths.isEmpty())
                .map(paths -> "Changed since the job was queued: "
                        + paths.valueStream().map(JsonNode::asString).collect(joining(", ")) + ".");
    }

    @Command(description = "Keep a queued job from starting.")
    void hold(@Parameters(paramLabel = "ID") long id) {
        control(id, "hold", Map.of());
    }

    @Command(description = "Let a held job start.")
    void release(@Parameters(paramLabel = "ID") long id) {
        control(id, "release", Map.of());
    }

    @Command(description = "Give a waiting job another priority.")
    void priority(@Parameters(paramLabel = "ID") long id, @Parameters(paramLabel = "PRIORITY") int priority) {
        control(id, "priority", Map.of("priority", priority));
    }

    @Command(description = "Cancel a waiting or running job.")
    void cancel(@Parameters(paramLabel = "ID") long id) {
        control(id, "cancel", Map.of());
    }

    @Command(description = "Queue a failed or cancelled job again, and the rest of its chain.")
    void retry(
            @Parameters(paramLabel = "ID") long id,
            @Option(names = "--current", description = "Use today's definitions, not those that it was queued with.")
                    boolean current,
            @Option(names = "--force", description = "Run it though an earlier job of its chain has not run.")
                    boolean force,
            @Option(
                            names = "--password",
                            defaultValue = "${env:RAPGEN_PASSWORD:-}",
                            description = "The report's password. Also RAPGEN_PASSWORD.")
                    String password) {
        boolean todays = current
                || changes(client.connect().get("/api/jobs/" + id))
                        .filter(JobsCommand::choosesTodays)
                        .isPresent();
        Map<String, Object> body =
                new HashMap<>(Map.of("definitions", todays ? "current" : "original", "force", force));
        if (!password.isEmpty()) {
            body.put("password", password);
        }
        control(id, "retry", body);
    }

    /** A person is asked. A program gets the definitions that it has always got, and is told. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean choosesTodays(String changes) {
        Console console = System.console();
        if (console == null) {
            Terminal.warn(changes + " It is retried as it was; --current takes today's definitions.");
            return false;
        }
        String answer = console.readLine("%s%nRetry with today's definitions? [Y/n] ", changes);
        return answer != null && !answer.strip().matches("(?i)no?");
    }

    private void control(long id, String action, Map<String, Object> body) {
        client.print(
                client.connect().post("/api/jobs/" + id + "/" + action, body),
                job -> Terminal.say(JobWatch.summary(job)));
    }
}

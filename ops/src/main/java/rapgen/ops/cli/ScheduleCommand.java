package rapgen.ops.cli;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.scheduler.schedule.ScheduleFiles;
import rapgen.scheduler.timetable.Timetable;
import tools.jackson.databind.JsonNode;

/** {@code rapgen schedule}. */
@Command(description = "List the schedules, and control them.")
final class ScheduleCommand implements Runnable {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
    private static final int MOST_TIMES = 10_000;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(
                client.connect().get("/api/schedules"),
                answer -> table(answer.path("items").valueStream().toList()));
    }

    @Command(description = "Print a schedule's coming times. This needs no server.")
    void next(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--after",
                            paramLabel = "INSTANT",
                            description = "Such as 2027-03-27T00:00:00Z. By default now.")
                    @Nullable
                    OffsetDateTime after,
            @Option(names = "--count", paramLabel = "N", defaultValue = "5", description = "How many; 5 by default.")
                    int count) {
        if (count < 1 || count > MOST_TIMES || (after != null && (after.getYear() < 1900 || after.getYear() > 9000))) {
            throw new WrongCall("the count must be from 1 to " + MOST_TIMES + ", and the year from 1900 to 9000.");
        }
        Timetable timetable = new ScheduleFiles(client.home.open()).named(name).timetable();
        timetable
                .after(after == null ? Clock.systemUTC().instant() : after.toInstant())
                .limit(count)
                .forEach(time -> Terminal.say(TIME.format(time.atZone(timetable.zone()))));
    }

    @Command(description = "List what became of a schedule's latest planned times.")
    void runs(@Parameters(paramLabel = "NAME") String name) {
        client.print(
                client.connect().get(path(name) + "/runs?limit=50"),
                answer -> runTable(answer.path("items").valueStream()));
    }

    @Command(description = "Stop a schedule from running. The times that pass are not made up for.")
    void pause(@Parameters(paramLabel = "NAME") String name) {
        client.print(client.connect().post(path(name) + "/pause", Map.of()), schedule -> table(List.of(schedule)));
    }

    @Command(description = "Let a paused schedule run again.")
    void resume(@Parameters(paramLabel = "NAME") String name) {
        client.print(client.connect().post(path(name) + "/resume", Map.of()), schedule -> table(List.of(schedule)));
    }

    @Command(name = "run", description = "Run a schedule now, or once for each planned time of some days.")
    void runNow(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--from", paramLabel = "DAY", description = "The first day to make up for.") @Nullable
                    String from,
            @Option(names = "--to", paramLabel = "DAY", description = "The last day; by default the first.") @Nullable
                    String to) {
        if (from != null) {
            control(name, "run", Map.of("from", from, "to", Objects.requireNonNullElse(to, from)));
            return;
        }
        if (to != null) {
            throw new WrongCall("--to needs --from.");
        }
        JsonNode run = client.connect().post(path(name) + "/run", Map.of());
        client.print(run, answer -> runTable(Stream.of(answer)));
        if (Terminal.text(run, "state").equals("failed")) {
            throw new RunFailure(Terminal.text(run, "message"));
        }
    }

    @Command(description = "Take up a run that was missed or skipped, or could not start.")
    void retry(
            @Parameters(paramLabel = "NAME") String name,
            @Parameters(paramLabel = "RUN") long run,
            @Option(
                            names = "--force",
                            description = "Start without waiting for the input. This also starts a run that waits.")
                    boolean force) {
        control(name, "retry", Map.of("run", run, "force", force));
    }

    @Command(description = "Cancel a run that waits, or all of them.")
    void cancel(
            @Parameters(paramLabel = "NAME") String name,
            @Parameters(paramLabel = "RUN", arity = "0..1") @Nullable Long run) {
        control(name, "cancel", run == null ? Map.of() : Map.of("run", run));
    }

    @Command(description = "Print a schedule's days off in the coming year. This needs no server.")
    void holidays(@Parameters(paramLabel = "NAME") String name) {
        Timetable timetable = new ScheduleFiles(client.home.open()).named(name).timetable();
        timetable
                .holidays()
                .inYearFrom(LocalDate.now(Clock.system(timetable.zone())))
                .forEach(day -> Terminal.say(day.date() + "  " + day.name()));
    }

    private void control(String name, String action, Map<String, Object> body) {
        client.print(
                client.connect().post(path(name) + "/" + action, body),
                answer -> runTable(answer.path("items").valueStream()));
    }

    private static String path(String name) {
        return "/api/schedules/" + ServerClient.encoded(name);
    }

    private static void table(List<JsonNode> schedules) {
        Terminal.table(
                List.of(
                        "SCHEDULE",
                        "STATE",
                        "RUNS",
                        "TIMES",
                        "ZONE",
                        "NEXT",
                        "LAST RUN",
                        "LAST DONE",
                        "DELIVERY",
                        "IN WORDS"),
                schedules.stream()
                        .map(schedule -> List.of(
                                Terminal.text(schedule, "name"),
                                Terminal.text(schedule, "state"),
                                joined(schedule.path("run")),
                                Terminal.text(schedule, "times"),
                                Terminal.text(schedule, "zone"),
                                Terminal.time(schedule, "nextAt"),
                                Terminal.text(schedule.path("lastRun"), "state"),
                                Terminal.time(schedule, "lastSuccessAt"),
                                Terminal.text(schedule.path("lastRun"), "delivery"),
                                String.join(
                                                ", ",
                                                schedule.path("reports")
                                                        .valueStream()
                                                        .map(JsonNode::asString)
                                                        .toList())
                                        + ": " + Terminal.text(schedule, "inWords"))));
        schedules.stream()
                .filter(schedule -> schedule.hasNonNull("problem"))
                .forEach(schedule -> Terminal.warn(Terminal.text(schedule, "problem")));
    }

    private static void runTable(Stream<JsonNode> runs) {
        Terminal.table(
                List.of("PLANNED", "STATE", "JOBS", "ENDED", "DELIVERY", "RUN", "NOTE"),
                runs.map(run -> List.of(
                        Terminal.time(run, "plannedAt"),
                        Terminal.text(run, "state"),
                        joined(run.path("jobIds")),
                        Terminal.time(run, "endedAt"),
                        Terminal.text(run, "delivery"),
                        Terminal.text(run, "id"),
                        (Terminal.text(run, "file") + " " + Terminal.text(run, "message") + " "
                                        + JobWatch.deliveryNote(run))
                                .strip())));
    }

    private static String joined(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).collect(joining(" "));
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.disk.Disk;
import tools.jackson.databind.JsonNode;

/** Schedules that fire into the queue of a real server, and the alerts about them. */
class SchedulesTest {
    @TempDir
    static Path folder;

    static Homes home;
    static RunningServer server;
    static GreenMail mail;
    static HttpServer webhook;
    static final List<JsonNode> POSTED = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void serve() throws IOException {
        mail = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
        mail.start();
        AtomicBoolean first = new AtomicBoolean(true);
        webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        webhook.createContext("/", exchange -> {
            // It refuses the first alert, which must then come again.
            boolean refuses = first.getAndSet(false);
            JsonNode alert =
                    RunningServer.JSON.readTree(exchange.getRequestBody().readAllBytes());
            if (!refuses) {
                POSTED.add(alert);
            }
            exchange.sendResponseHeaders(refuses ? 500 : 204, -1);
            exchange.close();
        });
        webhook.start();
        home = Homes.usual(folder, 2).write("rapgen.yaml", """
                phantom-ports: 2
                mail: {host: 127.0.0.1, port: %d, from: rapgen@example.org}
                alerts: {mail: night@example.org, webhook: "http://127.0.0.1:%d/"}
                """.formatted(
                        mail.getSmtp().getPort(), webhook.getAddress().getPort()));
        server = RunningServer.on(home);
    }

    @AfterEach
    void removeSchedules() throws IOException {
        Disk.deleteFolder(folder.resolve("schedules"));
        RunningServer.soon().until(() -> server.items("/api/schedules").isEmpty());
    }

    @AfterAll
    static void stop() {
        server.close();
        mail.stop();
        webhook.stop(0);
    }

    private static void define(String name, String yaml) {
        home.write("schedules/" + name + ".yaml", yaml);
        RunningServer.soon().until(() -> server.get("/api/schedules/" + name).status() == 200);
    }

    /** Waits for so many runs in a state, and gives them, oldest first. */
    private static List<JsonNode> awaitRuns(String name, String state, int count) {
        return RunningServer.soon()
                .until(
                        () -> server.items("/api/schedules/" + name + "/runs").stream()
                                .filter(run -> run.path("state").asString().equals(state))
                                .sorted(Comparator.comparing(
                                        run -> run.path("id").asLong()))
                                .toList(),
                        runs -> runs.size() >= count);
    }

    @Test
    void a_chain_fires_into_the_queue_in_order_with_its_parameters_and_dates() {
        home.report(
                4,
                "name: Dated\nfile: TI\nstart-data: [{name: least, format: '3,'}]\nselect: amount > least\ncolumns: ['#PD', id]");
        define(
                "chain",
                "run: ['090104', '090101']\nevery: 1s\nzone: Pacific/Auckland\nas-of: yesterday\npriority: 7\ndata: {least: 25}");

        JsonNode run = awaitRuns("chain", "done", 2).get(0);

        LocalDate day =
                LocalDate.ofInstant(Instant.parse(run.path("plannedAt").asString()), ZoneId.of("Pacific/Auckland"));
        JsonNode first = server.job(run.path("jobIds").path(0).asLong());
        assertThat(server.output(first.path("id").asLong(), "csv")).isEqualTo("#PD,id\n" + day.minusDays(1) + ",3\n");
        assertThat(first.path("priority").asInt()).isEqualTo(7);
        assertThat(server.job(run.path("jobIds").path(1).asLong())
                        .path("startedAt")
                        .asString())
                .isGreaterThan(first.path("endedAt").asString());
        RunningServer.soon()
                .untilAsserted(
                        () -> assertThat(server.get("/actuator/prometheus").text())
                                .containsPattern("rapgen_schedule_last_success_seconds\\{schedule=\"chain\"} [1-9]"));
    }

    @Test
    void a_failure_stops_the_rest_of_a_chain_and_is_told_by_mail_and_webhook() {
        define("broken-chain", "run: ['090103', '090101']\ncron: '0 0 29 2 *'");

        assertThat(home.rapgen("schedule", "run", "broken-chain").ok()).contains("Started by admin.");

        JsonNode run = awaitRuns("broken-chain", "failed", 1).get(0);
        long failed = run.path("jobIds").path(0).asLong();
        assertThat(server.awaitState(run.path("jobIds").path(1).asLong(), "cancelled")
                        .path("message")
                        .asString())
                .isEqualTo("Not run, because job " + failed + " before it failed.");
        RunningServer.soon().untilAsserted(() -> {
            assertThat(POSTED)
                    .filteredOn(alert -> alert.path("jobId").asLong(0) == failed)
                    .singleElement()
                    .asString()
                    .contains("job-failed", "late.csv is missing", server.url() + "/jobs/" + failed);
            assertThat(subjects()).contains("rapgen: Job " + failed + " (090103, Late) failed");
        });
    }

    @Test
    void output_that_is_held_for_a_warning_is_told_of_and_the_chain_goes_on() {
        home.report(5, "name: Doubtful\nfile: TI\ncolumns: [id]\non-warning: hold\ncalc: {last: 'WARN \"Odd\"'}");
        define("doubtful", "run: ['090105', '090101']\ncron: '0 0 29 2 *'");

        server.post("/api/schedules/doubtful/run").ok();

        long job =
                awaitRuns("doubtful", "done", 1).get(0).path("jobIds").path(0).asLong();
        String file = "/api/spool/" + server.job(job).path("spoolId");
        assertThat(server.get(file).ok().path("state").asString()).isEqualTo("held");
        assertThat(server.job(job).path("warnings").toString()).contains("was held, for an operator to release");
        RunningServer.soon()
                .untilAsserted(() -> assertThat(POSTED)
                        .filteredOn(alert -> alert.path("jobId").asLong(0) == job)
                        .singleElement()
                        .asString()
                        .contains("output-held", "Odd (1 time)."));
        assertThat(server.post(file + "/release").ok().path("state").asString()).isEqualTo("stored");
    }

    @Test
    void a_schedule_is_paused_resumed_and_changed_and_the_commands_name_what_is_wrong_with_it() {
        define("edited", "run: '090101'\ncron: '0 0 29 2 *'");
        assertThat(home.rapgen("schedule", "pause", "edited").ok()).contains("paused");
        assertThat(server.post("/api/schedules/edited/resume")
                        .ok()
                        .path("state")
                        .asString())
                .isEqualTo("active");
        home.write("schedules/edited.yaml", "run: '090101'\nevery: 1s");
        awaitRuns("edited", "done", 1);

        home.write("schedules/edited.yaml", "run: '090177'\nevery: 1h");
        RunningServer.soon()
                .until(() -> server.get("/api/schedules/edited").ok().hasNonNull("problem"));

        assertThat(home.rapgen("schedule").err()).contains("schedules/edited.yaml:1:6: there is no report 77");
        assertThat(home.rapgen("check").failedWith(2)).contains("schedules/edited.yaml:1:6: there is no report 77");
    }

    @Test
    void an_operator_cancels_a_run_that_waits_forces_it_and_acknowledges_its_failure() {
        define("awaited", "run: '090103'\ncron: '0 0 29 2 *'\nwait-for: {}");
        long run = server.post("/api/schedules/awaited/run").ok().path("id").asLong();

        home.rapgen("schedule", "cancel", "awaited", run).ok();
        assertThat(awaitRuns("awaited", "failed", 1).get(0).path("jobIds")).isEmpty();
        home.rapgen("schedule", "retry", "awaited", run, "--force").ok();
        long job = awaitRuns("awaited", "failed", 1).get(0).at("/jobIds/0").asLong();
        assertThat(server.job(job).path("message").asString()).contains("late.csv is missing");

        String trouble = "job-" + job + "-1";
        assertThat(home.rapgen("troubles").out()).contains(trouble);
        assertThat(home.rapgen("troubles", "acknowledge", "--all").ok()).doesNotContain(trouble);
    }

    private static List<String> subjects() throws MessagingException {
        List<String> subjects = new ArrayList<>();
        for (var message : mail.getReceivedMessages()) {
            subjects.add(message.getSubject());
        }
        return subjects;
    }
}

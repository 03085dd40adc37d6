package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The queue and its phantom ports, on one server with two ports. Each test leaves it idle. */
class QueueTest {
    @TempDir
    static Path folder;

    static Homes home;
    static RunningServer server;

    @BeforeAll
    static void serve() {
        home = Homes.usual(folder, 2)
                .write("rapgen.yaml", "phantom-ports: 2\nlimits: {queue-length: 60}")
                .write("systems/01/system.yaml", "name: Tests\nphantom-port: 2")
                .report(4, Homes.endless("max-running: 1"))
                .report(5, Homes.endless("timeout: 1s"))
                .report(6, "name: Medium\nfile: MA\nsort: [id DESC]\ncolumns: [id, amount]\ntotals: [amount]");
        server = RunningServer.on(home);
    }

    @AfterEach
    void leaveIdle() {
        for (String state : List.of("held", "queued", "running")) {
            server.items("/api/jobs?state=" + state)
                    .forEach(job -> server.post("/api/jobs/" + job.path("id") + "/cancel"));
        }
        RunningServer.soon().until(() -> running().isEmpty());
        server.post("/api/ports/count", "{'count': 2}").ok();
        Stream.of("resume", "1/resume", "2/resume")
                .forEach(action -> server.post("/api/ports/" + action).ok());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<JsonNode> running() {
        return server.items("/api/jobs?state=running");
    }

    private static List<Long> inOrderOfStart(Long... jobs) {
        return Stream.of(jobs)
                .sorted(Comparator.comparing(
                        job -> server.awaitState(job, "done").path("startedAt").asString()))
                .toList();
    }

    private static long busyWith(String code, String... members) {
        return server.awaitState(server.queue(code, members), "running")
                .path("id")
                .asLong();
    }

    private static JsonNode act(long job, String action) {
        return server.post("/api/jobs/" + job + "/" + action).ok();
    }

    @Test
    void the_lower_priority_number_runs_first_then_the_older_and_a_held_job_keeps_its_place() {
        server.post("/api/ports/count", "{'count': 1}").ok();
        server.post("/api/ports/drain").ok();
        long held = server.queue(Homes.TINY, "'hold': true");
        long late = server.queue(Homes.TINY, "'priority': 90");
        long usual = server.queue(Homes.TINY);
        long urgent = server.queue(Homes.TINY, "'priority': 10");
        long raised = server.queue(Homes.TINY, "'priority': 99");
        long forThePort = server.queue(Homes.TINY, "'start': 1", "'priority': 99");
        server.post("/api/jobs/" + raised + "/priority", "{'priority': 5}").ok();
        act(held, "release");
        server.post("/api/ports/resume").ok();

        assertThat(inOrderOfStart(held, late, usual, urgent, raised, forThePort))
                .containsExactly(forThePort, raised, urgent, held, usual, late);
    }

    @Test
    void there_are_never_more_jobs_than_ports_nor_two_on_a_port() {
        List<JsonNode> jobs = Stream.generate(() -> server.queue("090106")).limit(12).toList().stream()
                .map(job -> server.awaitState(job, "done"))
                .toList();

        Map<Integer, List<JsonNode>> byPort = jobs.stream()
                .sorted(Comparator.comparing(job -> job.path("startedAt").asString()))
                .collect(Collectors.groupingBy(job -> job.path("port").asInt()));
        assertThat(byPort).containsOnlyKeys(1, 2);
        byPort.values()
                .forEach(onPort -> assertThat(onPort.stream()
                                .flatMap(job -> Stream.of(
                                        job.path("startedAt").asString(),
                                        job.path("endedAt").asString()))
                                .toList())
                        .isSorted());
    }

    @Test
    void a_job_that_names_a_port_waits_for_it_while_others_pass() {
        long blocker = busyWith(Homes.ENDLESS, "'start': 2");
        long onDefaultPort = server.queue(Homes.TINY, "'start': 'Y'");

        assertThat(server.awaitState(server.queue(Homes.TINY), "done")
                        .path("port")
                        .asInt())
                .isEqualTo(1);
        assertThat(server.state(onDefaultPort)).isEqualTo("queued");
        act(blocker, "cancel");
        assertThat(server.awaitState(onDefaultPort, "done").path("port").asInt())
                .isEqualTo(2);
    }

    @Test
    void cancelling_under_load_stops_the_work_frees_the_port_and_leaves_nothing() {
        List<String> spooled = home.list("var/spool");
        List<Long> jobs =
                Stream.generate(() -> server.queue(Homes.ENDLESS)).limit(10).toList();
        RunningServer.soon().until(() -> running().size() == 2);

        jobs.parallelStream().forEach(job -> act(job, "cancel"));

        jobs.forEach(job -> assertThat(
                        server.awaitState(job, "cancelled").path("message").asString())
                .startsWith("Cancelled"));
        RunningServer.soon()
                .until(() -> server.items("/api/ports").stream()
                        .allMatch(port -> port.path("state").asString().equals("idle")));
        assertThat(home.list("var/sortwork")).isEmpty();
        assertThat(home.list("var/spool")).isEqualTo(spooled);
        assertThat(server.output(server.queue(Homes.TINY), "csv")).contains("30.30");
    }

    @Test
    void progress_is_live_even_within_a_slow_block() {
        home.write("lu/0/some.csv", "id,amount\n" + "1,1.00\n".repeat(20_000))
                .table("SO", "some.csv", "indexes: {1: '\"all\"'}")
                .report(20, Homes.endless("").replace("EACH AL", "EACH SO"));
        long job = busyWith("090120");

        RunningServer.soon()
                .until(() -> server.job(job).path("progress").path("read").asLong() > 0);
        assertThat(server.job(job).path("progress").path("pass").asString()).isEqualTo("read");
        assertThat(home.rapgen("ports").ok()).containsPattern("running +" + job + " +090120 +read: ");
    }

    @Test
    void max_running_caps_one_report_and_blocks_no_other() {
        long first = busyWith("090104");
        long second = server.queue("090104", "'priority': 0");

        server.awaitState(server.queue(Homes.TINY), "done");
        assertThat(server.state(second)).isEqualTo("queued");
        act(first, "cancel");
        server.awaitState(second, "running");
    }

    @Test
    void a_drain_that_waits_returns_when_the_running_job_has_ended_and_starts_no_other() {
        long running = busyWith(Homes.ENDLESS);
        CompletableFuture<Program.Result> drain = CompletableFuture.supplyAsync(
                () -> home.rapgen("ports", "drain", "--wait"), task -> new Thread(task).start());
        RunningServer.soon()
                .until(() -> server.get("/api/ports").ok().path("draining").asBoolean(false));
        long next = server.queue(Homes.TINY);
        assertThat(drain).isNotDone();

        act(running, "cancel");

        drain.join().ok();
        assertThat(List.of(server.state(running), server.state(next))).containsExactly("cancelled", "queued");
    }

    @Test
    void a_timeout_fails_a_runaway() {
        assertThat(server.awaitState(server.queue("090105"), "failed")
                        .path("message")
                        .asString())
                .contains("timeout of 1 s");
    }

    @Test
    void ports_are_paused_added_and_taken_away_while_jobs_run() {
        home.rapgen("ports", "pause", 1).ok();
        long first = busyWith(Homes.ENDLESS);
        long second = server.queue(Homes.ENDLESS);
        assertThat(server.job(first).path("port").asInt()).isEqualTo(2);

        home.rapgen("ports", "count", 3).ok();
        assertThat(server.awaitState(second, "running").path("port").asInt()).isEqualTo(3);

        long forTheThird = server.queue(Homes.TINY, "'start': 3");
        server.post("/api/ports/count", "{'count': 2}").ok();
        server.post("/api/ports/1/resume").ok();
        assertThat(server.items("/api/ports"))
                .extracting(port -> port.path("state").asString())
                .containsExactly("idle", "running", "leaving");
        act(second, "cancel");
        JsonNode moved = server.awaitState(forTheThird, "done");
        assertThat(moved.path("port").asInt()).isEqualTo(1);
        assertThat(moved.path("startedAt").asString())
                .isGreaterThan(server.job(second).path("endedAt").asString());
    }

    @Test
    void a_waiting_job_keeps_the_definitions_and_form_that_it_was_queued_with() throws IOException {
        home.table("SN", "tiny.csv", "")
                .report(7, "name: Before\nfile: SN\ncolumns: [amount]")
                .write("printers.yaml", "printers: [{name: $OLD, start: 8}]");
        long job = server.queue("090107", "'hold': true");
        home.report(7, "name: After\nfile: SN\ncolumns: [id]").write("systems/01/files/SN.yaml", "broken: [");
        Files.delete(folder.resolve("printers.yaml"));
        act(job, "release");

        assertThat(server.output(job, "text"))
                .startsWith(" ".repeat(8) + "Tests")
                .contains("Before", "30.30");
    }

    @Test
    void a_failed_job_is_retried_as_it_was_or_with_todays_definitions() {
        home.table("RE", "retry.csv", "").report(8, "name: Old\nfile: RE\ncolumns: [amount]");
        long one =
                server.awaitState(server.queue("090108"), "failed").path("id").asLong();
        long other =
                server.awaitState(server.queue("090108"), "failed").path("id").asLong();
        home.write("lu/0/retry.csv", "id,amount\n7,1.5\n").report(8, "name: New\nfile: RE\ncolumns: [id]");

        act(one, "retry");
        home.rapgen("jobs", "retry", other, "--current").ok();

        assertThat(server.output(one, "csv")).isEqualTo("amount\n1.50\n");
        assertThat(server.output(other, "csv")).isEqualTo("id\n7\n");
        assertThat(server.jobLog(one))
                .containsSubsequence(
                        "Queued by admin",
                        "Started",
                        "Failed: data file 0/retry.csv is missing",
                        "Retried by admin, as it was",
                        "Done");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hold", "release", "cancel", "retry"})
    void a_job_that_is_done_allows_nothing(String action) {
        long job =
                server.awaitState(server.queue(Homes.TINY), "done").path("id").asLong();

        assertThat(server.post("/api/jobs/" + job + "/" + action).problem(409)).startsWith("job " + job + " is done");
    }

    @Test
    void one_idempotency_key_makes_one_job_however_many_send_it_at_once() {
        Supplier<Long> send = () -> server.post("/api/jobs", "{'code': '090101'}", "Idempotency-Key", "night-1")
                .ok()
                .path("id")
                .asLong();
        List<CompletableFuture<Long>> sent = Stream.generate(
                        () -> CompletableFuture.supplyAsync(send, task -> new Thread(task).start()))
                .limit(8)
                .toList();

        assertThat(sent.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(server.post("/api/jobs", "{'code': '090103'}", "Idempotency-Key", "night-1")
                        .problem(409))
                .contains("used for another request");
    }

    @Test
    void a_full_queue_refuses_until_there_is_room_and_lists_page_through_it() {
        List<Long> held = Stream.generate(() -> server.queue(Homes.TINY, "'hold': true"))
                .limit(60)
                .toList();

        RunningServer.Answer refusal = server.post("/api/jobs", "{'code': '090101'}");
        assertThat(refusal.problem(429)).contains("the queue is full");
        assertThat(refusal.headers().firstValue("Retry-After")).isPresent();

        JsonNode first = server.get("/api/jobs?state=held&limit=40").ok();
        JsonNode second = server.get("/api/jobs?state=held&limit=40&after=" + first.path("next"))
                .ok();
        assertThat(Stream.of(first, second)
                        .flatMap(slice -> slice.path("items").valueStream())
                        .map(job -> job.path("id").asLong()))
                .containsExactlyElementsOf(
                        held.stream().sorted(Comparator.reverseOrder()).toList());
        assertThat(second.hasNonNull("next")).isFalse();

        act(held.get(0), "cancel");
        server.awaitState(server.queue(Homes.TINY), "done");
    }

    @Test
    void a_reports_password_is_asked_for_and_kept_nowhere() {
        String hash = Program.run(new ProcessBuilder(Program.command(List.of(), "hash-password")), "open sesame\n")
                .ok()
                .strip();
        home.report(9, "name: Wages\nfile: TI\ncolumns: [id]\npassword: " + hash);

        assertThat(server.post("/api/jobs", "{'code': '090109'}").problem(403)).contains("has a password");
        assertThat(home.rapgen("run", "090109", "--password", "guess").failedWith(2))
                .contains("not the password");
        assertThat(server.awaitState(server.queue("090109", "'password': 'open sesame'"), "done")
                        .toString())
                .doesNotContain("sesame");
    }

    @Test
    void metrics_tell_of_the_queue_the_ports_and_the_work() {
        server.awaitState(server.queue(Homes.TINY), "done");
        server.awaitState(server.queue(Homes.LATE), "failed");
        server.queue(Homes.TINY, "'hold': true");
        busyWith(Homes.ENDLESS);

        RunningServer.soon()
                .untilAsserted(() -> assertThat(
                                server.get("/actuator/prometheus").text())
                        .contains("rapgen_queue_depth{state=\"held\"} 1.0", "rapgen_ports_busy 1.0", "rapgen_ports 2.0")
                        .containsPattern("rapgen_job_failures_total [1-9]")
                        .containsPattern("rapgen_job_wait_seconds_count [1-9]")
                        .containsPattern("rapgen_pass_seconds_count\\{pass=\"sort\"} [1-9]")
                        .containsPattern("rapgen_records_total\\{kind=\"read\"} [1-9]")
                        .containsPattern("rapgen_database_size_bytes [1-9]"));
    }
}

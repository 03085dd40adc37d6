package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers on one PostgreSQL and one home. */
class ClusterTest {

    static Postgres postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    private static List<RunningServer> twoOn(Homes home) {
        return Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> RunningServer.on(home), task -> new Thread(task).start()))
                .limit(2)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private static List<String> nodes(RunningServer server) {
        return server.get("/api/ports").ok().path("nodes").findValuesAsString("name");
    }

    /** A server's own node is the one whose ports it sets when it is given no name. */
    private static String nameOf(RunningServer server, int ports) {
        String name = server.post("/api/ports/count", "{'count': 9}")
                .ok()
                .path("nodes")
                .valueStream()
                .filter(node -> node.path("ports").asInt() == 9)
                .findFirst()
                .orElseThrow()
                .path("name")
                .asString();
        server.post("/api/ports/count", "{'count': " + ports + "}").ok();
        return name;
    }

    private static void signal(String signal, RunningServer server) {
        Program.run(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + server.pid()), "")
                .ok();
    }

    @Test
    void each_node_shows_and_controls_the_other_and_both_outlive_a_restart_of_the_database() throws Exception {
        Homes home = Homes.usual(folder, 1)
                .write("rapgen.yaml", "phantom-ports: 1\n" + postgres.newSetting())
                .report(4, Homes.endless("max-running: 1"));
        List<RunningServer> both = twoOn(home);
        try (RunningServer one = both.get(0);
                RunningServer other = both.get(1)) {
            RunningServer.soon()
                    .until(() -> nodes(one).size() == 2 && nodes(other).size() == 2);
            String near = nameOf(one, 1);
            String far = nameOf(other, 1);
            Iterator<String> events = HttpClient.newHttpClient()
                    .send(one.request("/api/events").build(), HttpResponse.BodyHandlers.ofLines())
                    .body()
                    .iterator();

            one.post("/api/ports/drain", "{'node': '" + near + "'}").ok();
            long first = other.queue("090104");
            assertThat(one.awaitState(first, "running").path("node").asString()).isEqualTo(far);
            RunningServer.soon().until(() -> events.next().contains("\"state\":\"running\""));
            RunningServer.soon().until(() -> one.job(first).hasNonNull("progress"));

            long second = one.queue("090104");
            List<Long> tiny = Stream.of(70, 60, 65)
                    .map(priority -> other.queue(Homes.TINY, "'priority': " + priority))
                    .toList();
            other.post("/api/ports/resume").ok();
            assertThat(Stream.of(1, 2, 0)
                            .map(index -> one.awaitState(tiny.get(index), "done")
                                    .path("startedAt")
                                    .asString()))
                    .isSorted();
            assertThat(one.state(second)).as("max-running holds across nodes").isEqualTo("queued");
            one.post("/api/jobs/" + first + "/cancel").ok();
            one.awaitState(first, "cancelled");
            one.awaitState(second, "running");

            postgres.restart(() -> assertThat(other.get("/api/jobs").status()).isEqualTo(503));
            RunningServer.soon().untilAsserted(() -> assertThat(nodes(other)).containsExactlyInAnyOrder(near, far));
            RunningServer.soon()
                    .untilAsserted(
                            () -> other.post("/api/jobs/" + second + "/cancel").ok());
            RunningServer.soon()
                    .untilAsserted(() -> assertThat(one.state(second)).isEqualTo("cancelled"));
            for (int port = 1; port <= 2; port++) {
                long job = one.queue(Homes.TINY, "'start': '" + port + "'");
                assertThat(other.output(job, "text")).contains("60.60");
            }
            other.stop();
            RunningServer.soon()
                    .untilAsserted(() ->
                            assertThat(home.rapgen("ports").ok()).contains(near).doesNotContain(far));
        }
    }

    @Test
    void under_load_a_frozen_and_a_killed_node_lose_and_double_nothing() throws Exception {
        Workload work = new Workload(folder);
        Homes home = work.home().write("rapgen.yaml", "phantom-ports: 2\n" + postgres.newSetting());
        List<RunningServer> both = twoOn(home);
        try (RunningServer steady = both.get(0);
                RunningServer frozen = both.get(1)) {
            String name = nameOf(frozen, 2);
            CompletableFuture<Void> load = work.putOn(steady, 1);
            long stranded = freezeDuringAJob(frozen, name, steady);

            RunningServer.soon()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> steady.job(stranded).path("attempts").asInt() > 1);
            steady.awaitState(stranded, "done");
            signal("CONT", frozen);
            RunningServer.soon().until(() -> nodes(steady).contains(name));
            assertThat(frozen.log()).contains("joins again");

            RunningServer.soon()
                    .until(() -> steady.items("/api/jobs?state=running").stream()
                            .anyMatch(job -> !job.path("node").asString().equals(name)));
            steady.kill();
            load.join();
            RunningServer.soon()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> nodes(frozen).equals(List.of(name)));
            work.assertNothingLostOrDoubled(frozen);
        }
    }

    /** Gives a job that writes to its file, and was running on the node when that froze. */
    private static long freezeDuringAJob(RunningServer server, String node, RunningServer witness) {
        Supplier<Optional<Long>> writing = () -> witness.items("/api/jobs?state=running&code=090105").stream()
                .filter(job -> job.path("node").asString().equals(node))
                .map(job -> job.path("id").asLong())
                .findFirst();
        while (true) {
            RunningServer.soon().pollInterval(Duration.ofMillis(2)).until(writing::get, Optional::isPresent);
            signal("STOP", server);
            // A commit that it had already sent may still arrive.
            Optional<Long> seen = writing.get();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
            if (seen.isPresent() && seen.equals(writing.get())) {
                return seen.get();
            }
            signal("CONT", server);
        }
    }

    @Test
    void a_printer_gets_its_files_in_order_and_what_a_dead_node_was_sending_is_held() throws Exception {
        try (ServerSocket printer = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            printer.setSoTimeout(60_000);
            Homes home = Homes.usual(folder, 1)
                    .write("rapgen.yaml", "phantom-ports: 1\n" + postgres.newSetting())
                    .write(
                            "printers.yaml",
                            "printers: [{name: P, to: 'socket://127.0.0.1:" + printer.getLocalPort() + "'}]")
                    .report(
                            4,
                            "name: Long\nfile: MA\nfree: [{name: t, format: '99'}]\ncalc: {after: 't = \""
                                    + "x".repeat(99) + "\"'}\ncolumns: [id, t]");
            List<RunningServer> both = twoOn(home);
            try (RunningServer one = both.get(0);
                    RunningServer other = both.get(1)) {
                String name = nameOf(one, 1);
                String file = "/api/spool/"
                        + one.awaitState(one.queue("090104"), "done").path("spoolId");
                try (Socket stalled = printer.accept()) {
                    assertThat(stalled.getInputStream().read()).isNotNegative();
                    IntStream.rangeClosed(1, 6)
                            .forEach(day -> both.get(day % 2)
                                    .awaitState(one.queue(Homes.TINY, "'today': '2030-01-0" + day + "'"), "done"));
                    boolean oneSends = one.get(file)
                            .ok()
                            .path("delivery")
                            .path("node")
                            .asString()
                            .equals(name);
                    (oneSends ? one : other).kill();

                    RunningServer.soon()
                            .atMost(Duration.ofSeconds(30))
                            .until(() -> (oneSends ? other : one)
                                    .get(file)
                                    .ok()
                                    .path("state")
                                    .asString()
                                    .equals("held"));
                }
                for (int day = 1; day <= 6; day++) {
                    try (Socket next = printer.accept()) {
                        assertThat(new String(next.getInputStream().readAllBytes(), UTF_8))
                                .contains("2030-01-0" + day);
                    }
                }
            }
        }
    }

    @Test
    void an_installation_moves_from_h2_whole() throws Exception {
        Homes home = Homes.usual(folder, 1).write("schedules/yearly.yaml", "run: '090101'\ncron: '0 3 29 2 *'");
        List<String> lists = List.of(
                "/api/jobs",
                "/api/spool",
                "/api/schedules",
                "/api/schedules/yearly/runs",
                "/api/users",
                "/api/tokens",
                "/api/audit",
                "/api/spool/1/content");
        List<String> before;
        long held;
        try (RunningServer server = RunningServer.on(home)) {
            server.as("ida", "user");
            server.awaitState(
                    server.post("/api/schedules/yearly/run")
                            .ok()
                            .path("jobIds")
                            .get(0)
                            .asLong(),
                    "done");
            server.awaitState(server.queue(Homes.LATE), "failed");
            held = server.queue(Homes.TINY, "'hold': true");
            before = lists.stream().map(path -> server.get(path).text()).toList();
            home.write("rapgen.yaml", postgres.newSetting());
            assertThat(home.rapgen("move-database").failedWith(1)).contains("Stop it first");
            server.stop();
        }
        assertThat(home.rapgen("serve", "--port", 0).failedWith(2)).contains("move-database");

        assertThat(home.rapgen("move-database").ok()).contains("3 jobs and 1 spool file");

        try (RunningServer server = RunningServer.on(home)) {
            assertThat(lists.stream().map(path -> server.get(path).text())).containsExactlyElementsOf(before);
            server.post("/api/jobs/" + held + "/release").ok();
            assertThat(server.output(held, "text")).contains("60.60");
            assertThat(server.awaitState(server.queue(Homes.TINY), "done")
                            .path("id")
                            .asLong())
                    .isEqualTo(held + 1);
        }
    }
}

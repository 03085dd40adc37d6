package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** Stops, crashes, a full disk, a database outage, retention and backup. */
class RecoveryTest {
    /** Its read and sort passes are quick. Its print pass is endless. */
    private static final String SLOW_PRINT = Homes.endless("sort: [id DESC]").replace("normal:", "line:");

    @TempDir
    Path folder;

    private static void awaitPrintPass(RunningServer server, long job) {
        RunningServer.soon()
                .until(() -> server.job(job)
                        .path("progress")
                        .path("pass")
                        .asString("")
                        .equals("print"));
    }

    @Test
    void a_job_goes_on_from_its_last_pass_after_a_stop_and_after_a_crash() {
        Homes home = Homes.usual(folder, 2).report(4, SLOW_PRINT);
        long job;
        try (RunningServer server = RunningServer.on(home)) {
            server.post("/api/ports/2/pause").ok();
            job = server.queue("090104");
            awaitPrintPass(server, job);
            server.stop();
            assertThat(server.log())
                    .contains("users link --home " + folder, "The server has stopped.")
                    .doesNotContain("WARN", "ERROR");
        }
        for (String cause : List.of("The server was stopped", "The server went down")) {
            try (RunningServer server = RunningServer.on(home)) {
                awaitPrintPass(server, job);
                assertThat(server.jobLog(job))
                        .contains(cause, "The sort pass is not repeated")
                        .containsOnlyOnce("The read pass took");
                assertThat(server.items("/api/ports").get(1).path("state").asString())
                        .isEqualTo("paused");
            }
        }
    }

    @Test
    void a_job_whose_files_cannot_grow_fails_and_the_server_goes_on() {
        Homes home = Homes.usual(folder, 1)
                .report(
                        4,
                        "name: Wide\nfile: MA\nfree: [{name: t, format: '9'}]\ncalc: {after: 't = \"" + "x".repeat(200)
                                + "\"'}\ncolumns: [t]");
        // To a process, a limit on the size of its files is what a full disk is: the write fails.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 20000 && exec \"$@\"", "sh"));
        command.addAll(Program.command(List.of(), "serve", "--port", 0, "--home", folder));

        try (RunningServer server = RunningServer.by(home, command)) {
            assertThat(server.awaitState(server.queue("090104"), "failed")
                            .path("message")
                            .asString())
                    .contains("cannot use the work files in", "sortwork");
            assertThat(home.list("var/sortwork")).isEmpty();
            assertThat(home.list("var/spool")).isEmpty();
            assertThat(server.output(server.queue(Homes.TINY), "text")).contains("60.60");
        }
    }

    @Test
    void a_database_outage_is_waited_out() throws SQLException {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        Server database = Server.createTcpServer("-tcpPort", "0", "-ifNotExists", "-baseDir", folder.toString())
                .start();
        String port = Integer.toString(database.getPort());
        Homes home = Homes.usual(folder, 2)
                .write(
                        "rapgen.yaml",
                        "phantom-ports: 2\ndatabase: {url: 'jdbc:h2:tcp://127.0.0.1:" + port + "/state', user: sa}")
                .write("schedules/tick.yaml", "run: '090101'\nevery: 1s")
                .report(4, "name: Sorted\nfile: MA\nsort: [id DESC]\ncolumns: [amount]\ntotals: [amount]");
        try (RunningServer server = RunningServer.on(home)) {
            server.post("/api/ports/drain").ok();
            List<Long> jobs =
                    Stream.generate(() -> server.queue("090104")).limit(8).toList();
            server.post("/api/ports/resume").ok();
            server.awaitState(jobs.get(1), "done");

            database.stop();
            assertThat(server.get("/api/jobs").problem(503)).contains("database");
            RunningServer.soon()
                    .until(() -> server.log()
                            .matches("(?s).*(Waiting for the database|lost the database|cannot take jobs).*"));
            database = Server.createTcpServer("-tcpPort", port, "-baseDir", folder.toString())
                    .start();
            Instant back = Instant.now();

            // The pool finds each dead connection only by using it, so a request may still meet one.
            RunningServer.soon()
                    .untilAsserted(() ->
                            jobs.forEach(job -> assertThat(server.state(job)).isEqualTo("done")));
            jobs.forEach(job -> assertThat(server.output(job, "text")).containsPattern("Grand total +200000.00\n"));
            assertThat(server.items("/api/spool?limit=1000"))
                    .extracting(file -> file.path("jobId").asLong())
                    .containsAll(jobs)
                    .doesNotHaveDuplicates();
            RunningServer.soon()
                    .until(() -> server.items("/api/schedules/tick/runs").stream()
                            .anyMatch(run -> run.path("state").asString().equals("done")
                                    && Instant.parse(run.path("plannedAt").asString())
                                            .isAfter(back)));
        } finally {
            database.stop();
        }
    }

    @Test
    void a_job_is_done_once_though_the_claim_that_goes_with_its_end_fails() throws SQLException {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        Server database = Server.createTcpServer("-tcpPort", "0", "-ifNotExists", "-baseDir", folder.toString())
                .start();
        String url = "jdbc:h2:tcp://127.0.0.1:" + database.getPort() + "/state";
        Homes home = Homes.usual(folder, 1)
                .write("rapgen.yaml", "phantom-ports: 1\ndatabase: {url: '" + url + "', user: sa}");
        JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource(url, "sa", ""));
        try (RunningServer server = RunningServer.on(home)) {
            server.post("/api/ports/drain").ok();
            long first = server.queue(Homes.TINY);
            long second = server.queue(Homes.TINY);
            jdbc.execute("ALTER TABLE job ADD CONSTRAINT no_start CHECK (state <> 'RUNNING' OR id <> " + second + ")");

            server.post("/api/ports/resume").ok();
            RunningServer.soon().until(() -> server.log().contains("Job " + first + " (" + Homes.TINY + ") is done"));
            jdbc.execute("ALTER TABLE job DROP CONSTRAINT no_start");

            RunningServer.soon().until(() -> server.log().contains("Job " + second + " (" + Homes.TINY + ") is done"));
            assertThat(server.items("/api/spool"))
                    .extracting(file -> file.path("jobId").asLong())
                    .containsExactly(second, first);
            assertThat(server.get("/actuator/prometheus").text()).contains("rapgen_jobs_total{state=\"done\"} 2.0");
        } finally {
            database.stop();
        }
    }

    @Test
    void retention_empties_every_table_and_folder_but_spares_what_waits() throws SQLException {
        Homes home = Homes.usual(folder, 2)
                .write("rapgen.yaml", "retention: {jobs: 2s, spool: 2s}")
                .write("var/sortwork/left-by-a-crash/selected", "x");
        try (RunningServer server = RunningServer.on(home)) {
            long held = server.queue(Homes.TINY, "'hold': true");
            server.queue(Homes.LATE);
            long done = server.awaitState(server.queue(Homes.TINY), "done")
                    .path("id")
                    .asLong();

            RunningServer.soon()
                    .until(() -> server.items("/api/jobs").size() == 1
                            && home.list("var/spool").isEmpty());
            assertThat(server.get("/api/jobs/" + done).status()).isEqualTo(404);
            assertThat(server.state(held)).isEqualTo("held");
            assertThat(home.list("var/sortwork")).isEmpty();
            server.stop();
        }

        try (Connection h2 = DriverManager.getConnection("jdbc:h2:" + folder.resolve("var/rapgen"), "rapgen", "");
                ResultSet tables = h2.createStatement()
                        .executeQuery(
                                "SELECT table_name FROM information_schema.tables WHERE table_schema = 'PUBLIC' AND row_count_estimate > 0")) {
            List<String> filled = new ArrayList<>();
            while (tables.next()) {
                filled.add(tables.getString(1));
            }
            assertThat(filled)
                    .contains("JOB", "DMS_JOBQUEUE")
                    .noneMatch(name -> name.startsWith("BATCH_") || name.equals("SPOOL_FILE"));
        }
    }

    @Test
    void a_backup_that_is_made_under_load_restores_to_a_working_home(@TempDir Path elsewhere) throws IOException {
        Homes home = Homes.usual(folder, 2)
                .write("schedules/tick.yaml", "run: ['090101', '090101', '090101']\nevery: 1s")
                .write("texts/en.yaml", "{}");
        Path zip = elsewhere.resolve("backup.zip");
        long held;
        try (RunningServer server = RunningServer.on(home)) {
            held = server.queue(Homes.TINY, "'hold': true");
            server.awaitState(server.queue(Homes.TINY), "done");
            CompletableFuture<String> backup = CompletableFuture.supplyAsync(
                    () -> home.rapgen("backup", zip).ok(), task -> new Thread(task).start());
            while (!backup.isDone()) {
                server.awaitState(server.queue(Homes.TINY), "done");
            }
            assertThat(backup.join()).startsWith("Wrote");
        }

        Homes restored = Homes.existing(elsewhere.resolve("home"))
                .write("lu/0/tiny.csv", Files.readAllBytes(folder.resolve("lu/0/tiny.csv")));
        try (ZipFile archive = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                restored.write(entry.getName(), archive.getInputStream(entry).readAllBytes());
            }
        }
        try (RunningServer server = RunningServer.on(restored)) {
            assertThat(restored.rapgen("troubles").out()).contains("restored from a backup");
            assertThat(server.state(held)).isEqualTo("held");
            assertThat(restored.rapgen("troubles", "restore", "release").ok()).startsWith("Released");
            server.post("/api/jobs/" + held + "/release").ok();
            assertThat(restored.list("texts")).containsExactly("en.yaml");
            List<JsonNode> jobs = server.items("/api/jobs?limit=1000");
            assertThat(jobs)
                    .hasSizeGreaterThan(2)
                    .allSatisfy(job -> assertThat(server.output(job.path("id").asLong(), "text"))
                            .contains("60.60"));
        }
    }
}

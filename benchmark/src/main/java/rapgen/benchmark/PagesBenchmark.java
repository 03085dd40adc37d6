package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.VarFolder;
import rapgen.ops.homes.HomeTemplate;
import rapgen.scheduler.database.ServerDatabase;

/** The list pages of a server with a million jobs in its history, in turns with those of an empty one. */
public final class PagesBenchmark {

    private static final int JOBS = 1_000_000;
    private static final int AT_A_TIME = 20_000;
    private static final int FETCHES = 300;
    private static final String DAY = "from=DAY&to=DAY";
    private static final List<String> PAGES = List.of(
            "/jobs",
            "/jobs?after=500000",
            "/jobs?state=failed",
            "/jobs?code=090102",
            "/jobs?startedBy=user7",
            "/jobs?report=report+17",
            "/jobs?report=rare",
            "/jobs?" + DAY,
            "/jobs?report=report+17&startedBy=user7&" + DAY,
            "/jobs?report=report+17&startedBy=user8",
            "/spool",
            "/spool?report=rare&owner=user0",
            "/spool?report=report+17&owner=user7&" + DAY,
            "/spool?state=held",
            "/schedules",
            "/audit",
            "/");

    private PagesBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("rapgen-benchmark");
        HomeTemplate.STARTER.copyTo(folder.resolve("empty"));
        HomeTemplate.STARTER.copyTo(folder.resolve("full"));
        fill(folder.resolve("full"));
        try (ServerProcess empty = new ServerProcess(folder.resolve("empty"), "-Xmx512m");
                ServerProcess full = new ServerProcess(folder.resolve("full"), "-Xmx512m")) {
            PAGES.forEach(page -> medians(page, empty, full));
            System.out.println("| Page | Empty | A million jobs | Ratio |\n|---|---|---|---|");
            for (String page : PAGES) {
                double[] millis = medians(page, empty, full);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %.2f ms | %.2f ms | %.2f |%n",
                        page,
                        millis[0],
                        millis[1],
                        millis[1] / millis[0]);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static double[] medians(String page, ServerProcess... servers) {
        String path =
                page.replace("DAY", LocalDate.now(ZoneOffset.UTC).minusDays(30).toString());
        double[][] millis = new double[servers.length][FETCHES];
        for (int fetch = 0; fetch < FETCHES; fetch++) {
            for (int server = 0; server < servers.length; server++) {
                long start = System.nanoTime();
                servers[server].fetch(path, null);
                millis[server][fetch] = (double) (System.nanoTime() - start) / 1e6;
            }
        }
        return Arrays.stream(millis)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[FETCHES / 2])
                .toArray();
    }

    /** Copies the rows of one real job, as 80 days of work by 20 users on 50 reports and a rare one, of which one job in 100 failed. */
    private static void fill(Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(home)) {
            QueueBenchmark.runAll(server, 1);
        }
        try (ServerDatabase database = ServerDatabase.open(null, VarFolder.in(home))) {
            String time = "DATEADD(SECOND, (x - " + JOBS + ") * 7, CURRENT_TIMESTAMP)";
            String range = ", SYSTEM_RANGE(?, ?) WHERE id = 1";
            String title = "CASE WHEN MOD(x, 100000) = 0 THEN 'Rare' ELSE 'Report ' || (10 + MOD(x, 50)) END";
            List<String> copies = List.of(
                    "INSERT INTO job (run_key, code, title, state, priority, wanted_port, port, printer, request, started_by, abortable, queued_at, started_at, ended_at, spool_id, account, log)"
                            + " SELECT RANDOM_UUID(), '09010' || (1 + MOD(x, 5)), " + title
                            + ", CASE WHEN MOD(x, 100) = 0 THEN 'FAILED' ELSE state END, priority, 0, port, printer, request, 'user' || MOD(x, 20), TRUE, "
                            + String.join(", ", time, time, time) + ", x + 1, account, log FROM job" + range,
                    "INSERT INTO spool_file (job_id, system_number, code, title, owner, file_name, bytes, created_at, queued_at, part_position, part_name, kept, state, printer, form, pages, copies)"
                            + " SELECT x + 1, system_number, code, " + title
                            + ", 'user' || MOD(x, 20), RANDOM_UUID(), bytes, "
                            + time + ", " + time
                            + ", part_position, '', TRUE, state, printer, form, pages, 1 FROM spool_file"
                            + range,
                    "INSERT INTO audit (done_at, user_name, address, event) SELECT " + time
                            + ", user_name, address, event FROM audit" + range);
            for (int first = 1; first <= JOBS; first += AT_A_TIME) {
                for (String sql : copies) {
                    database.durability()
                            .jdbc()
                            .sql(sql)
                            .params(first, first + AT_A_TIME - 1)
                            .update();
                }
            }
        }
    }
}

package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.VarFolder;
import rapgen.ops.homes.HomeTemplate;
import rapgen.scheduler.database.ServerDatabase;

/** The list pages of a server with 100,000 jobs in its history, in turns with those of an empty one. */
public final class PagesBenchmark {

    private static final int JOBS = 100_000;
    private static final int FETCHES = 1500;
    private static final List<String> PAGES = List.of(
            "/jobs",
            "/jobs?after=50000",
            "/jobs?state=failed",
            "/jobs?code=090102",
            "/jobs?startedBy=user7",
            "/spool",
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
            System.out.println("| Page | Empty | 100,000 jobs | Ratio |\n|---|---|---|---|");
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
        double[][] millis = new double[servers.length][FETCHES];
        for (int fetch = 0; fetch < FETCHES; fetch++) {
            for (int server = 0; server < servers.length; server++) {
                long start = System.nanoTime();
                servers[server].fetch(page, null);
                millis[server][fetch] = (double) (System.nanoTime() - start) / 1e6;
            }
        }
        return Arrays.stream(millis)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[FETCHES / 2])
                .toArray();
    }

    /** Copies the rows of one real job, as 80 days of work by 20 users on 5 reports, of which one job in 100 failed. */
    private static void fill(Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(home)) {
            QueueBenchmark.runAll(server, 1);
        }
        try (ServerDatabase database = ServerDatabase.open(null, VarFolder.in(home))) {
            String time = "DATEADD(SECOND, (x - " + JOBS + ") * 69, CURRENT_TIMESTAMP)";
            String range = ", SYSTEM_RANGE(1, " + JOBS + ") WHERE id = 1";
            List.of(
                            "INSERT INTO job (run_key, code, title, state, priority, wanted_port, port, printer, request, started_by, abortable, queued_at, started_at, ended_at, spool_id, account, log)"
                                    + " SELECT RANDOM_UUID(), '09010' || (1 + MOD(x, 5)), title, CASE WHEN MOD(x, 100) = 0 THEN 'FAILED' ELSE state END, priority, 0, port, printer, request, 'user' || MOD(x, 20), TRUE, "
                                    + String.join(", ", time, time, time) + ", x + 1, account, log FROM job" + range,
                            "INSERT INTO spool_file (job_id, system_number, code, title, owner, file_name, bytes, created_at, queued_at, part_position, part_name, kept, state, printer, form, pages, copies)"
                                    + " SELECT x + 1, system_number, code, title, 'user' || MOD(x, 20), RANDOM_UUID(), bytes, "
                                    + time + ", " + time
                                    + ", part_position, '', TRUE, state, printer, form, pages, 1 FROM spool_file"
                                    + range,
                            "INSERT INTO audit (done_at, user_name, address, event) SELECT " + time
                                    + ", user_name, address, event FROM audit" + range)
                    .forEach(sql -> database.durability().jdbc().sql(sql).update());
        }
    }
}

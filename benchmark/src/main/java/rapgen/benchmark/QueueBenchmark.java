package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.Settings;
import rapgen.disk.Disk;
import rapgen.ops.homes.HomeTemplate;
import tools.jackson.databind.JsonNode;

/** The queue on durable H2. Its parts are latency, throughput and growth; with no argument it runs all three. */
public final class QueueBenchmark {
    private static final String JOB = "{\"code\": \"090101\"}";
    private static final String HELD_JOB = "{\"code\": \"090101\", \"hold\": true}";
    private static final int THREADS = 8;
    /** Jobs a second. */
    private static final int STEADY_RATE = 100;

    private final Path folder;

    private QueueBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] parts) throws Exception {
        Predicate<String> wanted = part -> parts.length == 0 || List.of(parts).contains(part);
        QueueBenchmark benchmark = new QueueBenchmark(Files.createTempDirectory("rapgen-benchmark"));
        try {
            if (wanted.test("latency")) {
                benchmark.latency();
            }
            if (wanted.test("throughput")) {
                benchmark.throughput();
            }
            if (wanted.test("growth")) {
                benchmark.growth();
            }
        } finally {
            FileSystemUtils.deleteRecursively(benchmark.folder);
        }
    }

    private ServerProcess server(String name, String settings) throws IOException {
        Path home = folder.resolve(name);
        HomeTemplate.STARTER.copyTo(home);
        Files.writeString(home.resolve(Settings.FILE), settings);
        return new ServerProcess(home, "-Xmx512m");
    }

    private void latency() throws IOException {
        try (ServerProcess server = server("latency", "phantom-ports: 2")) {
            runAll(server, 500);
            printWaits("an empty queue", server);
            onThreads(THREADS, 10_000, () -> server.post("/api/jobs", HELD_JOB));
            printWaits("10,000 held jobs", server);
        }
    }

    /** One job at a time, so that a port is always free. */
    private static void printWaits(String situation, ServerProcess server) {
        double[] waits = new double[1000];
        for (int i = 0; i < waits.length; i++) {
            JsonNode job = server.post("/api/jobs", JOB);
            while (!job.hasNonNull("endedAt")) {
                ServerProcess.pause(Duration.ofMillis(5));
                job = server.get("/api/jobs/" + job.path("id"));
            }
            waits[i] = Duration.between(
                                    Instant.parse(job.path("queuedAt").asString()),
                                    Instant.parse(job.path("startedAt").asString()))
                            .toNanos()
                    / 1e6;
        }
        Arrays.sort(waits);
        System.out.printf(
                Locale.ROOT,
                "Queued to started, with %s: median %.1f ms, p99 %.1f ms%n",
                situation,
                waits[500],
                waits[989]);
    }

    private void throughput() throws Exception {
        int jobs = 4000;
        try (ServerProcess server = server("throughput", "phantom-ports: " + THREADS);
                BareBatch peer = new BareBatch(folder.resolve("peer"))) {
            for (int round = -3; round <= 3; round++) {
                Duration before = server.processorTime();
                double ours = rate(jobs, () -> runAll(server, jobs));
                double millis = (double) server.processorTime().minus(before).toMillis() / jobs;
                double synced = bestRate(jobs, peer::runOneDurably);
                double unsynced = bestRate(jobs, peer::runOne);
                System.out.printf(
                        Locale.ROOT,
                        "%s: %.0f reports a second, %.1f ms of processor time each; bare Spring Batch %.0f jobs with a sync each (ratio %.2f),"
                                + " %.0f without (ratio %.2f)%n",
                        round < 1 ? "Warming up" : "Round " + round,
                        ours,
                        millis,
                        synced,
                        ours / synced,
                        unsynced,
                        ours / unsynced);
            }
        }
    }

    private static double bestRate(int jobs, Runnable job) {
        return Math.max(rate(jobs, () -> onThreads(2, jobs, job)), rate(jobs, () -> onThreads(THREADS, jobs, job)));
    }

    private void growth() throws IOException {
        try (ServerProcess server =
                server("growth", "phantom-ports: " + THREADS + "\nretention: {jobs: 10s, spool: 10s, audit: 10s}")) {
            for (int jobs = 2500; jobs <= 30_000; jobs += 2500) {
                runSteadily(server, 2500);
                Path var = folder.resolve("growth/var");
                System.out.printf(
                        Locale.ROOT,
                        "After %,d jobs: heap %d MB, database file %d MB, %d spool files%n",
                        jobs,
                        server.liveHeap() >> 20,
                        Files.size(var.resolve("rapgen.mv.db")) >> 20,
                        Disk.list(var.resolve("spool")).size());
            }
        }
    }

    /** H2's file holds the last seconds of writes, so it would also grow with a rate that rises as the JIT works. */
    private static void runSteadily(ServerProcess server, int jobs) {
        for (int left = jobs; left > 0; left -= STEADY_RATE) {
            Instant next = Instant.now().plusSeconds(1);
            runAll(server, STEADY_RATE);
            ServerProcess.pause(Duration.between(Instant.now(), next));
        }
    }

    /** Posts jobs, and returns when all have their spool file. */
    static void runAll(ServerProcess server, int jobs) {
        onThreads(THREADS, jobs, () -> server.post("/api/jobs", JOB));
        while (Stream.of("queued", "running")
                .anyMatch(state -> !server.get("/api/jobs?limit=1&state=" + state)
                        .path("items")
                        .isEmpty())) {
            ServerProcess.pause(Duration.ofMillis(20));
        }
        JsonNode failed = server.get("/api/jobs?limit=1&state=failed").path("items");
        if (!failed.isEmpty()) {
            throw new IllegalStateException("a job failed: " + failed);
        }
    }

    static double rate(int jobs, Runnable work) {
        long start = System.nanoTime();
        work.run();
        return jobs * 1e9 / (double) (System.nanoTime() - start);
    }

    static void onThreads(int threads, int times, Runnable action) {
        AtomicInteger left = new AtomicInteger(times);
        Runnable share = () -> {
            while (left.getAndDecrement() > 0) {
                action.run();
            }
        };
        CompletableFuture.allOf(Stream.generate(
                                () -> CompletableFuture.runAsync(share, task -> new Thread(task).start()))
                        .limit(threads)
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}

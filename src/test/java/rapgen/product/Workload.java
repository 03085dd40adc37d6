package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import rapgen.config.password.PasswordHash;
import tools.jackson.databind.JsonNode;

/** Mixed jobs under idempotency keys, some of which change a file, and the check that each took effect exactly once. */
final class Workload {

    private static final int RECORDS = 20_000;

    private final Path folder;

    /** The code of each request, by its idempotency key. */
    private final Map<String, String> sent = new ConcurrentHashMap<>();

    private final Map<String, Long> acknowledged = new ConcurrentHashMap<>();
    private final Map<Long, Long> spoolSeen = new ConcurrentHashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private volatile boolean stopped;

    Workload(Path folder) {
        this.folder = folder;
    }

    /** Returns when the first job is acknowledged. The load goes on until the server is gone or {@link #stop} is called. */
    CompletableFuture<Void> putOn(RunningServer server, long seed) {
        int before = acknowledged.size();
        CompletableFuture<Void> load =
                CompletableFuture.runAsync(() -> load(server, new Random(seed)), task -> new Thread(task).start());
        RunningServer.soon().until(() -> acknowledged.size() > before || load.isDone());
        return load;
    }

    void stop() {
        stopped = true;
    }

    /** Sends the requests again that are new since the last call, as a client does that has lost its server. */
    void assertRemembered(RunningServer server) {
        sent.keySet().stream().filter(repeated::add).forEach(key -> repeat(server, key));
    }

    private void repeat(RunningServer server, String key) {
        long job = send(server, key, sent.get(key));
        assertThat(acknowledged.computeIfAbsent(key, unused -> job))
                .as("the job of key %s in %s", key, folder)
                .isEqualTo(job);
    }

    /** Sends every request again, lets the queue run empty, and looks at all that came of it. */
    void assertNothingLostOrDoubled(RunningServer server) throws IOException {
        server.post("/api/schedules/tick/pause").ok();
        sent.keySet().forEach(key -> repeat(server, key));
        RunningServer.soon()
                .until(() -> Stream.of("queued", "running", "queued")
                        .allMatch(state ->
                                server.items("/api/jobs?state=" + state).isEmpty()));
        check(server);
    }

    Homes home() {
        return Homes.usual(folder, 3)
                .write("lu/0/counters", new byte[RECORDS * 4])
                .write("schedules/tick.yaml", "run: '090101'\nevery: 1s")
                .write(
                        "systems/01/files/CO.yaml",
                        "kind: records\nfile: 0/counters\nlength: 4\nfields: [{name: n, format: '9,', type: binary}]\nvariants: {W: {write: [n]}}")
                .report(
                        4,
                        "name: Sorted\nfile: MA\nsort: [id DESC]\nlevels: [{by: id}]\ncolumns: [id, amount]\ntotals: [amount]")
                .report(
                        5,
                        "name: Count up\nfile: CO,W\nmax-running: 1\npassword: "
                                + PasswordHash.of("pw").hash()
                                + "\ncalc: {after: n = n + 1}\ncolumns: [n]\ntotals: [n]");
    }

    /** Sends jobs until the server is gone, and keeps a few in the queue. */
    private void load(RunningServer server, Random random) {
        try {
            while (!stopped) {
                String key = UUID.randomUUID().toString();
                sent.put(
                        key, List.of(Homes.TINY, Homes.TINY, "090104", "090105").get(random.nextInt(4)));
                acknowledged.put(key, send(server, key, sent.get(key)));
                do {
                    server.items("/api/jobs?state=done&limit=5")
                            .forEach(job -> spoolSeen.putIfAbsent(
                                    job.path("id").asLong(), job.path("spoolId").asLong()));
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
                } while (server.items("/api/jobs?state=queued").size() > 4);
            }
        } catch (UncheckedIOException killed) {
            assertThat(sent).isNotEmpty();
        }
    }

    private static long send(RunningServer server, String key, String code) {
        return server.post("/api/jobs", "{'code': '" + code + "', 'password': 'pw'}", "Idempotency-Key", key)
                .ok()
                .path("id")
                .asLong();
    }

    private void check(RunningServer server) throws IOException {
        List<JsonNode> jobs = all(server, "/api/jobs");
        List<JsonNode> runs = all(server, "/api/schedules/tick/runs");
        List<JsonNode> done = jobs.stream()
                .filter(job -> job.path("state").asString().equals("done"))
                .toList();
        List<Long> scheduled = runs.stream()
                .flatMap(run -> run.path("jobIds").valueStream())
                .map(JsonNode::asLong)
                .toList();
        assertThat(jobs)
                .extracting(job -> job.path("id").asLong())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(acknowledged.values().stream(), scheduled.stream())
                        .toList());
        assertThat(runs).extracting(run -> run.path("plannedAt")).isNotEmpty().doesNotHaveDuplicates();
        assertThat(jobs)
                .filteredOn(job -> !done.contains(job))
                .allMatch(job -> job.path("message").asString().contains("went down 3 times"));
        assertThat(jobs)
                .as("a kill met a running job")
                .anyMatch(job -> job.path("attempts").asInt() > 1);
        assertThat(all(server, "/api/spool"))
                .extracting(file -> file.path("jobId"))
                .containsExactlyInAnyOrderElementsOf(
                        done.stream().map(job -> job.path("id")).toList());
        assertThat(Homes.existing(folder).list("var/spool"))
                .filteredOn(name -> name.endsWith(".spool"))
                .hasSameSizeAs(done);
        spoolSeen.forEach((job, spool) ->
                assertThat(server.job(job).path("spoolId").asLong()).isEqualTo(spool));

        List<String> totals = new ArrayList<>();
        for (JsonNode job : done) {
            String lastPage = server.get("/api/spool/" + job.path("spoolId") + "/content?pages="
                            + job.path("progress").path("pages"))
                    .text();
            String total = lastPage.replaceAll("(?s).*Grand total +(\\S+).*", "$1");
            switch (job.path("code").asString()) {
                case "090105" -> totals.add(total);
                case "090104" -> assertThat(total).isEqualTo("200000.00");
                default -> assertThat(total).isEqualTo("60.60");
            }
        }
        assertThat(totals)
                .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(1, totals.size())
                        .mapToObj(n -> Long.toString(n * RECORDS))
                        .toList());
        IntBuffer counters = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("lu/0/counters")))
                .asIntBuffer();
        assertThat(IntStream.range(0, RECORDS).map(counters::get).distinct()).containsExactly(totals.size());
        assertThat(Homes.existing(folder).list("lu/0")).containsExactly("counters", "many.csv", "tiny.csv");
        System.out.printf(
                "%d jobs, %d done, %d restarted%n",
                jobs.size(),
                done.size(),
                jobs.stream().filter(job -> job.path("attempts").asInt() > 1).count());
    }

    private static List<JsonNode> all(RunningServer server, String path) {
        return Stream.iterate(
                        server.get(path + "?limit=1000").ok(),
                        Objects::nonNull,
                        slice -> slice.hasNonNull("next")
                                ? server.get(path + "?limit=1000&after=" + slice.path("next"))
                                        .ok()
                                : null)
                .flatMap(slice -> slice.path("items").valueStream())
                .toList();
    }
}

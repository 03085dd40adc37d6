package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** The figures of docs/performance.md, as a Markdown table. That page has the arguments. */
public final class SpeedBenchmark {
    /** The least scale that the generator has. */
    static final double SMALL = 0.0001;

    private static final List<String> PARTS =
            List.of("reports", "shapes", "analysis", "queue", "scale", "start", "server");

    private final Bench bench;

    private SpeedBenchmark(Bench bench) {
        this.bench = bench;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path checkout = Path.of(System.getProperty("rapgen.checkout"));
        List<String> words = new ArrayList<>(List.of(args));
        Path data = option(words, "--data").map(Path::of).orElse(checkout.resolve("benchmark/target/data"));
        int rounds = option(words, "--rounds").map(Integer::parseInt).orElse(1);
        double scale = option(words, "--scale").map(Double::parseDouble).orElse(1.0);
        if (!PARTS.containsAll(words) || rounds < 1) {
            System.err.println("Usage: benchmark/run Speed [--data DIR] [--rounds N] [--scale S] ["
                    + String.join("] [", PARTS) + "]");
            System.exit(2);
        }
        Bench bench = new Bench(checkout, data.toAbsolutePath(), scale, new Race(rounds));
        new StartUp(bench).runSmallReport();
        SpeedBenchmark benchmark = new SpeedBenchmark(bench);
        System.out.printf(
                "Java %s, %d cores, scale %s.%n%n%s%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), scale, Race.TABLE_HEAD);
        for (String part : words.isEmpty() ? PARTS : words) {
            benchmark.run(part);
        }
    }

    /** Takes an option and its value out of the words. */
    private static Optional<String> option(List<String> words, String name) {
        int at = words.indexOf(name);
        if (at < 0 || at + 1 == words.size()) {
            return Optional.empty();
        }
        words.remove(at);
        return Optional.of(words.remove(at));
    }

    private void run(String part) throws IOException, InterruptedException {
        switch (part) {
            case "reports" -> new AgainstDuckDb(bench).run(Work.REPORTS);
            case "shapes" -> new AgainstDuckDb(bench).run(Work.SHAPES);
            case "analysis" -> new AgainstDuckDb(bench).run(Work.ANALYSIS);
            case "queue" -> queue();
            case "scale" -> scale();
            case "start" -> new StartUp(bench).smallReport();
            default -> new StartUp(bench).server();
        }
        bench.clear();
    }

    private void queue() throws IOException, InterruptedException {
        Path home = bench.home(bench.scale());
        Race.Contender foreground = foreground(bench.scale());
        FileSystemUtils.deleteRecursively(home.resolve("var"));
        Work.LIST.prepare(bench.data(bench.scale()));
        try (ServerProcess server = new ServerProcess(home, Bench.HEAP)) {
            queued(server, Work.LIST);
            List<Timed> times = bench.race().run(List.of(() -> queued(server, Work.LIST), foreground));
            Race.printRow("`093002` through the queue into the spool", times.get(0), "`rapgen run`", times.get(1), 1);
        }
        FileSystemUtils.deleteRecursively(home.resolve("var"));
    }

    /** From before the request until the job is seen to be done. */
    private static Timed queued(ServerProcess server, Work work) {
        long start = System.nanoTime();
        JsonNode job =
                server.post("/api/jobs", "{\"code\": \"%s\", \"level\": %d}".formatted(work.code(), work.level()));
        while (!job.get("state").asString().equals("done")) {
            if (!List.of("queued", "running").contains(job.get("state").asString())) {
                throw new IllegalStateException("the job did not end well: " + job);
            }
            ServerProcess.pause(Duration.ofMillis(50));
            job = server.get("/api/jobs/" + job.get("id").asLong());
        }
        return Timed.since(start, 0);
    }

    private void scale() throws IOException, InterruptedException {
        double large = bench.scale() * 5;
        double small = bench.scale() / 2;
        List<Timed> times = bench.race().run(List.of(foreground(large), foreground(small)));
        Race.printRow("`093002` at scale " + large, times.get(0), "Scale " + small, times.get(1), 12);
    }

    private Race.Contender foreground(double scale) throws IOException {
        Path home = bench.home(scale);
        return () -> {
            Work.LIST.prepare(bench.data(scale));
            Timed timed = bench.report(Work.LIST, home, bench.fresh("report.txt"));
            bench.clear();
            return timed;
        };
    }
}

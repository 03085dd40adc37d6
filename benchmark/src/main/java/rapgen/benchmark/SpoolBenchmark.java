package rapgen.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.VarFolder;
import rapgen.ops.homes.HomeTemplate;
import tools.jackson.databind.JsonNode;

/** A spool file of 100,000 pages in a server with 256 MB of heap: its formats, and its last page against its first. */
public final class SpoolBenchmark {
    private static final int RECORDS = 4_400_000;
    private static final int LEAST_PAGES = 100_000;
    private static final int ROUNDS = 500;

    private final String url;
    private final String token;

    private SpoolBenchmark(VarFolder var, long id) throws IOException {
        this.url = Files.readString(var.serverUrl()).strip() + "/api/spool/" + id + "/content?";
        this.token = Files.readString(var.adminToken()).strip();
    }

    public static void main(String[] unused) throws IOException {
        Path folder = Files.createTempDirectory("rapgen-benchmark");
        Path home = home(folder.resolve("home"));
        try (ServerProcess server = new ServerProcess(home, "-Xmx256m", "-XX:+ExitOnOutOfMemoryError")) {
            JsonNode job = server.post("/api/jobs", "{\"code\": \"090102\"}");
            while (!job.hasNonNull("endedAt")) {
                ServerProcess.pause(Duration.ofMillis(200));
                job = server.get("/api/jobs/" + job.path("id").asLong());
            }
            JsonNode file = job.hasNonNull("spoolId")
                    ? server.get("/api/spool/" + job.path("spoolId").asLong())
                    : job;
            long pages = file.path("pages").asLong();
            if (pages < LEAST_PAGES) {
                throw new IllegalStateException("the report did not give " + LEAST_PAGES + " pages: " + file);
            }
            print(
                    "%,d pages, %,d MB in the spool, server at -Xmx256m",
                    pages, file.path("bytes").asLong() >> 20);
            SpoolBenchmark benchmark =
                    new SpoolBenchmark(VarFolder.in(home), file.path("id").asLong());
            benchmark.formats();
            print("live heap afterwards: %d MB", server.liveHeap() >> 20);
            for (String format : List.of("text", "pdf")) {
                benchmark.firstAndLast(format, pages);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void formats() throws IOException {
        long text = 0;
        for (String format : List.of("text", "pdf", "xlsx")) {
            long start = System.nanoTime();
            long bytes = fetch("format=" + format);
            long took = System.nanoTime() - start;
            text = text == 0 ? took : text;
            print(
                    "all as %-4s %6.1f s, %,4d MB, %.1f times the text's time",
                    format, took / 1e9, bytes >> 20, (double) took / text);
        }
    }

    /** They take turns, so that both meet the same machine. The last page may be short, so the one before is timed too. */
    private void firstAndLast(String format, long pages) throws IOException {
        long[] wanted = {1, pages - 1, pages};
        long[][] nanos = new long[wanted.length][ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) {
            for (int which = 0; which < wanted.length; which++) {
                long start = System.nanoTime();
                fetch("format=" + format + "&pages=" + wanted[which]);
                nanos[which][Math.max(0, round)] = System.nanoTime() - start;
            }
        }
        double[] medians = Arrays.stream(nanos)
                .mapToDouble(times -> LongStream.of(times).sorted().toArray()[ROUNDS / 2] / 1e6)
                .toArray();
        print(
                "one page as %-4s first %.2f ms, last %.2f ms (ratio %.2f), the one before it %.2f ms (ratio %.2f); medians of %d",
                format, medians[0], medians[2], medians[2] / medians[0], medians[1], medians[1] / medians[0], ROUNDS);
    }

    private long fetch(String query) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + query).toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + token);
        try (InputStream in = connection.getInputStream()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static Path home(Path home) throws IOException {
        HomeTemplate.STARTER.copyTo(home);
        Files.writeString(home.resolve("systems/01/system.yaml"), "name: My company\nstyle: plain");
        Files.writeString(home.resolve("systems/01/files/LI.yaml"), """
            kind: csv
            file: 0/lines.csv
            fields:
              - {name: account, format: "6,"}
              - {name: entry, format: "8,"}
              - {name: booked, format: date}
              - {name: wording, format: "40"}
              - {name: amount, format: "-,9,2"}
            """);
        Files.writeString(home.resolve("systems/01/reports/02.yaml"), """
            name: Ledger
            file: LI
            heading: "Ledger{>}Page {#PP} of {#PT}"
            levels: [{by: account, heading: "Account {account}"}]
            columns: [entry, booked, wording, amount]
            totals: [amount]
            """);
        SplittableRandom random = new SplittableRandom(5);
        try (BufferedWriter out = Files.newBufferedWriter(home.resolve("lu/0/lines.csv"))) {
            out.write("account,entry,booked,wording,amount\n");
            for (int entry = 0; entry < RECORDS; entry++) {
                out.write(entry / 60 + "," + entry + "," + LocalDate.ofEpochDay(20_000 + random.nextInt(365))
                        + ",Invoice " + random.nextInt(1_000_000) + " for goods delivered,"
                        + BigDecimal.valueOf(random.nextInt(100_000_000), 2) + "\n");
            }
        }
        return home;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

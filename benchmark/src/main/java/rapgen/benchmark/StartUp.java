package rapgen.benchmark;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** How soon a small report is done, and how soon the server is healthy. */
final class StartUp {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Bench bench;

    StartUp(Bench bench) {
        this.bench = bench;
    }

    /** The list by supplier, on 586 lines. */
    void smallReport() throws IOException, InterruptedException {
        List<Timed> times =
                bench.race().run(List.of(this::runSmallReport, () -> Timed.run(bench.java(OneLine.class, List.of()))));
        Race.printRow(
                "A small report",
                times.get(0).withoutPeak(),
                "Java printing a line",
                times.get(1).withoutPeak(),
                8);
    }

    /** The first run after a build also makes the archive of classes. */
    Timed runSmallReport() throws IOException, InterruptedException {
        Work.LIST.prepare(bench.data(SpeedBenchmark.SMALL));
        return bench.report(Work.LIST, bench.home(SpeedBenchmark.SMALL), bench.fresh("small.txt"));
    }

    /** The server's very first start, which makes its database and its archive of classes, is not counted. */
    void server() throws IOException, InterruptedException {
        Path home = bench.home(SpeedBenchmark.SMALL);
        Race.Contender own = () -> untilHealthy(port -> {
            ProcessBuilder command = bench.rapgen("serve", "--home", home, "--port", port);
            command.environment().put("RAPGEN_SHARE_CLASSES", "1");
            return command;
        });
        own.run();
        List<Timed> times = bench.race()
                .run(List.of(
                        own,
                        () -> untilHealthy(port -> bench.java(
                                EmptyServer.class,
                                List.of(bench.checkout().resolve("ops/target/rapgen.jar")),
                                "--server.address=127.0.0.1",
                                "--server.port=" + port))));
        Race.printRow("The server, until healthy", times.get(0), "An empty Boot server", times.get(1), 1.5);
    }

    private Timed untilHealthy(IntFunction<ProcessBuilder> server) throws IOException, InterruptedException {
        int port = freePort();
        Path log = bench.fresh("server.log");
        long start = System.nanoTime();
        Process process = server.apply(port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!isHealthy(port)) {
                if (process.waitFor(20, TimeUnit.MILLISECONDS) || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new IllegalStateException("a server did not become healthy: " + Files.readString(log));
                }
            }
            return Timed.since(start, Timed.peakOf(process));
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private static boolean isHealthy(int port) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create("http://127.0.0.1:" + port + "/actuator/health")
                            .toURL()
                            .openConnection();
            connection.setReadTimeout((int) PATIENCE.toMillis());
            return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException notListeningYet) {
            return false;
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

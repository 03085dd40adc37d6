package rapgen.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.VarFolder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged server on a home of its own, and calls to its API. */
final class ServerProcess implements AutoCloseable {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private final Process process;
    private final String url;
    private final String token;

    ServerProcess(Path home, String... javaOptions) throws IOException {
        VarFolder var = VarFolder.in(home);
        List<String> command = new ArrayList<>(List.of(tool("java")));
        command.addAll(List.of(javaOptions));
        command.addAll(
                List.of("-jar", System.getProperty("rapgen.jar"), "serve", "--port", "0", "--home", home.toString()));
        Path log = Files.createTempFile(home, "server", ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        while (!Files.readString(log).contains("To sign in")) {
            if (!process.isAlive()) {
                throw new IllegalStateException("the server did not start: " + Files.readString(log));
            }
            pause(Duration.ofMillis(20));
        }
        url = Files.readString(log).replaceAll("(?s).*rapgen serves .* at (http\\S+).*", "$1");
        token = Files.readString(var.adminToken()).strip();
    }

    static void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }

    JsonNode get(String path) {
        return call(path, null);
    }

    JsonNode post(String path, String json) {
        return call(path, json);
    }

    /** The bytes of heap that are in use after a full collection. */
    long liveHeap() throws IOException {
        Process histogram =
                new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    }

    /** The processor time that it has used. */
    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private JsonNode call(String path, @Nullable String body) {
        return JSON.readTree(fetch(path, body));
    }

    byte[] fetch(String path, @Nullable String body) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(url + path).toURL().openConnection();
            connection.setRequestProperty("Authorization", "Bearer " + token);
            if (body != null) {
                connection.setRequestProperty("Content-Type", "application/json");
                connection.setDoOutput(true);
                connection.getOutputStream().write(body.getBytes(UTF_8));
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

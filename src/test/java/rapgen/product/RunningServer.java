package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A server process on a free loopback port, and its API. */
public final class RunningServer implements AutoCloseable {
    public static final JsonMapper JSON = JsonMapper.builder().build();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** As serve and demo print it. */
    private static final Pattern ADDRESS = Pattern.compile("(https?://127.0.0.1:[0-9]+)(\\n|/signin/link)");

    private final Process process;
    private final List<String> command;
    private final Path log;
    private final String url;
    private final String token;

    /** An answer of the server. */
    public record Answer(int status, byte[] bytes, java.net.http.HttpHeaders headers) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public JsonNode json() {
            return JSON.readTree(bytes);
        }

        /** The body of an answer that must have succeeded. */
        public JsonNode ok() {
            assertThat(status).as(text()).isBetween(200, 299);
            return json();
        }

        /** The detail of a problem that must have this status. */
        public String problem(int expected) {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(headers.firstValue("Content-Type")).hasValue("application/problem+json");
            return json().path("detail").asString();
        }
    }

    private RunningServer(Homes home, List<String> command) throws IOException {
        this.command = command;
        log = Files.createTempFile("rapgen-server", ".log");
        log.toFile().deleteOnExit();
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
        soon().atMost(Duration.ofMinutes(3)).until(() -> ADDRESS.matcher(log()).find() || !process.isAlive());
        assertThat(process.isAlive()).as("the server started: %s", log()).isTrue();
        url = ADDRESS.matcher(log()).results().findFirst().orElseThrow().group(1);
        token = Files.readString(home.folder().resolve("var/admin.token")).strip();
    }

    private RunningServer(RunningServer server, String token) {
        this.process = server.process;
        this.command = server.command;
        this.log = server.log;
        this.url = server.url;
        this.token = token;
    }

    public static RunningServer on(Homes home, String... javaOptions) {
        return by(home, Program.command(List.of(javaOptions), "serve", "--port", 0, "--home", home.folder()));
    }

    public static RunningServer by(Homes home, List<String> command) {
        try {
            return new RunningServer(home, command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A wait that is patient enough for a busy machine. It looks often at first, and then leaves the server its time. */
    public static ConditionFactory soon() {
        return await().pollDelay(Duration.ZERO)
                .pollInterval((looks, last) -> Duration.ofMillis(Math.min(10L * looks, 100)))
                .atMost(Duration.ofSeconds(Long.getLong("rapgen.patience", 120)));
    }

    public String url() {
        return url;
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same server, as a new user with these roles. Their password is their name and " secret". */
    public RunningServer as(String name, String roles) {
        post("/api/users", "{'name': '%s', 'roles': '%s', 'password': '%s secret'}".formatted(name, roles, name))
                .ok();
        return new RunningServer(
                this,
                post("/api/tokens", "{'user': '" + name + "'}")
                        .ok()
                        .path("token")
                        .asString());
    }

    public String token() {
        return token;
    }

    public long pid() {
        return process.pid();
    }

    public Answer get(String path) {
        return send(request(path));
    }

    /** The JSON may have single quotes for double ones. Headers are names and values in turn. */
    public Answer post(String path, String json, String... headers) {
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    public Answer post(String path) {
        return send(request(path).POST(HttpRequest.BodyPublishers.noBody()));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofSeconds(60))
                .header("Authorization", "Bearer " + token);
    }

    public static Answer send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Queues a report, with more JSON members if any, and gives the job's id. */
    public long queue(String code, String... members) {
        return post(
                        "/api/jobs",
                        Stream.concat(Stream.of("'code': '" + code + "'"), Arrays.stream(members))
                                .collect(joining(", ", "{", "}")))
                .ok()
                .path("id")
                .asLong();
    }

    public JsonNode job(long id) {
        return get("/api/jobs/" + id).ok();
    }

    public String state(long id) {
        return job(id).path("state").asString();
    }

    public List<JsonNode> items(String path) {
        return get(path).ok().path("items").valueStream().toList();
    }

    public String jobLog(long id) {
        return items("/api/jobs/" + id + "/log").stream()
                .map(line -> line.path("text").asString())
                .collect(joining("\n"));
    }

    /** Waits for a job to reach a state. It fails at once if the job ends in another. */
    public JsonNode awaitState(long id, String state) {
        JsonNode job = soon().until(
                        () -> job(id),
                        found -> found.path("state").asString().matches(state + "|done|failed|cancelled"));
        assertThat(job.path("state").asString()).as("%s", job).isEqualTo(state);
        return job;
    }

    /** The output of a job, once it is done. */
    public String output(long id, String format) {
        Answer content =
                get("/api/spool/" + awaitState(id, "done").path("spoolId").asLong() + "/content?format=" + format);
        assertThat(content.status()).as(content.text()).isEqualTo(200);
        return content.text();
    }

    /** SIGTERM, and the wait for its end. */
    public void stop() {
        process.destroy();
        soon().atMost(Duration.ofMinutes(3)).until(() -> !process.isAlive());
    }

    /** SIGKILL. */
    public void kill() {
        Coverage.save(process, command);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}

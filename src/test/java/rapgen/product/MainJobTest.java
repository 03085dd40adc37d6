package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The way of a report, from a command or a request to the pages in the spool. */
class MainJobTest {
    @TempDir
    static Path folder;

    static Homes home;
    static RunningServer server;

    @BeforeAll
    static void serveTheDemoHome() {
        Program.run("init", "--demo", folder).ok();
        home = Homes.usual(folder, 2);
        server = RunningServer.on(home);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "jsonl"})
    void a_queued_report_gives_the_same_output_as_a_run_in_the_foreground(String format) {
        long job = server.queue(
                "09/DMS.R,096302", "'start': 'Q'", "'today': '2026-12-01'", "'data': {'since': '2026-08-01'}");

        assertThat(server.output(job, format))
                .contains("Havnens Cykelværksted")
                .isEqualTo(home.rapgen(
                                "run",
                                "096302",
                                "--today",
                                "2026-12-01",
                                "--data",
                                "since=2026-08-01",
                                "--format",
                                format)
                        .ok());
    }

    @Test
    void the_commands_queue_a_job_and_read_its_pages() {
        JsonNode job = RunningServer.JSON.readTree(
                home.rapgen("queue", Homes.TINY, "--wait", "--json").ok());

        assertThat(home.rapgen("spool", "get", job.path("spoolId").asLong()).ok())
                .containsPattern("Grand total +60\\.60");
        assertThat(home.rapgen("jobs", "--state", "done").ok())
                .containsPattern(job.path("id") + " +090101 +Tiny +done");
        assertThat(home.rapgen("jobs", "show", job.path("id")).ok())
                .contains("3 records read, 3 selected", "Done: 1 page for $LPT.");
        assertThat(home.rapgen("spool").ok()).containsPattern("Tiny +stored +\\$LPT +1 ");
    }

    @Test
    void a_page_range_gives_those_pages_of_the_whole() {
        long job = server.queue("096302");
        List<String> pages = List.of(server.output(job, "text").split("\f"));
        String spool = "/api/spool/" + server.job(job).path("spoolId");

        assertThat(server.get(spool).ok().path("pages").asInt())
                .isEqualTo(pages.size())
                .isGreaterThan(3);
        assertThat(server.get(spool + "/content?pages=2-3").text()).isEqualTo(pages.get(1) + "\f" + pages.get(2));
        assertThat(server.get(spool + "/content?pages=99").problem(400)).contains("has only");
    }

    @Test
    void a_job_on_bad_data_fails_with_the_place_and_leaves_no_spool_file() {
        home.write("lu/0/late.csv", "id,amount\n1,5.00\n2,five\n");
        List<String> before = home.list("var/spool");

        JsonNode job = server.awaitState(server.queue(Homes.LATE), "failed");

        assertThat(job.path("message").asString())
                .startsWith("0/late.csv line 3: field amount: \"five\" is not a number");
        assertThat(job.hasNonNull("spoolId")).isFalse();
        assertThat(home.list("var/spool")).isEqualTo(before);
        assertThat(home.rapgen("queue", Homes.LATE, "--wait").failedWith(1)).contains("late.csv line 3");
        assertThat(server.log()).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'code': '090177'}                      | there is no report 77
            {'code': '000100'}                      | A report is started by function 09
            {'code': '9101'}                        | is not a code
            {}                                      | "code" is missing
            {'code': '090101', 'priorty': 1}        | Did you mean "priority"
            {'code': '090101', 'priority': 100}     | from 0 (first) to 99
            {'code': '090101', 'priority': 'high'}  | "priority" is of the wrong type
            {'code': '090101', 'start': 3}          | there is no phantom port 3
            {'code': '090101', 'printer': '$NO'}    | there is no printer
            {'code': '090101', 'param1': '../x'}    | goes into file names
            {'code': '090101', 'asOf': '1/2/2026'}  | is not a date
            {'code': '090101', 'data': {'x': 1}}    | has no start data "x"
            [1                                      | one JSON object
            """)
    void a_wrong_request_is_refused_with_its_reason(String body, String reason) {
        assertThat(server.post("/api/jobs", body).problem(400)).contains(reason);
    }

    @Test
    void a_body_past_the_limit_is_refused() {
        assertThat(server.post("/api/jobs", "{'code': '090101', 'from': '" + "x".repeat(100_000) + "'}")
                        .problem(413))
                .contains("64 KB");
    }

    @Test
    void only_health_answers_without_a_token() throws IOException {
        Function<String, HttpRequest.Builder> anonymous =
                path -> HttpRequest.newBuilder(URI.create(server.url() + path));

        assertThat(RunningServer.send(anonymous.apply("/actuator/health"))
                        .ok()
                        .path("status")
                        .asString())
                .isEqualTo("UP");
        for (String path :
                List.of("/api/jobs", "/api/spool/1/content", "/api/ports", "/actuator/prometheus", "/api/nothing")) {
            assertThat(RunningServer.send(anonymous.apply(path)).problem(401)).contains("Bearer");
            assertThat(RunningServer.send(anonymous.apply(path).header("Authorization", "Bearer wrong"))
                            .status())
                    .isEqualTo(401);
        }
        assertThat(server.get("/api/jobs/999999").problem(404)).contains("no job 999999");
        assertThat(Files.getPosixFilePermissions(folder.resolve("var/admin.token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void a_second_server_on_the_same_home_is_refused() {
        assertThat(home.rapgen("serve", "--port", 0).failedWith(1))
                .contains("another rapgen server is already running", server.url());
    }

    @Test
    void a_damaged_spool_file_is_reported_and_not_served() throws IOException {
        List<String> before = home.list("var/spool");
        long spoolId = server.awaitState(server.queue("096302"), "done")
                .path("spoolId")
                .asLong();
        Path file = folder.resolve("var/spool")
                .resolve(home.list("var/spool").stream()
                        .filter(name -> !before.contains(name))
                        .findFirst()
                        .orElseThrow());
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);

        assertThat(server.get("/api/spool/" + spoolId + "/content").problem(500))
                .contains("is damaged");
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** {@code rapgen selector}, through a pipe. */
class TerminalSelectorTest {

    private final RunningServer server = SharedServer.SERVER;

    private static Program.Result answering(String... answers) {
        return Program.run(
                new ProcessBuilder(Program.command(List.of(), "selector", "--home", SharedServer.HOME.folder())),
                String.join("\r\n", answers) + "\r\n");
    }

    private JsonNode latest(String code) {
        return server.awaitState(
                server.items("/api/jobs?code=" + code).get(0).path("id").asLong(), "done");
    }

    @Test
    void a_report_is_chosen_answered_and_queued_and_the_message_line_tells_of_it() {
        String screens =
                answering("1", "9", "M", "", "30.6.2026", "1", "tray", "2", "2").ok();

        JsonNode job = latest("090104");
        assertThat(screens)
                .containsSubsequence(
                        "OFFICE",
                        "1 ... Ledger",
                        "3 ... Payroll",
                        "CHOOSE NO. (OR CR)",
                        "Last number : 9",
                        "START (",
                        "OFFICE",
                        "MESSAGE : Job " + job.path("id") + ", Ledger, is");
        assertThat(screens).contains(SharedServer.MARKUP).doesNotContain("\033");
        assertThat(job.path("port").asInt()).isEqualTo(2);
        assertThat(job.path("printer").asString()).isEqualTo("TRAY");
        assertThat(job.path("parameters").path("asOf").asString()).isEqualTo("2026-06-30");
        assertThat(server.output(job.path("id").asLong(), "csv")).isEqualTo("amount\n10.00\n");
    }

    @Test
    void s_shows_pages_of_25_lines_and_makes_no_job() {
        List<JsonNode> before = server.items("/api/jobs?code=090104");
        JsonNode pages = server.post(
                        "/api/selectors/MAIN/start", "{'path': '1', 'answers': {'data.last': '99', 'start': 's'}}")
                .ok()
                .path("screen")
                .path("pages");

        assertThat(pages.valueStream().map(page -> page.asString().lines().count()))
                .hasSizeGreaterThan(4)
                .startsWith(25L, 25L)
                .allMatch(lines -> lines <= 25);
        assertThat(answering("1", "99", "S", "1", "5", "N").ok()).contains("Page 5", "100.00");
        assertThat(server.items("/api/jobs?code=090104")).hasSameSizeAs(before);
    }

    @Test
    void screen_runs_are_limited_in_number_and_in_time() {
        Supplier<CompletableFuture<RunningServer.Answer>> endless = () -> CompletableFuture.supplyAsync(
                () -> server.post("/api/selectors/MAIN/start", "{'path': '6', 'answers': {'start': 'S'}}"),
                task -> new Thread(task).start());

        assertThat(List.of(endless.get(), endless.get()).stream().map(CompletableFuture::join))
                .satisfiesExactlyInAnyOrder(
                        answer -> assertThat(answer.problem(429)).contains("no more reports may run"),
                        answer -> assertThat(answer.problem(409)).contains("more than the 3 s"));
    }

    @Test
    void passwords_are_asked_for_and_never_shown_and_runmod_1_asks_no_start() {
        assertThat(answering("3", "pay word", "1", "", "4", "own word", "Q").ok())
                .contains("PAYROLL", ", Wages, is", ", Guarded, is")
                .doesNotContain("pay word", "own word");
        assertThat(latest("090105").path("start").asString()).isEqualTo("1");
    }

    @Test
    void a_report_is_asked_for_in_its_systems_language_and_gets_the_entrys_parameter() {
        assertThat(answering("7", "J").ok()).contains("Q = kø, S = skærm");
        assertThat(latest("090201").path("parameters").path("param1").asString())
                .isEqualTo("007");
    }

    @Test
    void a_wrong_answer_ends_a_pipe_so_that_the_next_is_not_taken_for_something_else() {
        assertThat(answering("1", "1,000", "2").failedWith(2)).contains("\"1,000\" is not a number");
        assertThat(answering("7", "3").failedWith(2)).contains("en port fra 1 til 2");
        assertThat(answering("3", "wrong", "2").failedWith(2)).contains("not the password");
    }

    @Test
    void bash_completes_commands_and_flags() {
        String script = Program.run("completion").ok();

        assertThat(Program.run(
                                new ProcessBuilder("bash"),
                                script
                                        + "\nCOMP_WORDS=(rapgen queue --pri); COMP_CWORD=2; COMP_LINE='rapgen queue --pri'; _complete_rapgen; echo ${COMPREPLY[@]}\n")
                        .ok())
                .contains("--priority", "--printer");
    }

    @Test
    void a_page_of_s_fits_the_screen_that_asks_for_it() {
        JsonNode pages = server.post(
                        "/api/selectors/MAIN/start",
                        "{'path': '1', 'answers': {'data.last': '99', 'start': 's'}, 'width': 80, 'height': 20}")
                .ok()
                .path("screen")
                .path("pages");

        assertThat(pages.valueStream().map(page -> page.asString().lines().count()))
                .startsWith(20L, 20L);
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that need no server, and the start script. */
class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void the_start_script_runs_from_any_folder_and_a_new_home_works_at_once() {
        Function<List<String>, Program.Result> script = arguments -> Program.run(
                new ProcessBuilder(Stream.concat(
                                        Stream.of(Program.CHECKOUT
                                                .resolve("rapgen")
                                                .toString()),
                                        arguments.stream())
                                .toList())
                        .directory(folder.toFile()),
                "");

        script.apply(List.of("init", "my home")).ok();

        assertThat(script.apply(List.of("check", "--home", "my home")).ok()).startsWith("No problems");
        assertThat(script.apply(List.of("run", "090101", "--home", "my home")).ok())
                .containsPattern("Grand total +17,316\\.50");
        assertThat(script.apply(List.of("init", "my home")).failedWith(2)).contains("is not empty");
    }

    @Test
    void demo_serves_and_shows_the_first_page_of_a_queued_report() {

        Path fresh = folder.resolve("fresh");
        try (RunningServer server = RunningServer.by(
                Homes.existing(fresh), Program.command(List.of(), "demo", "--port", 0, "--home", fresh))) {
            RunningServer.soon().until(() -> server.log().contains("The reports are in"));
            assertThat(server.log())
                    .contains("Stock value by group", "Total Brakes", "spool get 1")
                    .doesNotContain("WARN");
        }
    }

    @Test
    void check_gives_every_problem_with_its_place() {
        Homes home = Homes.bare(folder)
                .table("TI", "tiny.csv", "conections: {}")
                .table("OK", "ok.csv", "")
                .report(1, "name: One\nfile: OK\nselect: amont > 0\ncolumns: [id, nme]\n");

        assertThat(home.rapgen("check").failedWith(2).lines())
                .containsExactly(
                        "systems/01/files/TI.yaml:6:1: unknown key \"conections\". Did you mean \"connections\"?",
                        "systems/01/reports/01.yaml:3:9: no field \"amont\" in file OK. Did you mean \"amount\"?",
                        "systems/01/reports/01.yaml:4:15: no field \"nme\" in file OK. Known: id, amount.");
    }

    @Test
    void check_warns_of_a_mail_printer_without_a_server_and_of_a_language_without_texts() {
        Homes home = Homes.usual(folder, 1)
                .write("printers.yaml", "printers: [{name: LP}, {name: POST, to: 'mailto:a@example.org'}]")
                .write("selectors/STOCK.yaml", "language: sv\nentries: [{text: Tiny, program: '" + Homes.TINY + "'}]");

        Program.Result warned = home.rapgen("check");

        assertThat(warned.ok()).startsWith("No problems");
        assertThat(warned.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("warning:", "printer POST", "\"mail\""),
                        line -> assertThat(line).contains("warning:", "selector STOCK", "texts/sv.yaml"));

        home.write("texts/sv.yaml", "based-on: da")
                .write("rapgen.yaml", "mail: {host: localhost, from: a@example.org}");
        assertThat(home.rapgen("check").err()).isEmpty();
    }

    @Test
    void a_failed_run_leaves_the_old_output_and_nothing_else() throws IOException {
        Homes home = Homes.usual(folder, 1)
                .write("lu/0/late.csv", "id,amount\n1,x\n")
                .write("out/report.txt", "yesterday");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        List<String> before = home.list("");

        Program.Result result = Program.run(
                new ProcessBuilder(Program.command(
                        List.of("-Djava.io.tmpdir=" + temporary),
                        "run",
                        Homes.LATE,
                        "--home",
                        folder,
                        "--out",
                        folder.resolve("out/report.txt"))),
                "");

        assertThat(result.failedWith(1)).contains("late.csv line 2", "amount");
        assertThat(result.out()).isEmpty();
        assertThat(home.list("out")).containsExactly("report.txt");
        assertThat(folder.resolve("out/report.txt")).hasContent("yesterday");
        assertThat(temporary).isEmptyDirectory();
        assertThat(home.list("")).isEqualTo(before);
    }

    @Test
    void wrong_calls_end_with_2_and_a_missing_server_with_1() {
        Homes home = Homes.usual(folder, 1);

        assertThat(home.rapgen("rnu").failedWith(2)).contains("Did you mean \"run\"?");
        assertThat(home.rapgen("run", Homes.TINY, "--format", "doc").failedWith(2))
                .contains("no format \"doc\"");
        assertThat(Program.run("check", "--home", folder.resolve("lu")).failedWith(2))
                .contains("is not a rapgen home");
        assertThat(home.rapgen("jobs").failedWith(1)).contains("rapgen serve");
    }
}

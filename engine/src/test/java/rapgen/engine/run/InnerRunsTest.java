package rapgen.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.start.StartParameters;
import rapgen.engine.Desk;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.Pass;
import rapgen.engine.pass.PassName;
import rapgen.engine.plan.Plan;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.DefinitionException;
import rapgen.problem.PassingFailure;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;

class InnerRunsTest {
    private static final String TOTALS = "sort: [who]\nlevels: [{by: who}]\ncolumns: [who, net]\ntotals: [net]\n";

    private Desk desk;

    @BeforeEach
    void salesByCustomer(@TempDir Path folder) {
        desk = new Desk(folder).csv("SA", "who 4 ; net 6,2", "", "who,net\nB,5\nA,1.5\nB,7\nA,\n");
        inner(TOTALS);
        asFile("level: 1\n", "who 4 ; sum 9,2 column: net");
    }

    private void inner(String yaml) {
        desk.write("systems/01/reports/02.yaml", "name: Inner\nfile: SA\n" + yaml);
    }

    private void asFile(String keys, String fields) {
        desk.file("DA", "kind: report\nreport: '090102'\n" + keys + Desk.fields(fields));
    }

    private ReportRun attempt(Report report, Cancellation cancellation) throws IOException {
        RunContext context = new RunContext(
                report.system(),
                desk.parameters(report),
                Home.at(desk.folder()).settings(),
                new RunContext.Resources(desk.folder().resolve("work"), 1 << 20, 2),
                ZonedDateTime.now(Desk.CLOCK),
                cancellation);
        return ReportRun.ofJob(new Plan(report, 0), context, "job.1");
    }

    private static void pass(ReportRun run, PassName name) throws IOException {
        Pass pass = run.open(name);
        try (pass) {
            while (pass.advance()) {
                run.context().cancellation().check();
            }
        }
        run.finish(name, pass);
    }

    @Test
    void the_records_are_the_rows_of_one_level() {
        assertThat(desk.list("who, sum")).containsExactly("A|1.50", "B|12.00");
        asFile("", "who 4 ; net 9,2");
        inner(TOTALS + "group-totals: [{by: who}]");
        assertThat(desk.list("who, net")).containsExactly("A|1.50", "A|", "B|5.00", "B|7.00");
        asFile("level: 2\n", "net 9,3");
        assertThat(desk.list("net")).containsExactly("13.500");
    }

    @Test
    void many_rows_come_in_the_order_of_the_inner_report() {
        desk.csv(
                "SA",
                "n 9,",
                "",
                IntStream.range(0, 100_000).mapToObj(n -> n + "\n").collect(Collectors.joining("", "n\n", "")));
        inner("sort: [n DESC]\ncolumns: [n]");
        asFile("", "n 9,");
        assertThat(desk.list("n"))
                .isEqualTo(IntStream.range(0, 100_000)
                        .mapToObj(n -> "" + (99_999 - n))
                        .toList());
    }

    @Test
    void an_attempt_that_resumes_at_the_print_pass_can_still_look_rows_up() throws IOException {
        asFile("level: 1\nindexes: {1: who}\n", "who 4 ; sum 9,2 column: net");
        Report report = desk.report("file: SA\nselect: net > 4\ncalc: {line: 'READ(DA), who'}\ncolumns: [net, DA.sum]");
        ReportRun first = attempt(report, new Cancellation());
        pass(first, PassName.READ);
        pass(first, PassName.SORT);
        ReportRun second = attempt(report, new Cancellation());
        assertThat(second.isDone(PassName.SORT)).isTrue();
        pass(second, PassName.PRINT);
        try (SpoolFile file = SpoolFile.open(second.spoolFile())) {
            assertThat(desk.render(file, OutputFormat.CSV).lines().skip(1)).containsExactly("5.00,12.00", "7.00,12.00");
        }
    }

    @Test
    void it_gets_the_dates_and_the_start_data_whoever_declares_them() {
        inner("start-data: [{name: least, format: '3,', default: 6}]\nselect: net >= least\ncolumns: [net, '#PD']");
        asFile("", "net 6,2 ; day date column: '#PD'");
        desk.start("asOf", "2025-12-31");
        assertThat(desk.list("net, day")).containsExactly("7.00|2025-12-31");
        assertThat(desk.rows("start-data: [{name: LEAST, format: '1,', default: 5}]\ncolumns: [net]"))
                .containsExactly("0|5.00", "0|7.00");
        desk.start("data", Map.of("least", "1"));
        assertThat(desk.list("net")).containsExactly("5.00", "1.50", "7.00");
        assertThatThrownBy(() -> desk.report("start-data: [{name: least, format: date}]\ncolumns: [net]"))
                .hasMessageContaining("least is a number in report 090102");
    }

    @Test
    void two_defaults_for_one_name_are_refused() {
        inner("start-data: [{name: n, format: '1,', default: 1}]\n" + TOTALS);
        desk.write(
                        "systems/01/reports/03.yaml",
                        "name: Other\nfile: SA\nstart-data: [{name: n, format: '1,', default: 2}]\ncolumns: [who]")
                .file("DB", "kind: report\nreport: '090103'\nindexes: {1: who}\n" + Desk.fields("who 4"));
        assertThatThrownBy(() -> desk.report("calc: {normal: 'READ(DB), who'}\ncolumns: [who]"))
                .hasMessageContaining("different defaults for n");
    }

    @Test
    void its_warnings_inputs_and_hold_become_those_of_the_job() throws IOException {
        inner("on-warning: hold\ncalc: {normal: 'IF net > 6 THEN WARN \"large\"'}\n" + TOTALS);
        ReportRun run = attempt(desk.report("columns: [sum]"), new Cancellation());
        pass(run, PassName.READ);
        assertThat(run.context().warnings().aboutData()).contains("report 090102: large (1 time).");
        assertThat(run.reasonToHold()).isPresent();
        assertThat(run.context().dataFiles().inputs())
                .map(input -> input.name() + " " + input.records())
                .containsExactly("0/SA.csv 4", "report 090102 2");
    }

    @Test
    void a_failure_names_the_report_and_stays_one_that_may_pass() throws IOException {
        Files.delete(desk.folder().resolve("lu/0/SA.csv"));
        assertThatThrownBy(() -> desk.list("sum"))
                .isInstanceOf(PassingFailure.class)
                .hasMessageStartingWith("report 090102, read as file DA: data file 0/SA.csv is missing");
    }

    @Test
    void it_is_stopped_with_the_job() throws IOException {
        Cancellation cancellation = new Cancellation();
        Report report = desk.report("columns: [sum]");
        RunContext context = attempt(report, cancellation).context();
        cancellation.cancel();
        assertThatThrownBy(() -> new InnerRuns().runFor(List.of(report.main()), List.of(), context))
                .isInstanceOf(Cancellation.Cancelled.class);
    }

    @Test
    void a_column_across_that_the_run_lacks_is_empty_with_a_warning() {
        asFile("level: 1\n", "who 4 ; old 9,2 column: 'net[1997]'");
        assertThat(desk.list("who, old")).containsExactly("A|", "B|");
        assertThat(desk.warnings()).singleElement().asString().contains("no column \"net[1997]\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | nett 6,2 | has no column "nett" at level 0. Did you mean "net"?
            0 | who date | who is a date here, but text in report 090102
            1 | who date | but who is text in report 090102
            2 | who 4    | has no column "who" at level 2
            3 | who 4    | has no level 3
            """)
    void a_field_that_the_rows_cannot_fill_is_refused(int level, String fields, String message) {
        asFile("level: " + level + "\n", fields);
        assertThatThrownBy(() -> desk.list("'#1'")).hasMessageContaining(message);
    }

    @Test
    void all_beneath_a_report_is_among_its_inputs_and_in_its_snapshot() {
        desk.csv("CU", "who 4", "", "who\nA\n");
        inner("start-data: [{name: one, format: '4', choices: {file: CU, field: who}}]\n" + TOTALS);
        FunctionCode code = desk.report("columns: [sum]").code();
        DefinitionSnapshot.Recorder read = new DefinitionSnapshot.Recorder(Home.at(desk.folder()));
        new Catalog(read).report(code);
        inner("broken since");
        assertThat(ReportInputs.of(new Catalog(read.snapshot()).report(code)).files())
                .map(input -> input.file().shortname())
                .containsExactly("DA", "SA", "CU");
    }

    @Test
    void a_circle_is_refused_with_all_that_are_in_it() {
        desk.file("SA", "kind: report\nreport: '090101'\n" + Desk.fields("who 4 ; net 6,2"));
        assertThatThrownBy(() -> desk.list("who"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining(
                        "report 090101 reads file DA reads report 090102 reads file SA reads report 090101");
    }

    @Test
    void eight_files_may_be_read_through_each_other_and_no_more() {
        for (int depth = 1; depth <= 9; depth++) {
            desk.write(
                            "systems/01/reports/1" + depth + ".yaml",
                            "name: R\ncolumns: [who]\nfile: " + (depth == 1 ? "SA" : "R" + (depth - 1)))
                    .file(
                            "R" + depth,
                            "kind: report\nindexes: {1: who}\nreport: '09011" + depth + "'\n" + Desk.fields("who 4"));
        }
        assertThat(desk.rows("file: R8\ncolumns: [who]")).containsExactly("0|B", "0|A", "0|B", "0|A");
        assertThatThrownBy(() -> desk.report("file: R9\ncolumns: [who]")).hasMessageContaining("more than 8 deep");
        assertThatThrownBy(() -> desk.report("file: R5\ncalc: {normal: 'READ(R9), who'}\ncolumns: [who]"))
                .hasMessageContaining("more than 8 deep");
    }

    @Test
    void its_password_and_the_expiry_of_its_system_hold() {
        desk.write("systems/02/system.yaml", "name: Old\nfiles-from: 1\nexpires: 2020-01-01")
                .write(
                        "systems/02/reports/01.yaml",
                        "name: R\nfile: SA\ncolumns: [who]\npassword: "
                                + PasswordHash.of("inner").hash())
                .file("DA", "kind: report\nreport: '090201'\n" + Desk.fields("who 4"));
        Report report = desk.report("columns: [who]");
        assertThatThrownBy(() -> StartParameters.requirePasswords(report, List.of()))
                .hasMessageContaining("report 090201, which report 090101 reads");
        assertThatThrownBy(() -> StartParameters.requirePasswords(report, List.of("other")))
                .hasMessageContaining("not the password of report 090201");
        StartParameters.requirePasswords(report, List.of("other", "inner"));
        assertThatThrownBy(() -> desk.parameters(report)).hasMessageContaining("system 02 expired");
    }
}

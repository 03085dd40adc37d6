package rapgen.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.definition.report.Report;
import rapgen.disk.Disk;
import rapgen.engine.Desk;
import rapgen.engine.batch.ForegroundRun;
import rapgen.engine.batch.ReportJob;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.Pass;
import rapgen.engine.pass.PassName;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.engine.threads.Cancellation;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;

/** What a later attempt at a job takes over, and reports that write. */
class AttemptsTest {
    private static final String RAISE =
            "file: DA,W\npassword: '" + PasswordHash.of("pw").hash()
                    + "'\ncalc: {after: n = n * 10}\nselect: code <> \"B\"\nsort: [n]\ncolumns: [code, n]";
    private static final String BEFORE = "4100012F" + "4200005C" + "4300007D";
    private static final String AFTER = "4100120C" + "4200005C" + "4300070D";

    @TempDir
    Path folder;

    Desk desk;
    List<PassName> passesRun = new ArrayList<>();

    @BeforeEach
    void makeFile() {
        desk = new Desk(folder)
                .write("lu/0/data", HexFormat.of().parseHex(BEFORE))
                .file(
                        "DA",
                        "kind: records\nfile: 0/data\nlength: 4\nvariants: {W: {write: [n]}}\n"
                                + Desk.fields("code 1; n -5, type: packed"));
    }

    /** An attempt that dies after a pass, or runs all three if that is null. */
    private ReportRun attempt(String yaml, PassName diesAfter) throws IOException {
        Report report = desk.report(yaml);
        RunContext context = new RunContext(
                report.system(),
                desk.parameters(report),
                Home.at(folder).settings(),
                new RunContext.Resources(folder.resolve("work"), 1 << 20, 2),
                ZonedDateTime.now(Desk.CLOCK),
                new Cancellation());
        ReportRun run = ReportRun.ofJob(new Plan(report, 0), context, "key");
        passesRun.clear();
        try {
            ReportJob.unrecorded().run(run, 1, 1, (pass, took) -> {
                passesRun.add(pass);
                if (pass == diesAfter) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            assertThat(passesRun).endsWith(diesAfter);
        }
        return run;
    }

    private String output(ReportRun run) {
        try (SpoolFile file = SpoolFile.open(run.spoolFile())) {
            return desk.render(file, OutputFormat.CSV);
        }
    }

    private String data() throws IOException {
        return HexFormat.of().withUpperCase().formatHex(Files.readAllBytes(folder.resolve("lu/0/data")));
    }

    @ParameterizedTest
    @EnumSource
    void a_finished_pass_is_not_repeated_and_the_file_is_changed_once(PassName diesAfter) throws IOException {
        attempt(RAISE, diesAfter);
        assertThat(data()).isEqualTo(BEFORE);

        attempt(RAISE, null).changeData();
        assertThat(passesRun)
                .isEqualTo(Arrays.stream(PassName.values())
                        .filter(pass -> pass.compareTo(diesAfter) > 0)
                        .toList());
        assertThat(data()).isEqualTo(AFTER);

        ReportRun afterTheChange = attempt(RAISE, null);
        afterTheChange.changeData();
        assertThat(data()).isEqualTo(AFTER);
        assertThat(output(afterTheChange)).isEqualTo("code,n\nC,-70\nA,120\n");
        assertThat(Disk.list(folder.resolve("lu/0"))).hasSize(1);
    }

    @Test
    void a_pass_is_repeated_if_its_work_file_is_harmed_or_the_data_has_changed() throws IOException {
        attempt("columns: [n]", PassName.READ);
        try (RandomAccessFile selected =
                new RandomAccessFile(folder.resolve("work/selected").toFile(), "rw")) {
            selected.seek(selected.length() - 1);
            selected.write(99);
        }
        assertThat(output(attempt("columns: [n]", null))).isEqualTo("n\n12\n5\n-7\n");
        assertThat(passesRun).hasSize(3);

        desk.write("lu/0/data", HexFormat.of().parseHex("4100001C"));
        assertThat(output(attempt("columns: [n]", null))).isEqualTo("n\n1\n");
    }

    @ParameterizedTest
    @CsvSource({"'', 12 5 -7", "'sort: [n]', -7 5 12"})
    void the_unsorted_records_of_a_version_2_checkpoint_are_taken_over(String sort, String expected)
            throws IOException {
        String report = "columns: [n]\n" + sort;
        attempt(report, PassName.READ);
        Path work = folder.resolve("work");
        Checkpoint now = Checkpoint.read(work).orElseThrow();
        Files.delete(work.resolve(now.runs().get(0)));
        // Each entry has the lengths of its key and row, the key if there is a sort, and the number in zigzag form.
        String entries = sort.isEmpty()
                ? "00000000020000000118" + "0000000002000000010a" + "0000000002000000010d"
                : "0200000002000000810c0118" + "02000000020000008105010a" + "02000000020000007ef9010d";
        Files.write(work.resolve("selected"), HexFormat.of().parseHex(entries));
        Map<String, Long> files = Map.of(
                "selected",
                Checkpoint.checksum(work.resolve("selected")),
                RunValues.FILE,
                now.files().get(RunValues.FILE));
        new Checkpoint(PassName.READ, files, List.of(), now.data(), now.inputs(), List.of(), 3, 3, Optional.empty())
                .write(work);
        Path checkpoint = work.resolve(Checkpoint.FILE);
        Files.write(
                checkpoint,
                ByteBuffer.wrap(Files.readAllBytes(checkpoint)).putInt(2).array());

        assertThat(output(attempt(report, null)).lines().skip(1)).containsExactly(expected.split(" "));
        assertThat(passesRun).containsExactly(PassName.SORT, PassName.PRINT);
    }

    @Test
    void one_value_that_does_not_fit_changes_nothing() throws IOException {
        assertThatThrownBy(() -> attempt(RAISE.replace("n * 10", "n + 60000 * (n - 12)/-9.5"), null))
                .hasMessage(
                        "0/data record 2: field n: \"119993\" does not fit a number of type packed and length 3. Nothing was changed.");

        assertThat(data()).isEqualTo(BEFORE);
        assertThat(Disk.list(folder.resolve("lu/0"))).hasSize(1);
    }

    @Test
    void a_change_by_something_else_is_never_overwritten() throws IOException {
        ReportRun run = attempt(RAISE, null);
        desk.write("lu/0/data", HexFormat.of().parseHex("4100001C"));

        assertThatThrownBy(run::changeData).hasMessageContaining("was changed by something else");
        ReportRun.discard(folder.resolve("work"));
        assertThat(data()).isEqualTo("4100001C");
        assertThat(Disk.list(folder.resolve("lu/0"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "line", "last"})
    void a_report_that_fails_on_a_warning_changes_nothing_at_any_attempt(String section) throws IOException {
        String report = "on-warning: fail\n" + RAISE.replace("n * 10", "n * 10, " + section + ": 'WARN \"Odd\"'");

        for (int attempt = 1; attempt <= 2; attempt++) {
            assertThatThrownBy(() -> attempt(report, null).changeData())
                    .hasMessageContainingAll("there is no output and nothing was changed", "\nOdd (");
        }

        assertThat(data()).isEqualTo(BEFORE);
        assertThat(Disk.list(folder.resolve("lu/0"))).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void a_later_attempt_holds_for_the_warnings_about_data_of_an_earlier_one(PassName diesAfter) throws IOException {
        String report = "on-warning: hold\ncolumns: [n]\n" + Desk.free("x 1,")
                + "select: x = 0\ncalc: {line: x = 1, normal: 'IF n < %d THEN WARN code'}";

        attempt(report.formatted(0), diesAfter);
        ReportRun held = attempt(report.formatted(0), null);
        ReportRun.discard(folder.resolve("work"));
        attempt(report.formatted(-9), diesAfter);
        ReportRun clean = attempt(report.formatted(-9), null);

        assertThat(passesRun).doesNotContain(PassName.READ);
        assertThat(held.reasonToHold().orElseThrow()).endsWith("1 warning:\nC (1 time).");
        assertThat(clean.reasonToHold()).isEmpty();
        assertThat(clean.context().warnings().all()).singleElement().asString().contains("select uses x");
    }

    @Test
    void a_trial_is_no_warning_about_data() {
        assertThat(desk.rows("on-warning: fail\n" + RAISE)).hasSize(2);
    }

    @Test
    void a_run_in_the_foreground_is_a_trial() throws IOException {
        assertThat(desk.rows(RAISE)).containsExactly("0|C|-70", "0|A|120");
        assertThat(desk.warnings())
                .containsExactly("this was a trial: 0/data is not changed. Queue the report to change 2 records.");
        assertThat(data()).isEqualTo(BEFORE);
    }

    @Test
    void a_file_that_changes_while_it_is_read_fails_the_run() throws IOException {
        Report report = desk.report("columns: [n]");
        try (ForegroundRun run = new ForegroundRun(
                report, desk.parameters(report), Home.at(folder).settings(), Desk.CLOCK)) {
            ReportRun passes = ReportRun.foreground(new Plan(report, 0), run.context());
            try (Pass read = passes.open(PassName.READ)) {
                Files.write(
                        folder.resolve("lu/0/data"), HexFormat.of().parseHex("4400001C"), StandardOpenOption.APPEND);
                read.advance();

                assertThatThrownBy(() -> passes.finish(PassName.READ, read))
                        .hasMessageStartingWith("0/data changed while it was being read");
            }
        }
    }
}

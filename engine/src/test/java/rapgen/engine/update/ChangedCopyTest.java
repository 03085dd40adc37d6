package rapgen.engine.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.definition.report.Report;
import rapgen.engine.Desk;
import rapgen.engine.batch.ReportJob;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.run.ReportRun;
import rapgen.engine.threads.Cancellation;

/** Writing to records that vary, and to the mainframe's types. */
class ChangedCopyTest {
    private static final String PASSWORD = PasswordHash.of("pw").hash();

    @TempDir
    Path folder;

    /** The file after a job that takes 3 from each x. */
    private String written(String keys, String fields, String hex) throws IOException {
        Desk desk = new Desk(folder)
                .write("lu/0/data", HexFormat.of().parseHex(hex.replace(" ", "")))
                .file(
                        "DA",
                        "kind: records\nfile: 0/data\nvariants: {W: {write: [x]}}\n" + keys.replace("; ", "\n") + "\n"
                                + Desk.fields(fields));
        Report report = desk.report("file: DA,W\npassword: '" + PASSWORD + "'\ncalc: {after: x = x - 3}\ncolumns: [x]");
        RunContext.Resources resources = new RunContext.Resources(folder.resolve("work"), 1 << 20, 1);
        ReportRun run = ReportRun.ofJob(
                new Plan(report, 0),
                new RunContext(
                        report.system(),
                        desk.parameters(report),
                        Home.at(folder).settings(),
                        resources,
                        ZonedDateTime.now(Desk.CLOCK),
                        new Cancellation()),
                "key");
        ReportJob.unrecorded().run(run, 1, 1, (pass, took) -> {});
        run.changeData();
        return HexFormat.of().withUpperCase().formatHex(Files.readAllBytes(folder.resolve("lu/0/data")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length: 1; header-bytes: 2; footer-bytes: 1 | x 1, type: zoned | FFFF 35 37 EE | FFFF 32 34 EE
            framing: bdw | x 1, type: zoned | 000F0000 00060000 3541 00050000 37 | 000F0000 00060000 3241 00050000 34
            framing: none; length: 4 | n 1, counts: [{at: 1, each: 1, most: 2}]; x 1, at: 3 | 3035 324142 37 | 3032 324142 34
            length: 2; encoding: IBM037 | x -2, type: zoned, sign: leading | C0F1 | D0F2
            length: 2 | x -2, type: zoned, sign: leading | 7B31 | 7D32
            length: 3; encoding: IBM037 | x -2, type: zoned, sign: trailing-separate | F0F14E | F0F260
            length: 4 | x -3,3 type: float | C276A000 | C279A000
            """)
    void a_value_is_written_where_its_record_has_it(String keys, String fields, String before, String after)
            throws IOException {
        assertThat(written(keys, fields, before)).isEqualTo(after.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            framing: rdw | x -1, at: 1 | 00050000 41 | it lies past the record's end
            length: 3 | n 1, counts: [{at: 1, each: 2, most: 1}]; x -1, | 303535 | in a slot past its count
            length: 5 | x 1, counts: [{at: 1, each: 1, most: 4}] | 3441424344 | would change the count of a table
            framing: rdw | x 2, | 00050100 31 00050200 35 | it is spanned
            length: 2 | x 1, type: edited, length: 2 | 2435 | an edited number cannot be written
            length: 4; floats: hex | x 9, type: float | 48100000 | does not fit a number of type float
            """)
    void what_cannot_be_written_in_place_changes_nothing(String keys, String fields, String before, String message) {
        assertThatThrownBy(() -> written(keys, fields, before))
                .hasMessageContainingAll(message, "Nothing was changed.");
        assertThat(folder.resolve("lu/0/data")).hasBinaryContent(HexFormat.of().parseHex(before.replace(" ", "")));
    }
}

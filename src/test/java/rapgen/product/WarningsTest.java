package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Warnings as the commands give them. */
class WarningsTest {
    private static final String DOUBTFUL =
            "name: Doubtful\nfile: TI\ncolumns: [id]\nburst: {name: '{id}'}\ncalc: {last: 'WARN \"Odd\"'}\non-warning: ";

    @TempDir
    Path folder;

    private Homes home;

    @BeforeEach
    void makeHome() {
        home = Homes.usual(folder, 1);
    }

    @Test
    void a_run_that_fails_on_a_warning_writes_nothing_and_says_it_once() {
        home.report(4, DOUBTFUL + "fail").write("out/old.txt", "yesterday");

        Program.Result plain = home.rapgen("run", "090104");
        home.rapgen("run", "090104", "--out", folder.resolve("out/old.txt")).failedWith(1);
        home.rapgen("run", "090104", "--burst", folder.resolve("out")).failedWith(1);

        assertThat(plain.failedWith(1)).containsOnlyOnce("Odd (1 time).");
        assertThat(plain.out()).isEmpty();
        assertThat(home.list("out")).containsExactly("old.txt");
        assertThat(folder.resolve("out/old.txt")).hasContent("yesterday");
    }

    @Test
    void the_warnings_before_a_fail_are_shown_with_it() {
        home.report(
                4,
                "name: R\nfile: TI\ncolumns: [id]\ncalc: {normal: 'IF id < 3 THEN WARN \"Low\" ELSE FAIL \"High\"'}");

        assertThat(home.rapgen("run", "090104").failedWith(1)).isEqualTo("warning: Low (2 times).\nrapgen: High\n");
    }

    @Test
    void check_warns_once_of_a_report_and_of_the_level_that_a_schedule_chooses_and_still_succeeds() {
        home.report(
                        4,
                        "name: R\nfile: TI\nfree: [{name: rank, format: '2,'}]\ncalc: {line: rank = rank + 1}\nselect: rank < 3\ncolumns: [rank]\ntotals: [amount]")
                .write("schedules/night.yaml", "run: '090104'\nevery: 1d\nlevel: 1");

        Program.Result check = home.rapgen("check");

        assertThat(check.ok()).startsWith("No problems");
        assertThat(check.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("warning: systems/01/reports/04.yaml:5:1: select uses rank"),
                        line -> assertThat(line)
                                .startsWith(
                                        "warning: systems/01/reports/04.yaml:6:1: level 1 leaves out the column rank."));
    }
}

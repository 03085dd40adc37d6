package rapgen.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.problem.PassingFailure;
import rapgen.problem.WrongCall;

/** Names with dates and stars, and what a definition expects of its files. */
class InputFilesTest {

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Desk named(String name, String moreKeys) {
        return desk.file("DA", "kind: csv\nfile: '0/" + name + "'\n" + Desk.fields("id 3, ; amount 5,2") + moreKeys);
    }

    private void write(String name, String changed, String rows) throws IOException {
        desk.write("lu/0/" + name, "id,amount\n" + rows);
        Files.setLastModifiedTime(
                desk.folder().resolve("lu/0/" + name), FileTime.from(Instant.parse("2026-" + changed + ":00Z")));
    }

    @ParameterizedTest
    @CsvSource({
        "{#PD:YYYY-MM-DD}.csv, 2026-01-31.csv",
        "{#DD:DD.MM.YY}.csv, 02.03.26.csv",
        "{#PD:YYYY}/{#PD:MM}/day{#DD:DDD}.csv, 2026/01/day061.csv"
    })
    void a_name_takes_the_runs_dates(String name, String file) throws IOException {
        write(file, "03-02T00:00", "1,1.00\n");

        assertThat(named(name, "").start("asOf", "2026-01-31").list("id")).containsExactly("1");
    }

    @Test
    void the_files_that_match_are_read_in_name_order_each_in_its_own_dialect() {
        desk.write("lu/0/part-b.csv", "amount;id\r\n2,50;2\r\n".getBytes(java.nio.charset.StandardCharsets.UTF_16))
                .write("lu/0/part-a.csv", "id,amount\n1,1.25\n")
                .write("lu/0/part-c.csv", "id,amount\n")
                .write("lu/0/other.csv", "id,amount\n9,9.00\n");

        assertThat(named("part-*.csv", "").list("'#FI', '#RN', id, amount"))
                .containsExactly("0/part-a.csv|0|1|1.25", "0/part-b.csv|1|2|2.50");
    }

    @Test
    void a_fault_names_the_file_at_hand_and_is_not_one_that_time_mends() {
        desk.write("lu/0/part-a.csv", "id,amount\n1,1.25\n").write("lu/0/part-b.csv", "id,amount\n2,x\n");

        assertThatThrownBy(() -> named("part-*.csv", "").list("amount"))
                .isNotInstanceOf(PassingFailure.class)
                .hasMessageContaining("part-b.csv");
    }

    @Test
    void no_match_is_a_failure_and_a_star_cannot_leave_the_unit() {
        desk.write("lu/1/part-a.csv", "id,amount\n1,1.25\n").write("lu/0/other.csv", "");

        assertThatThrownBy(() -> named("part-*.csv", "").list("id"))
                .isInstanceOf(PassingFailure.class)
                .hasMessageContaining("no data file matches 0/part-*.csv");
        assertThatThrownBy(() -> named("../*/part-a.csv", "").list("id")).isInstanceOf(WrongCall.class);
    }

    @Test
    void a_file_that_is_too_old_fails_the_run() throws IOException {
        write("a.csv", "03-01T09:31", "1,1.00\n");
        assertThat(named("a.csv", "max-age: 36h").list("id")).containsExactly("1");

        write("a.csv", "03-01T09:30", "1,1.00\n");
        assertThatThrownBy(() -> desk.list("id"))
                .isInstanceOf(PassingFailure.class)
                .hasMessageContainingAll("max-age: 36h", "2026-03-01T09:30:00Z");
    }

    @Test
    void a_run_for_an_earlier_day_counts_the_age_of_a_dated_file_from_that_day() throws IOException {
        write("0210.csv", "02-10T01:00", "1,1.00\n");

        assertThat(named("{#DD:MMDD}.csv", "max-age: 12h")
                        .start("today", "2026-02-10")
                        .list("id"))
                .containsExactly("1");
    }

    @Test
    void too_few_records_in_all_fail_the_run() throws IOException {
        write("a1.csv", "03-02T00:00", "1,1.00\n");
        write("a2.csv", "03-02T00:00", "2,1.00\n");

        assertThat(named("a*.csv", "min-records: 2").list("id")).hasSize(2);
        assertThatThrownBy(() -> named("a*.csv", "min-records: 3").list("id"))
                .isInstanceOf(PassingFailure.class)
                .hasMessageContainingAll("min-records: 3", "2 records");
    }
}

package rapgen.engine.calc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.problem.RunFailure;

class FailAndWarnTest {
    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeFile() {
        desk = new Desk(folder).csv("DA", "who 9; n 3,", "", "who,n\nA,1\nA,2\nB,4\n");
    }

    private static String report(String section, String calc) {
        return "levels: [{by: who}]\nsort: [who]\ncolumns: [n]\ntotals: [n]\ncalc:\n  " + section + ": |\n"
                + calc.indent(4);
    }

    @ParameterizedTest
    @CsvSource({"first, 1", "normal, 3", "after, 3", "line, 3", "total, 3", "last, 1"})
    void both_work_in_every_section_at_every_level(String section, int times) {
        for (int level : List.of(0, 1, 2, 9)) {
            desk.start("level", level).rows(report(section, "WARN \"Look\""));

            assertThat(desk.warnings()).containsExactly("Look (" + times + (times == 1 ? " time)." : " times)."));
            assertThatThrownBy(() -> desk.rows(report(section, "fail \"No \" + \"more\"")))
                    .isInstanceOf(RunFailure.class)
                    .hasMessage("No more");
        }
    }

    @Test
    void a_field_that_only_the_message_uses_is_read() {
        assertThatThrownBy(() -> desk.rows("columns: [n]\ncalc: {line: 'IF n = 4 THEN FAIL who + \"!\"'}"))
                .hasMessage("B!");
    }

    @Test
    void a_check_of_a_total_sees_only_the_real_total() {
        desk.rows(report("line", "IF TOTAL(n) <> 7 THEN FAIL \"wrong\"\nIF TOTAL(n, 1) = 3 THEN WARN who"));

        assertThat(desk.warnings()).containsExactly("A (2 times).");
    }

    @Test
    void fields_may_be_named_so() {
        desk.csv("DA", "fail 9; warn 3,", "", "fail,warn\nx,1\n");

        assertThat(
                        desk.rows(
                                "columns: [fail, warn]\ncalc: {normal: \"IF warn = 1 THEN warn = 2 ELSE fail = fail\\nLET fail = fail + fail(1,1)\\nWARN fail\"}"))
                .containsExactly("0|xx|2");
        assertThat(desk.warnings()).containsExactly("xx (1 time).");
    }

    @Test
    void the_calculations_of_a_file_have_them_too() {
        desk.csv("DA", "n 3,", "calc: 'IF n < 0 THEN WARN \"Below 0\"'\nindexes: {1: n}", "n\n-1\n2\n-3\n")
                .start("index", 1)
                .list("n");

        assertThat(desk.warnings()).containsExactly("Below 0 (2 times).");
    }

    @Test
    void the_first_twenty_texts_are_listed_with_exact_counts_and_the_others_are_counted() {
        desk.csv(
                "DA",
                "n 9,",
                "",
                IntStream.range(0, 300_000).mapToObj(i -> "" + i).collect(joining("\n", "n\n", "\n")));

        desk.start("level", 9).rows("columns: [n]\ncalc: {normal: 'WARN TEXT(MOD(n, 1000))'}");

        assertThat(desk.warnings())
                .containsExactlyElementsOf(Stream.concat(
                                IntStream.range(0, 20).mapToObj(i -> i + " (300 times)."),
                                Stream.of("WARN gave other texts than these 20 (294000 times)."))
                        .toList());
    }

    @Test
    void a_text_is_cut_and_loses_its_control_characters() {
        desk.csv("DA", "who 9", "", "who\n\"a\u001b[2Jb\n" + "c".repeat(70_000) + "\"\n")
                .rows("columns: [who]\ncalc: {normal: WARN who}");

        assertThat(desk.warnings()).containsExactly("a [2Jb " + "c".repeat(293) + "... (1 time).");
    }

    @Test
    void their_text_is_checked_before_the_run() {
        assertThatThrownBy(() -> desk.report(report("normal", "FAIL n\nWARN")))
                .hasMessageContainingAll("expected text here", "found the end of the line");
    }
}

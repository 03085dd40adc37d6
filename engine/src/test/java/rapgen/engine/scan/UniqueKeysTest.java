package rapgen.engine.scan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

class UniqueKeysTest {
    private static final String UNIQUE = "indexes: {1: {key: k, unique: true}}";

    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal: READ(OT)", "last: 'READR(OT), 0'", "line: \"FOR EACH OT\\nNEXT\""})
    void the_first_repeat_in_another_file_fails_the_run_even_if_nobody_asks_for_its_key(String calc) {
        desk.csv("DA", "k 2", "connections: {OT: k}", "k\nM\n").csv("OT", "k 2", UNIQUE, "k\nZ\nA\nM\nZ\nA\nZ\n");

        assertThatThrownBy(() -> desk.rows("calc: {" + calc + "}\ncolumns: [k]"))
                .hasMessageStartingWith(
                        "0/OT.csv line 5: the key \"Z\" is also that of line 2, but index 1 of file OT is unique.");
    }

    @Test
    void the_main_file_is_held_to_it_in_any_order_and_outside_the_range() {
        desk.csv("DA", "k 3,1; n 1,", UNIQUE, "k,n\n7,1\n2,2\n7.0,3\n");

        assertThatThrownBy(() -> desk.list("n"))
                .hasMessageStartingWith("0/DA.csv line 4: the key 7.0 is also that of line 2");
        assertThatThrownBy(() -> desk.start("to", "3").list("n")).hasMessageStartingWith("0/DA.csv line 4:");
    }

    @Test
    void a_key_is_all_of_its_parts_and_records_that_are_left_out_have_none() {
        desk.csv(
                "DA",
                "k 2; m 2; n 1,",
                "only: n < 9\non-error: skip\nindexes: {1: k, 2: {key: 'k,m', unique: true}}",
                "k,m,n\nA,BC,1\nAB,C,2\nA,B,3\nA,B,9\nAB,C,x\n");

        assertThat(desk.list("n")).containsExactly("1", "2", "3");
        assertThat(desk.warnings()).singleElement().asString().startsWith("1 record of 0/DA.csv skipped");
    }

    @Test
    void a_repeat_is_found_in_a_file_that_does_not_fit_the_memory() {
        desk.write("rapgen.yaml", "limits: {job-memory: 1MB}")
                .csv(
                        "DA",
                        "k 9,",
                        UNIQUE,
                        IntStream.range(0, 200_000).mapToObj(i -> "" + i).collect(joining("\n", "k\n", "\n17\n")));

        assertThatThrownBy(() -> desk.start("level", 9).list("k"))
                .hasMessageStartingWith("0/DA.csv line 200002: the key 17 is also that of line 19,");
    }
}

package rapgen.engine.lookup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

/** A READ that finds nothing. */
class MissesTest {
    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeFiles() {
        desk = new Desk(folder)
                .csv("DA", "item 9; n 3,", "connections: {PR: item}", "item,n\nA,1\nB7,2\nA,3\nB7,4\n,5\n")
                .csv(
                        "PR",
                        "item 9; price 4,2; maker 2",
                        "indexes: {1: item}\nconnections: {MA: maker}",
                        "item,price,maker\nA,10.00,X\n")
                .csv("MA", "id 2; name 9", "indexes: {1: id}", "id,name\nX,Xylo\n");
    }

    private List<String> warnings(String section, String calc, String columns) {
        desk.rows(Desk.free("net 6,2") + "calc: {" + section + ": \"" + calc.replace("; ", "\\n") + "\"}\ncolumns: ["
                + columns + "]");
        return desk.warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal | READ(PR); net = n * PR.price                 | net
            after  | READ(PR)                                     | PR.price
            line   | READ(PR); net = PR.price + TOTAL(n)          | net
            normal | READ(PR); READ(MA); IF FOUND(MA) THEN net = 1 | net
            """)
    void each_miss_is_counted_once_and_its_key_is_named(String section, String calc, String columns) {
        assertThat(warnings(section, calc, columns))
                .singleElement()
                .asString()
                .startsWith("READ(PR) found no record for \"B7\", \"\" (3 times).");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "READ(PR); IF FOUND(PR) THEN net = PR.price",
                "READ(PR); net = n",
                "FOR EACH PR; net = net + PR.price; NEXT",
                "IF n = 1 THEN READ(PR); net = PR.price"
            })
    void a_miss_that_is_asked_about_or_harms_nothing_is_no_warning(String calc) {
        assertThat(warnings("normal", calc, "net")).isEmpty();
    }

    @Test
    void a_key_of_several_parts_and_a_record_number_are_shown_as_they_were_before_the_miss() {
        desk.csv("PR", "item 9; n 3,", "indexes: {1: 'item,n'}", "item,n\nA,1\n");

        assertThat(warnings("first", "READ(PR), \\\"A\\\", 1; READ(PR), PR.item, PR.n + 1; READR(PR), 7", "PR.n"))
                .singleElement()
                .asString()
                .startsWith("READ(PR) found no record for (\"A\", 2), 7 (2 times).");
    }

    @Test
    void the_first_keys_are_the_first_of_the_file_however_many_threads_read_it() {
        desk.csv(
                "DA",
                "item 9",
                "connections: {PR: item}",
                IntStream.range(0, 400_000)
                        .mapToObj(i -> i < 300_000 || i % 2 == 1 ? "A" : "K" + i)
                        .collect(joining("\n", "item\n", "\n")));

        desk.start("level", 1).rows("calc: {normal: READ(PR)}\ncolumns: [PR.price]\ntotals: [PR.price]");

        assertThat(desk.warnings())
                .singleElement()
                .asString()
                .startsWith(
                        "READ(PR) found no record for \"K300000\", \"K300002\", \"K300004\", \"K300006\", \"K300008\" and other keys (50000 times).");
    }
}

package rapgen.engine.lookup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;

/** READ, READR, FOR EACH, keys and index order. */
class LookupsTest {
    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder);
    }

    @ParameterizedTest(name = "{1} finds in {4}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a 3,; b 1   | 1          | 7,x          | k 5,2; m 1  | 1       | 7.00,-
            a 3; b 1    | a,P        | 011,x        | k 2,; m 1   | 1P      | 11,-
            a 2,; b 1   | 1          | 11,x         | k 3; m 1    | k,S     | 011,-
            a 3; b 1    | "0",1,P    | 102,x        | k 4; m 1    | 1P      | 0102,-
            a 6; b 1    | 1(3,4),2   | xxAByy,c     | k 2; m 1    | 1,2     | AB,c
            a 4; b 2,   | 1,2        | AB,7         | k 6; m 1    | 1       | AB  07,-
            a 6; b 1    | 1          | AB  07,x     | k 4; m 2,   | 1,2     | AB,7
            a 6,; b 1   | 1D         | 311287,x     | k 6,; m 1   | 1       | 871231,-
            a date; b 1 | 1D         | 1987-12-31,x | k 6; m 1    | 1       | 871231,-
            a date; b 1 | 1          | 1987-12-31,x | k date; m 1 | 1D      | 31.12.1987,-
            a 4,; b 1   | "A",1Z     | 42,x         | k 5; m 1    | 1       | A42,-
            a 2; b 1    | 1          | AB,x         | k 2; m 1    | 1,NP,S  | AB,-
            a 2; b 1    | R          | AB,x         | k 1,; m 1   | 1       | 0,-
            """)
    void a_key_matches_by_value_or_by_what_it_spells(
            String fields, String key, String record, String otherFields, String index, String match) {
        String others = otherFields.startsWith("k date") ? "1.1.2000,1,wrong\n" : "9,1,wrong\n";
        desk.csv("DA", fields, "connections: {OT: '" + key + "'}", "a,b\n" + record)
                .csv(
                        "OT",
                        otherFields + "; name 9",
                        "indexes: {1: '" + index + "'}",
                        "k,m,name\n" + others + match + ",right\n" + others);

        assertThat(desk.rows("calc: {normal: READ(OT)}\ncolumns: [OT.name]")).containsExactly("0|right");
    }

    @Test
    void a_whole_part_never_matches_just_the_start_of_a_longer_one() {
        desk.csv("DA", "a 4", "connections: {OT: a}", "a\nAB\nABC\n")
                .csv("OT", "k 4; n 1,", "indexes: {1: 'k,n'}", "k,n\nABC,1\nABCD,2\n");

        assertThat(
                        desk.rows(
                                Desk.free("hit 1,")
                                        + "calc:\n  normal: |\n    READ(OT)\n    IF FOUND(OT) THEN hit = 1 ELSE hit = 0\ncolumns: [hit, OT.k, OT#2]"))
                .containsExactly("0|0||", "0|1|ABC|1");
    }

    @Test
    void for_each_goes_in_index_order_and_readr_by_record_number() {
        desk.csv("DA", "who 1", "connections: {OT: who}", "who\nA\nC\n")
                .csv(
                        "OT",
                        "who 1; n 1,; letter 1",
                        "indexes: {1: 'who,n'}",
                        "who,n,letter\nA,3,z\nB,1,q\nA,1,x\nA,2,y\n");

        assertThat(desk.rows(Desk.free("all 9") + """
                calc:
                  normal: |
                    all = ""
                    FOR EACH OT
                      all = all + OT.letter
                    NEXT
                    READR(OT), #RN + 1
                columns: [all, OT.letter]
                """)).containsExactly("0|xyz|q", "0||x");
    }

    @Test
    void a_chain_of_twelve_files_is_read_each_from_the_one_before() {
        desk.csv("DA", "next 2,", "connections: {FA: next}", "next\n0\n");
        StringBuilder reads = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            desk.csv(
                    "F" + (char) ('A' + i),
                    "id 2,; next 2,",
                    "indexes: {1: id}\nconnections: {F" + (char) ('B' + i) + ": next}",
                    "id,next\n99,99\n" + i + "," + (i + 1));
            reads.append("    READ(F").append((char) ('A' + i)).append(")\n");
        }

        assertThat(desk.rows("calc:\n  after: |\n" + reads + "columns: [FL.next]"))
                .containsExactly("0|12");
    }

    @Test
    void an_index_gives_the_order_and_its_keys_give_the_range() {
        desk.csv(
                "DA",
                "town 9; n 2,1",
                "indexes: {1: n, 2: 'town,n'}",
                "town,n\nRibe,10\nRy,1\nAars,5\nRibe,9.5\nSkive,2\nRibe,2\n");

        assertThat(desk.start("from", "2").start("to", "9.5").list("n")).containsExactly("2.0", "2.0", "5.0", "9.5");
        assertThat(desk.start("index", 2)
                        .start("from", "Ribe,3")
                        .start("to", "R")
                        .list("town, n, '#RN'"))
                .containsExactly("Ribe|9.5|3", "Ribe|10.0|0", "Ry|1.0|1");
        assertThatThrownBy(() -> desk.start("index", 3).list("n")).hasMessage("file DA has no index 3. Known: 1, 2.");
    }

    @Test
    void keys_in_any_order_and_again_find_what_a_map_finds() {
        Random random = new Random(21);
        Map<String, Integer> firsts = new HashMap<>();
        StringBuilder table = new StringBuilder("code,n\n");
        for (int n = 1; n <= 400; n++) {
            String code = "a-long-code-" + random.nextInt(500);
            firsts.putIfAbsent(code, n);
            table.append(code + "," + n + "\n");
        }
        List<String> asked = random.ints(2000, 0, 600)
                .boxed()
                .flatMap(code -> Collections.nCopies(random.nextInt(1, 4), "a-long-code-" + code).stream())
                .toList();
        desk.csv("TA", "code 20 ; n 5,", "indexes: {1: code}", table.toString())
                .csv("DA", "wanted 20", "", "wanted\n" + String.join("\n", asked));

        assertThat(desk.rows(Desk.free("got 5,") + "calc: {after: \"READ(TA), wanted\\ngot = TA.n\"}\ncolumns: [got]"))
                .isEqualTo(asked.stream()
                        .map(code -> "0|" + firsts.getOrDefault(code, 0))
                        .toList());
    }

    @Test
    void a_table_too_large_for_the_budget_is_searched_on_disk() {
        int count = 60_000;
        desk.write("rapgen.yaml", "limits: {job-memory: 1MB}")
                .csv(
                        "DA",
                        "id 20",
                        "connections: {OT: id}",
                        IntStream.range(0, count)
                                .mapToObj(id -> "a long key " + id * 7919L % count)
                                .collect(joining("\n", "id\n", "")))
                .csv(
                        "OT",
                        "id 20; n 9,",
                        "indexes: {1: id}",
                        IntStream.range(0, count)
                                .mapToObj(id -> "a long key " + id + "," + id)
                                .collect(joining("\n", "id,n\n", "")));

        assertThat(desk.start("level", 1).rows("calc: {normal: READ(OT)}\ncolumns: [id]\ntotals: [OT.n]"))
                .containsExactly("1|" + (long) count * (count - 1) / 2);
    }
}

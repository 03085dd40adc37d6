package rapgen.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.problem.DefinitionException;

class UnionsTest {
    private Desk desk;

    @BeforeEach
    void twoFiles(@TempDir Path folder) {
        desk = new Desk(folder)
                .csv("BA", "id 4 ; bank 6,2", "", "id,bank\nA1,10.25\nA2,20\n")
                .csv("BO", "books 6,1 ; ID 9 ; day date", "", "books,id,day\n21.5,A2,2026-01-31\n");
        union("BA, BO", "id 4 ; bank 6,2 ; books 6,2 ; day date", "");
    }

    private void union(String files, String fields, String more) {
        desk.file("DA", "kind: union\nfiles: [" + files + "]\n" + Desk.fields(fields) + more);
    }

    @Test
    void fields_match_by_name_and_are_empty_where_a_file_lacks_them() {
        assertThat(desk.list("id, bank, books, day, '#FI', '#RN'"))
                .containsExactly("A1|10.25|||0/BA.csv|0", "A2|20.00|||0/BA.csv|1", "A2||21.50|2026-01-31|0/BO.csv|2");
    }

    @Test
    void members_may_be_patterns_unions_and_reports() {
        desk.file("PA", "kind: csv\nfile: 0/p*.csv\n" + Desk.fields("id 4"))
                .write("lu/0/p1.csv", "id\nP1\n")
                .write("lu/0/p2.csv", "id\n")
                .write("lu/0/p3.csv", "id\nP3\n")
                .write("systems/01/reports/02.yaml", "name: Inner\nfile: BO\ncolumns: [id]")
                .file("RE", "kind: report\nreport: '090102'\n" + Desk.fields("id 4"))
                .file("UN", "kind: union\nfiles: [PA, RE]\n" + Desk.fields("id 4"));
        union("UN, BA", "id 4", "");
        assertThat(desk.list("id, '#FI'"))
                .containsExactly("P1|0/p1.csv", "P3|0/p3.csv", "A2|RE", "A1|0/BA.csv", "A2|0/BA.csv");
    }

    @Test
    void a_member_keeps_its_own_rules_and_the_union_adds_its_own() {
        desk.csv(
                "BA",
                "id 4 ; bank 6,2",
                "on-error: skip\nonly: id <> \"A1\"\ncalc: bank = -bank\n",
                "id,bank\nA1,1\nA2,2\nA3,x\nA4,4\n");
        union("BO, BA", "id 4 ; amount 6,2 column: bank", "only: id <> \"A4\"\n");
        assertThat(desk.list("id, amount")).containsExactly("A2|", "A2|-2.00");
        assertThat(desk.warnings()).singleElement().asString().contains("0/BA.csv skipped", "line 4");
    }

    @Test
    void many_blocks_come_in_order_with_their_own_record_numbers() {
        String data = IntStream.range(0, 150_000).mapToObj(n -> n + "\n").collect(Collectors.joining("", "n\n", ""));
        desk.csv("BA", "n 9,", "", data).csv("BO", "n 9,", "", data);
        union("BA, BO", "n 9,", "");
        assertThat(desk.list("n"))
                .isEqualTo(IntStream.range(0, 300_000)
                        .mapToObj(n -> "" + n % 150_000)
                        .toList());
        desk.csv("BO", "n 9,", "only: 'n <> #RN'\n", data);
        assertThat(desk.list("n")).hasSize(150_000);
    }

    @Test
    void messages_name_the_file_at_hand() {
        union("BO, BA", "bank 6,1", "");
        assertThat(desk.list("bank")).containsExactly("", "10.3", "20.0");
        assertThat(desk.warnings())
                .singleElement()
                .asString()
                .startsWith("0/BA.csv: a value of bank had more decimals");
        desk.write("lu/0/BA.csv", "id,bank\nA1,x\n");
        assertThatThrownBy(() -> desk.list("bank")).hasMessageStartingWith("0/BA.csv line 2: field bank");
    }

    @Test
    void unique_indexes_hold_across_the_files_and_within_a_member() {
        union("BA, BO", "id 4", "indexes: {1: {key: id, unique: true}}\n");
        assertThatThrownBy(() -> desk.list("id"))
                .hasMessageContainingAll("0/BO.csv line 2: the key", "also that of 0/BA.csv line 3");
        union("BA, BO", "id 4", "");
        desk.csv("BA", "id 4", "indexes: {1: {key: id, unique: true}}\n", "id\nA\nA\n");
        assertThatThrownBy(() -> desk.list("id")).hasMessageContaining("index 1 of file BA is unique");
    }

    @Test
    void a_union_can_be_looked_up_and_must_have_its_least_records() {
        String report = "file: BO\ncalc: {normal: 'READ(DA), id'}\ncolumns: [id, DA.bank]";
        union("BA", "id 4 ; bank 6,2", "indexes: {1: id}\n");
        assertThat(desk.rows(report)).containsExactly("0|A2|20.00");
        union("BA", "id 4 ; bank 6,2", "indexes: {1: id}\nmin-records: 3\n");
        assertThatThrownBy(() -> desk.rows(report))
                .hasMessageContaining("the union has 2 records, and file DA has min-records: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BA, BO | bnak 6,2 | DA.yaml:4:5: none of the files has a field "bnak". Did you mean "bank"?
            BA, BO | day 10   | but a date in file BO
            BA, BA | id 4     | BA is named twice
            BA, XX | id 4     | DA.yaml:2:1: no file "XX"
            BA, DA | id 4     | this is a circle: file DA reads file DA
            ''     | id 4     | at least one shortname
            """)
    void a_union_that_cannot_mean_what_it_says_is_refused(String files, String fields, String message) {
        union(files, fields, "");
        assertThatThrownBy(() -> desk.list("'#1'"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining(message);
    }

    @Test
    void a_union_is_no_way_round_multifile_false() {
        desk.system("multifile: false");
        assertThatThrownBy(() -> desk.list("id"))
                .hasMessageContainingAll("multifile: false", "BA of system 01, BO of system 01");
    }
}

package rapgen.designer.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.config.unit.UnitFile;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.engine.Desk;

/** What an import takes for the header, the records and the end of a table. */
class TableImportTest {
    @TempDir
    Path folder;

    private Desk desk;
    private List<String> notes;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder);
    }

    private String imported(String name) {
        Designer designer = new Designer(Home.at(folder), Passwords.none());
        Importer.Result result =
                new Importer(designer, 1, "DA", Desk.CLOCK).csv(UnitFile.parse(name), Importer.TableHints.NONE);
        notes = result.notes();
        return designer.file(designer.save(result.draft())).fields().stream()
                .map(field -> field.name() + " " + field.format())
                .collect(Collectors.joining("; "));
    }

    private String csv(String data) {
        desk.write("lu/0/a.csv", data.replace('~', '\n'));
        return imported("0/a.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item;Amount;~a;1,50~b;2,50",
                "Item;Amount~a;1,50;~b;2,50;",
                "Item;Amount;~a;1,50;~b;2,50;",
                "Item;Amount;;;~a;1,50~b;2,50",
                ";Item;Amount~;a;1,50~;b;2,50",
                "Stock list;~Printed: today;~;~Item;Amount~a;1,50~b;2,50",
                "Item;Amount~a;1,50~b;2,50~Total;4,00",
                "Item;Amount~a;1,50~Sum a;1,50~b;2,50~Sum b;2,50~;4,00",
                "Item;Amount~a;1,50~b;2,50~~Exported on Monday",
                "Item;Amount~a;1,50~b;2,50~Summe;4,00~Source: stock system;~(2 rows)"
            })
    void a_table_is_found_in_what_surrounds_it(String data) {
        assertThat(csv(data)).isEqualTo("item 1; amount 1,2");
        assertThat(desk.list("item, amount")).containsExactly("a|1.50", "b|2.50");
        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void whatever_is_left_out_is_told() {
        csv("Item;Amount~a;1,50~b;2,50~Summe;4,00~Source: stock system");
        assertThat(notes)
                .satisfiesExactlyInAnyOrder(
                        note -> assertThat(note).contains("footer: 1", "line 5"),
                        note -> assertThat(note).contains("1 row", "total-rows: skip"));
    }

    @Test
    void a_last_record_with_one_value_is_no_footer() {
        csv("Item;Amount~a;1,50~b;");
        assertThat(desk.list("item")).containsExactly("a", "b");
        assertThat(notes).isEmpty();
    }

    @Test
    void a_header_of_two_rows_names_its_columns_by_both() {
        assertThat(csv(";Sales;;Cost;~Item;Units;Amount;Units;Amount~a;1;2,5;3;4,5~b;5;6,5;7;8,5"))
                .isEqualTo("item 1; sales_units 1,; sales_amount 1,1; cost_units 1,; cost_amount 1,1");
        assertThat(desk.list("item, cost_amount")).containsExactly("a|4.5", "b|8.5");
    }

    @Test
    void a_sheets_header_is_found_under_its_labels() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sales");
            String[][] rows = {{"Company:", "Berg"}, {"Period:", "January"}, {}, {"Item", "Place", "Amount"}, {"a", "x"}
            };
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    sheet.value(row, column, rows[row][column]);
                }
            }
            sheet.value(4, 2, 1.5);
        }
        desk.write("lu/0/a.xlsx", bytes.toByteArray());
        assertThat(imported("0/a.xlsx")).isEqualTo("item 1; place 1; amount 1,1");
        assertThat(desk.list("item, amount")).containsExactly("a|1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01.2026~12.2026          | 01.2026~12.2026          | months
            10.2026~11.2026          | 10.2026~11.2026          | months
            12.50 kg~3.00 kg         | 12.50 kg~3.00 kg         | "12.50 kg"
            1,234.50~1.234,50        | 1,234.50~1.234,50        | is text
            """)
    void values_that_are_no_plain_numbers_stay_as_they_are(String values, String read, String note) {
        csv("k;v~a;" + values.replace("~", "~a;"));
        assertThat(String.join("~", desk.list("v"))).isEqualTo(read);
        assertThat(notes).singleElement().asString().contains(note);
    }

    @Test
    void debits_and_credits_become_a_number_that_asks_for_its_key() {
        assertThat(csv("k;v~a;12.50 CR~a;3.00 DR")).isEqualTo("k 1; v -2,2");
        assertThat(notes).anyMatch(note -> note.contains("credit: negative"));
    }

    @Test
    void a_word_for_no_value_empties_text_columns_too() {
        csv("id,place,amount~1,Oslo,NULL~2,NULL,2.50");
        assertThat(desk.list("place, amount")).containsExactly("Oslo|", "|2.50");
    }

    @Test
    void json_lines_with_a_bad_first_line_are_not_taken_for_csv() {
        desk.write("lu/0/a.ndjson", "// exported\n{\"id\": 1}\n");
        assertThatThrownBy(() -> imported("0/a.ndjson")).hasMessageContainingAll("line 1", "JSON object");
    }

    @Test
    void json_lines_give_a_field_for_each_path() {
        desk.write("lu/0/a.jsonl", """
                {"id": "007", "customer": {"name": "Berg"}, "amount": 1.250}
                {"id": "8", "day": "2026-01-05", "amount": -12}
                """);
        assertThat(imported("0/a.jsonl")).isEqualTo("id 3; customer_name 4; amount -2,3; day date");
        assertThat(desk.list("id, customer_name, amount, day"))
                .containsExactly("007|Berg|1.250|", "8||-12.000|2026-01-05");
    }
}

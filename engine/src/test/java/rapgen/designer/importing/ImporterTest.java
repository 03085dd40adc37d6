package rapgen.designer.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.Home;
import rapgen.config.unit.UnitFile;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.engine.Desk;
import rapgen.problem.Conflict;
import rapgen.problem.WrongCall;

class ImporterTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Designer designer;
    private List<String> notes;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder);
        designer = new Designer(Home.at(folder), Passwords.none());
    }

    private Importer importer() {
        return new Importer(designer, 1, "DA", Desk.CLOCK);
    }

    private List<String> fields(Importer.Result result) {
        notes = result.notes();
        return designer.file(designer.save(result.draft())).fields().stream()
                .map(field -> field.name() + " " + field.format())
                .toList();
    }

    private List<String> csv(String data) {
        desk.write("lu/0/a.csv", data);
        return fields(importer().csv(UnitFile.parse("0/a.csv"), Importer.TableHints.NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1~-250~              | -3,  | 1~-250~           |
            1,5~1.234,25         | 4,2  | 1.50~1234.25      |
            12~011               | 3    | 12~011            |
            0,5~0                | 1,1  | 0.5~0.0           |
            4111111111111111     | 16   | 4111111111111111  |
            12E3~7               | 4    | 12E3~7            |
            1~NULL               | 1,   | 1~                | NULL is taken to mean no value
            1~2~x                | 1    | 1~2~x             | line 4 has "x"
            1.234~2.500          | 5    | 1.234~2.500       | three decimals or a thousands mark
            01/02/2026~13/02/2026| date | 2026-02-01~2026-02-13 |
            01/02/2026           | 10   | 01/02/2026        | do not show one order
            2026-01-02 10:30     | date | 2026-01-02        | time of day is not read
            2026-01-02 00:00:00  | date | 2026-01-02        |
            """)
    void a_column_gets_the_format_that_reads_all_its_values_unchanged(
            String values, String format, String read, String note) {
        assertThat(csv("k;v\na;" + values.replace("~", "\na;") + "\n")).containsExactly("k 1", "v " + format);
        assertThat(String.join("~", desk.list("v"))).isEqualTo(read);
        assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(text -> text.contains(note));
    }

    @Test
    void a_file_with_every_value_in_quotes_shows_its_separator_too() {
        assertThat(csv("\"a\",\"b\"\n\"x\",\"1\"\n")).containsExactly("a 1", "b 1,");
    }

    @Test
    void the_last_row_of_a_long_file_counts_too() {
        assertThat(csv("a,b\n" + "1,2\n".repeat(70_000) + "-10.25,007\n")).containsExactly("a -2,2", "b 3");
    }

    @Test
    void any_header_becomes_a_name_that_finds_its_column() {
        assertThat(csv("Sales list,spring,,,,,\n\nUnit price (€),OrderID,If,Name,name,\"x: {y} #z\",\n1,2,3,4,5,6,\n"))
                .containsExactly("unit_price 1,", "order_id 1,", "if_ 1,", "name 1,", "name_2 1,", "x_y_z 1,");
        assertThat(desk.list("unit_price, order_id, if_, name, name_2, x_y_z")).containsExactly("1|2|3|4|5|6");
    }

    @Test
    void a_first_row_that_may_be_data_is_asked_about() {
        assertThatThrownBy(() -> csv("a,12\nb,13\n")).hasMessageContaining("holds \"12\"", "--no-header");
        assertThat(fields(importer()
                        .csv(UnitFile.parse("0/a.csv"), new Importer.TableHints(null, null, null, null, false))))
                .containsExactly("column_1 1", "column_2 2,");
        assertThat(desk.list("column_2")).containsExactly("12", "13");
    }

    @Test
    void a_workbook_gives_its_first_sheet_and_names_the_others() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Sales");
            sheet.value(0, 0, "Code");
            sheet.value(0, 1, "Price");
            sheet.value(1, 0, "011");
            sheet.value(1, 1, 0.1 + 0.2);
            sheet.value(2, 1, "1.200,5");
            book.newWorksheet("Notes").value(0, 0, "x");
        }
        desk.write("lu/0/a.xlsx", bytes.toByteArray());
        assertThat(fields(importer().csv(UnitFile.parse("0/a.xlsx"), Importer.TableHints.NONE)))
                .containsExactly("code 3", "price 4,1");
        assertThat(notes).singleElement().asString().contains("\"Notes\"");
        assertThat(desk.list("code, price")).containsExactly("011|0.3", "|1200.5");
    }

    @Test
    void a_table_gives_its_declared_types_and_names_what_it_cannot_take() throws SQLException {
        desk.write("rapgen.yaml", "sources: {shop: {url: 'jdbc:h2:mem:import'}}");
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:import")) {
            database.createStatement()
                    .execute(
                            "CREATE TABLE t (zip VARCHAR(9), price DECIMAL(9,3), sold DATE, photo BLOB); INSERT INTO t VALUES ('8000', -12.5, '2026-01-02', X'00')");
            assertThat(fields(importer().table("shop", "t"))).containsExactly("zip 4", "price -2,3", "sold date");
            assertThat(notes).singleElement().asString().contains("\"PHOTO\" is left out");
            assertThat(desk.list("zip, price, sold")).containsExactly("8000|-12.500|2026-01-02");
            assertThatThrownBy(() -> importer().table("shop", "t; DROP TABLE t"))
                    .hasMessageContaining("a table's name");
        }
    }

    @Test
    void a_copybook_is_tried_on_its_data() {
        desk.write("lu/0/a", HexFormat.of().parseHex("C1C2123D60F1F2F3" + "C1C2FFFF4EF1F2F3"));
        fields(importer()
                .copybook(
                        "c",
                        "01 R.\n05 A PIC XX.\n05 B PIC S999PP COMP-3.\n05 C PIC S9V99 LEADING SEPARATE.",
                        null,
                        CopyMembers.NONE,
                        new Importer.Data("0/a", null, null, false, Importer.RecordHints.NONE)));
        assertThat(notes).singleElement().asString().contains("record 1", "field b", "FF FF");
        desk.write("lu/0/a", HexFormat.of().parseHex("C1C2123D60F1F2F3"));
        assertThat(desk.list("a, b, c")).containsExactly("AB|-12300|-1.23");
    }

    private LayoutUpdate plan(String table) {
        desk.write("table.csv", table);
        return LayoutUpdate.plan(designer, 1, "table.csv", folder.resolve("table.csv"), Desk.CLOCK);
    }

    @Test
    void a_parameter_table_changes_what_it_names_and_moves_nothing_else() {
        desk.file("DA", "kind: records\nfile: 0/a\nlength: 6\n" + Desk.fields("a 2 ; b 2 ; c 2"))
                .write("lu/0/a", "11223344");
        String table = "\uFEFFFile;Field;At;Length;Active\r\nda;;;8;\r\nDA;1;6;;yes\r\nDA;c;;;no\r\n";
        LayoutUpdate update = plan(table);
        assertThat(update.changes())
                .containsExactly(
                        new LayoutUpdate.Change("DA", "", "length", "6", "8"),
                        new LayoutUpdate.Change("DA", "a", "at", "0", "6"),
                        new LayoutUpdate.Change("DA", "c", "active", "true", "false"));
        assertThat(designer.openFile(1, "DA").text()).contains("length: 6");
        update.apply(designer);
        assertThat(desk.list("a, b, c")).containsExactly("44|22|");
        assertThat(plan(table).changes()).isEmpty();
        assertThatThrownBy(() -> update.apply(designer)).isInstanceOf(Conflict.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file,lenght~DA,1            | may have field, at, length and active
            file,field,at~DX,a,1        | line 2: the system has no file "DX"
            file,field,at~DA,x,1        | line 2: no field "x"
            file,field,at~DA,a,1~DA,a,2 | line 3: an earlier row
            file,field,at~DA,a,one      | line 2: at must be a whole number
            file,field,at~DA,a,5        | a record has only 6
            """)
    void a_faulty_parameter_table_is_refused(String table, String message) {
        desk.file("DA", "kind: records\nfile: 0/a\nlength: 6\n" + Desk.fields("a 2"));
        assertThatThrownBy(() -> plan(table.replace('~', '\n')))
                .isInstanceOf(WrongCall.class)
                .hasMessageContaining(message);
    }
}

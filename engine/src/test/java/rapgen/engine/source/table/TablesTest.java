package rapgen.engine.source.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;

/** Workbooks and databases. */
class TablesTest {
    private static final String FIELDS = Desk.fields("code 5; sold date; amount -7,3");

    @TempDir
    Path folder;

    @Test
    void a_sheet_gives_its_values_and_not_their_binary_leftovers() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            book.newWorksheet("Notes").value(0, 0, "nothing here");
            Worksheet sheet = book.newWorksheet("Sales");
            sheet.value(0, 0, "Sales in spring");
            List<String> header = List.of("Code", "Sold", "Amount");
            header.forEach(name -> sheet.value(2, header.indexOf(name), name));
            sheet.value(3, 0, 530);
            sheet.style(3, 0).format("00000").set();
            sheet.value(3, 1, LocalDateTime.of(2026, 3, 25, 14, 0));
            sheet.style(3, 1).format("dd/mm/yy hh:mm").set();
            sheet.value(3, 2, 1.1 + 0.134);
            sheet.value(5, 0, "011");
            sheet.value(6, 0, "bad");
            sheet.value(6, 2, "n/a");
        }
        Desk desk = new Desk(folder)
                .file("DA", "kind: csv\nfile: 0/book.xlsx\nsheet: Sales\non-error: skip\n" + FIELDS)
                .write("lu/0/book.xlsx", bytes.toByteArray());

        assertThat(desk.list("code, sold, amount")).containsExactly("00530|2026-03-25|1.234", "011||");
        assertThat(desk.warnings()).singleElement().asString().contains("row 7: field amount: \"n/a\"");
        assertThatThrownBy(() -> desk.file("DA", "kind: csv\nfile: 0/book.xlsx\nsheet: Sale\n" + FIELDS)
                        .list("code"))
                .hasMessageContaining("It has \"Notes\", \"Sales\"");
        assertThatThrownBy(() -> desk.write("lu/0/book.xlsx", Arrays.copyOf(bytes.toByteArray(), 900))
                        .list("code"))
                .hasMessageContaining("not a sound xlsx workbook");
    }

    @Test
    void numbers_typed_as_text_follow_their_own_decimal_mark_and_never_that_of_number_cells() throws IOException {
        assertThat(amounts("", 1.234, "1.200", "7,5").list("amount")).containsExactly("1.234", "1200.000", "7.500");
        assertThat(amounts("", 1.234, "1,200", "7.5").list("amount")).containsExactly("1.234", "1200.000", "7.500");
        assertThat(amounts("decimal: ','\n", 1.234, "1.200").list("amount")).containsExactly("1.234", "1200.000");
        for (String doubtful : List.of("1.200", "1,200")) {
            assertThatThrownBy(() -> amounts("", 0.5, doubtful).list("amount"))
                    .hasMessageContainingAll("row 3", "may have three decimals or a thousands mark");
        }
    }

    private Desk amounts(String keys, double numberCell, String... textCells) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("Sales");
            sheet.value(0, 0, "Amount");
            sheet.value(1, 0, numberCell);
            for (int i = 0; i < textCells.length; i++) {
                sheet.value(2 + i, 0, textCells[i]);
            }
        }
        return new Desk(folder)
                .file("DA", "kind: csv\nfile: 0/book.xlsx\n" + keys + Desk.fields("amount -7,3"))
                .write("lu/0/book.xlsx", bytes.toByteArray());
    }

    private Desk database(String tableOrQuery) throws SQLException {
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:" + folder.resolve("shop"), "clerk", "s3cret")) {
            h2.createStatement().execute("""
                    CREATE TABLE IF NOT EXISTS sales (code CHAR(5), sold TIMESTAMP, amount DECIMAL(9, 3)) AS
                    VALUES ('011', TIMESTAMP '2026-03-25 23:59:00', 1.234), ('x''y', NULL, NULL)""");
        }
        return new Desk(folder)
                .write("rapgen.yaml", "sources: {shop: {url: 'jdbc:h2:./shop', user: clerk, password: s3cret}}")
                .file("DA", "kind: sql\nsource: shop\n" + tableOrQuery + "\n" + FIELDS);
    }

    @Test
    void a_table_is_read_by_its_column_names() throws SQLException {
        assertThat(database("table: sales").list("code, sold, amount"))
                .containsExactly("011|2026-03-25|1.234", "x'y||");
    }

    @Test
    void start_data_is_bound_and_stays_text() throws SQLException {
        Desk desk = database("query: \"SELECT * FROM sales WHERE code = {wanted} AND '{not one}' <> ''\"");
        String report = "start-data: [{name: wanted, format: '20'}]\ncolumns: [code]";

        assertThat(desk.start("data", Map.of("wanted", "x'y")).rows(report)).containsExactly("0|x'y");
        assertThat(desk.start("data", Map.of("wanted", "' OR ''='")).rows(report))
                .isEmpty();
    }

    @Test
    void a_query_changes_nothing() throws SQLException {
        assertThatThrownBy(() -> database("query: DELETE FROM sales").list("code"))
                .hasMessageContaining("one SELECT statement");
        assertThat(database("query: SELECT * FROM OLD TABLE (DELETE FROM sales)")
                        .list("code"))
                .hasSize(2);
        assertThat(database("table: sales").list("code")).hasSize(2);
    }

    @Test
    void a_failure_names_the_source_and_no_secret() throws SQLException {
        Desk desk = database("table: sales")
                .write("rapgen.yaml", "sources: {shop: {url: 'jdbc:other://host?password=s3cret'}}");

        assertThatThrownBy(() -> desk.list("code"))
                .hasMessageContainingAll("file DA in source shop", "drivers")
                .message()
                .doesNotContain("s3cret");
    }
}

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

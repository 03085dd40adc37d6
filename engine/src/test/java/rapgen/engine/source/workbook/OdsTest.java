package rapgen.engine.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rapgen.engine.source.workbook.Books.ods;
import static rapgen.engine.source.workbook.Books.odsCell;
import static rapgen.engine.source.workbook.Books.odsRow;
import static rapgen.engine.source.workbook.Books.odsValue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;

class OdsTest {
    @TempDir
    Path folder;

    private Desk desk(Books book, String fields) {
        return Books.reading(new Desk(folder), book.bytes(), fields, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float      | 1234.5                     | 1.234,50         | 1234.5
            float      | 1200                       | 1 200            | 1200
            float      | 1234                       | 00000-1234       | 00000-1234
            float      | 5551234567                 | (555) 123-4567   | (555) 123-4567
            currency   | 1200                       | 1,200.00 USD     | 1200
            percentage | 0.125                      | 12.5%            | 0.125
            boolean    | true                       | WAHR             | true
            date       | 2026-01-05T14:30:00        | 05.01.26         | 2026-01-05
            date       | 2026-01-05T14:30:00        | 5 Jan 14:30      | 2026-01-05 14:30:00
            date       | 2026-01-05T14:30:00        | 05.01.2026 14.30 | 2026-01-05 14:30:00
            time       | PT08H30M00S                | 8:30 AM          | 08:30:00
            time       | P0Y0M0DT8H30M0S            | 08:30            | 08:30:00
            time       | PT1104662H29M59.999999162S | 14:30            | 14:30:00
            time       | PT36H30M00S                | 36:30            | 36:30:00
            time       | -PT01H30M00S               | -1:30            | -01:30:00
            """)
    void a_text_field_takes_a_cell_by_its_value_and_what_it_shows(
            String type, String value, String shown, String expected) {
        assertThat(desk(ods(odsRow(odsCell(odsValue(type, value), shown))), "a 30")
                        .list("a"))
                .containsExactly(expected);
    }

    @Test
    void a_code_that_fills_its_format_is_shown_like_those_that_are_padded() {
        String styles = "<style:style style:name='ce1' style:family='table-cell' style:parent-style-name='Code'/>";
        String named = """
                <number:number-style style:name='N1'><number:text>A-</number:text>
                <number:number number:decimal-places='0' number:min-integer-digits='3'/></number:number-style>
                <style:style style:name='Code' style:family='table-cell' style:data-style-name='N1'/>""";
        String code = odsValue("float", 123);
        String table = "<table:table><table:table-column table:default-cell-style-name='ce1'/>"
                + odsRow(
                        odsCell(code, "A-123"),
                        odsCell(code + "table:style-name='ce1'", "A-123"),
                        odsCell(code, "123 kr"))
                + "</table:table>";

        assertThat(desk(ods(styles, table).namedStyles(named), "a 9;b 9;c 9").list("a, b, c"))
                .containsExactly("A-123|A-123|123");
    }

    @Test
    void a_text_has_its_paragraphs_and_spaces_but_not_its_comment() {
        String cell = "<table:table-cell><office:annotation><text:p>note</text:p></office:annotation>"
                + "<text:p>a<text:s text:c='2'/><text:span>b</text:span>\n  c</text:p><text:p>d</text:p></table:table-cell>";

        assertThat(desk(ods(odsRow(cell)), "a 20").list("a")).containsExactly("a  b c\nd");
    }

    @Test
    void repeated_rows_and_cells_count_each_time_and_empty_ones_cost_nothing() {
        String rows = "<table:table-row-group><table:table-row table:number-rows-repeated='2'><table:table-cell/>"
                + odsCell("table:number-columns-repeated='2'", "x") + "</table:table-row></table:table-row-group>"
                + "<table:table-row table:number-rows-repeated='2000000000'>"
                + "<table:table-cell table:number-columns-repeated='99999'/></table:table-row>";

        assertThat(desk(ods(rows), "a 1;b 1;c 1").list("a, b, c")).containsExactly("|x|x", "|x|x");
    }

    @Test
    void a_merged_cell_repeats_its_text_but_not_its_number() {
        String spans = "table:number-rows-spanned='2'";
        String covered = "<table:covered-table-cell table:number-columns-repeated='2' " + odsValue("float", 9) + "/>";
        String rows = odsRow(odsCell(spans, "North"), odsCell(odsValue("float", 10) + spans, "10"), odsCell("", "a"))
                + odsRow(covered, odsCell("", "b"));

        assertThat(desk(ods(rows), "a 9;b 3,;c 1").list("a, b, c")).containsExactly("North|10|a", "North||b");
    }

    @Test
    void the_usual_sheet_is_the_first_that_is_visible_and_has_data() {
        Books book = ods(
                "<style:style style:name='h' style:family='table'><style:table-properties table:display='false'/></style:style>",
                "<table:table table:style-name='h'>" + odsRow(odsCell("", "secret")) + "</table:table>"
                        + "<table:table>" + odsRow("<table:table-cell/>") + "</table:table>"
                        + "<table:table>" + odsRow(odsCell("", "data")) + "</table:table>");

        assertThat(desk(book, "a 9").list("a")).containsExactly("data");
    }

    @Test
    void a_formula_without_a_result_or_with_an_error_is_no_zero() {
        String failed =
                odsCell("table:formula='of:=1/0' calcext:value-type='error' " + odsValue("float", 0), "#DIV/0!");
        Desk desk = desk(ods(odsRow("<table:table-cell table:formula='of:=1+1'/>", failed)), "a 3,;b 3,");

        assertThatThrownBy(() -> desk.list("a")).hasMessageContaining("cell A1 has a formula, but no saved result");
        assertThatThrownBy(() -> desk.list("b")).hasMessageContaining("#DIV/0!");
    }
}

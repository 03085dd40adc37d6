package rapgen.engine.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rapgen.engine.source.workbook.Books.number;
import static rapgen.engine.source.workbook.Books.row;
import static rapgen.engine.source.workbook.Books.text;
import static rapgen.engine.source.workbook.Books.xlsx;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

class XlsxTest {
    private static final String CALCULATE = "<calcPr fullCalcOnLoad='1'/>";

    @TempDir
    Path folder;

    private Desk desk(Books book, String fields) {
        return Books.reading(new Desk(folder), book.bytes(), fields, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='d'><v>2026-01-05</v></c>                                              | 2026-01-05
            <c t='d'><v>2026-01-05T14:30:00.000Z</v></c>                                | 2026-01-05 14:30:00
            <c t='d'><v>08:30:00</v></c>                                                | 08:30:00
            <c t='d'><v>2026-02-30</v></c>                                              | 2026-02-30
            <c t='b'><v>1</v></c>                                                       | true
            <c s='7'><v>1.5E3</v></c>                                                   | 1500
            <c><v>NaN</v></c>                                                           | NaN
            <c t='str'><f>A9</f><v>a_x0041__x005F_x0041_</v></c>                        | aA_x0041_
            <c t='inlineStr'> <is> <r> <t>a</t> </r> <r> <t>b</t> </r> </is> </c>       | ab
            <c t='inlineStr'><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c>       | 東京
            <c t='inlineStr'><is><t>a<![CDATA[<b>]]>&#99;</t></is></c>                  | a<b>c
            """)
    void a_cell_is_read_by_its_type(String cell, String expected) {
        assertThat(desk(xlsx(row(cell)), "a 30").list("a")).containsExactly(expected);
    }

    @Test
    void a_strict_workbook_is_read_as_a_transitional_one() {
        Books book = xlsx(row("<c t='s'><v>0</v></c>", "<c t='d' s='1'><v>2026-01-05T00:00:00</v></c>"))
                .formats("d/m/yyyy")
                .with(Books.TEXTS, "<x:sst xmlns:x='" + Books.MAIN + "'><x:si><x:t>a_x000D_b</x:t></x:si></x:sst>")
                .replacing(Books.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replacing(Books.RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships");

        assertThat(desk(book, "a 9;b date").list("a, b")).containsExactly("a\rb|2026-01-05");
    }

    @Test
    void days_count_from_1904_if_the_workbook_says_so() {
        Books book = xlsx(row(number(44565, 1))).formats("d/m/yyyy").settings("<workbookPr date1904='true'/>");

        assertThat(desk(book, "a date").list("a")).containsExactly("2026-01-05");
    }

    @Test
    void a_cell_without_an_address_follows_the_one_before() {
        Books book = xlsx("<row r='7'><c r='B7'><v>1</v></c><c><v>2</v></c></row><row><c><v>x</v></c></row>");

        assertThat(desk(book, "a 1;b 1;c 1").list("a, b, c")).containsExactly("|1|2", "x||");
        assertThatThrownBy(() -> desk(book, "a 1,").list("a")).hasMessageContaining("row 8");
    }

    @Test
    void a_merged_cell_repeats_its_text_and_date_but_not_its_number() {
        String rows = row(text("North"), number(46027, 1), number(10, 0), text("a"))
                + row(text("hidden"), "<c/>", number(10, 0), text("b"))
                + row("<c/>", "<c/>", number(5, 0), text("c"));
        Books book = xlsx("").formats("d/m/yy")
                .sheet(
                        1,
                        rows,
                        "<mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='B1:B3'/><mergeCell ref='C1:C2'/></mergeCells>");

        assertThat(desk(book, "a 9;b date;c 3,;d 1").list("a, b, c, d"))
                .containsExactly("North|2026-01-05|10|a", "North|2026-01-05||b", "|2026-01-05|5|c");
    }

    @Test
    void what_lies_hidden_under_a_cell_that_is_merged_within_a_row_is_not_read() {
        String rows = row(number(1, 0), number(1, 0), number(2, 0))
                + row(number(3, 0), number(4, 0), number(5, 0))
                + row(number(6, 0), number(7, 0), number(7, 0));
        Books book =
                xlsx("").sheet(1, rows, "<mergeCells><mergeCell ref='B3:F3'/><mergeCell ref='A1:B1'/></mergeCells>");

        assertThat(desk(book, "a 3,;b 3,;c 3,").list("a, b, c")).containsExactly("1||2", "3|4|5", "6|7|");
    }

    @Test
    void the_usual_sheet_is_the_first_that_is_visible_and_has_data_and_its_hidden_rows_are_read() {
        Books book = xlsx(row(text("secret")))
                .sheet(2, row("<c s='1'/>", text(" ")), "")
                .sheet(3, "<row hidden='1'>" + text("data") + "</row>", "")
                .workbook("<sheets><sheet name='Old' state='veryHidden' r:id='r1'/><sheet name='Blank' r:id='r2'/>"
                        + "<sheet name='Data' r:id='r3'/></sheets>");

        assertThat(desk(book, "a 9").list("a")).containsExactly("data");
        assertThat(Books.reading(new Desk(folder), book.bytes(), "a 9", "sheet: old\n")
                        .list("a"))
                .containsExactly("secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c/><c><f>1+1</f></c>",
                "<c/><c><f>1+1</f><v/></c>",
                "<c/><c t='str'><f t='shared' si='0'/></c>",
                "<c><f t='array' ref='A1:B1'>D1:E1</f></c><c/>"
            })
    void a_formula_without_a_result_fails_the_run_only_if_it_is_used(String cells) {
        Books book = xlsx(row(cells, text("x")));
        Desk desk = Books.reading(new Desk(folder), book.bytes(), "a 3,;b 3,;c 1", "on-error: skip\n");

        assertThatThrownBy(() -> desk.list("b")).hasMessageContaining("cell B1 has a formula, but no saved result");
        assertThat(desk.list("c")).containsExactly("x");
    }

    @ParameterizedTest
    @CsvSource({"true, 0, b, 1", "true, 0, a, 0", "true, 4, b, 0", "false, 0, b, 0"})
    void results_are_placeholders_if_all_are_zero_and_a_calculation_is_asked_for(
            boolean asks, int lastResult, String used, int warnings) {
        String rows = row(text("a"), "<c><f>2*2</f><v>0</v></c>")
                + row(text("b"), "<c><f>2*2</f><v>" + lastResult + "</v></c>");
        Desk desk = desk(xlsx(rows).settings(asks ? CALCULATE : ""), "a 1;b 3,");

        assertThat(desk.list(used)).hasSize(2);
        assertThat(desk.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("placeholders"));
    }

    @Test
    void an_error_is_no_number_and_is_warned_of_as_text() {
        Books book = xlsx(row("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>"));
        assertThatThrownBy(() -> desk(book, "a 3,").list("a")).hasMessageContainingAll("row 1", "#DIV/0!");

        Desk desk = desk(book, "a 9");
        assertThat(desk.list("a")).containsExactly("#DIV/0!");
        assertThat(desk.warnings()).singleElement().asString().contains("cell A1");
    }

    @Test
    void a_document_type_is_refused_so_that_no_entity_is_expanded() {
        Books book = xlsx(row(text("a"))).replacing("<worksheet ", "<!DOCTYPE worksheet [<!ENTITY a 'b'>]><worksheet ");

        assertThatThrownBy(() -> desk(book, "a 1").list("a")).hasMessageContaining("document type");
    }

    @Test
    void a_sheet_that_ends_too_soon_or_lacks_a_text_is_not_sound() {
        Books cut = xlsx(row(text("a"))).replacing("</sheetData></worksheet>", "");

        assertThatThrownBy(() -> desk(cut, "a 1").list("a")).hasMessageContaining("not a sound workbook");
        assertThatThrownBy(() -> desk(xlsx(row("<c t='s'><v>0</v></c>")), "a 1").list("a"))
                .hasMessageContaining("a text that is not there");
    }
}

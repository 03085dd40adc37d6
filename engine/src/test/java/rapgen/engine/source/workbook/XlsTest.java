package rapgen.engine.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rapgen.engine.source.workbook.Biff.number;
import static rapgen.engine.source.workbook.Biff.record;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;

class XlsTest {
    private static final byte[] NOTHING = {};

    @TempDir
    Path folder;

    private Desk desk(byte[] book, String fields) {
        return Books.reading(new Desk(folder), book, fields, "");
    }

    private static byte[] texts(List<String> texts) {
        return Books.xls(book -> {
            HSSFSheet sheet = book.createSheet();
            texts.forEach(text -> sheet.createRow(sheet.getPhysicalNumberOfRows())
                    .createCell(0)
                    .setCellValue(text));
        });
    }

    @Test
    void texts_go_on_from_one_record_to_the_next() {
        List<String> texts = IntStream.range(1, 30)
                .mapToObj(i -> (i % 2 == 0 ? "æ" : "日").repeat(i * 400))
                .toList();

        assertThat(desk(texts(texts), "a 12000").list("a")).isEqualTo(texts);
    }

    @Test
    void a_list_of_texts_may_count_more_than_it_has() {
        byte[] texts = record(0xFC, 9, 0, 9, 0, 2, (byte) 0, "ab");

        assertThat(desk(Biff.book(texts, record(0xFD, 0, 0, 0, 0, 0)), "a 2").list("a"))
                .containsExactly("ab");
    }

    @Test
    void packed_numbers_labels_and_truths_are_read() {
        byte[] book = Biff.book(
                NOTHING,
                record(0x27E, 0, 0, 0, (1234 << 2) | 3, 0),
                record(0xBD, 0, 1, 0, (7 << 2) | 2, 0, 0, 0, 0x3FF8, 2),
                record(0x204, 0, 3, 0, 2, (byte) 0, "æb"),
                record(0x205, 0, 4, 0, (byte) 1, (byte) 0));

        assertThat(desk(book, "a 9;b 9;c 9;d 9;e 9").list("a, b, c, d, e")).containsExactly("12.34|7|1.5|æb|true");
    }

    @Test
    void days_count_from_1904_if_the_workbook_says_so() {
        byte[] globals = Biff.joined(record(0x22, 1), record(0xE0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 0));

        assertThat(desk(Biff.book(globals, number(0, 0, 44565)), "a date").list("a"))
                .containsExactly("2026-01-05");
    }

    @Test
    void cells_that_are_saved_by_columns_are_read_by_rows() {
        byte[] book = Biff.book(NOTHING, number(0, 0, 1), number(1, 0, 2), number(0, 1, 3), number(1, 1, 4));

        assertThat(desk(book, "a 1,;b 1,").list("a, b")).containsExactly("1|3", "2|4");
    }

    @Test
    void the_numbers_that_a_chart_keeps_are_no_cells() {
        byte[] book = Biff.book(
                NOTHING,
                new Biff.Sheet(Biff.CHART, number(0, 0, 8)),
                new Biff.Sheet(Biff.WORKSHEET, number(0, 0, 1), Biff.part(0x20, number(1, 0, 9))));

        assertThat(desk(book, "a 1,").list("a")).containsExactly("1");
    }

    @Test
    void a_code_of_more_digits_than_a_spreadsheet_keeps_gets_no_made_up_ones() {
        Desk desk = desk(Biff.book(NOTHING, number(0, 0, 123_456_789_012_345.0 * 1000)), "a 20");

        assertThat(desk.list("a")).containsExactly("123456789012345000");
        assertThat(desk.warnings()).singleElement().asString().contains("shortened");
    }

    @Test
    void hidden_and_empty_sheets_are_passed_over_and_merged_cells_repeat_their_text() {
        byte[] bytes = Books.xls(book -> {
            book.createSheet("Old").createRow(0).createCell(0).setCellValue("secret");
            book.createSheet("Blank");
            HSSFSheet sheet = book.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("North");
            sheet.createRow(1).createCell(1).setCellValue("b");
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:A2"));
            book.setSheetHidden(0, true);
        });

        assertThat(desk(bytes, "a 9;b 1").list("a, b")).containsExactly("North|", "North|b");
    }

    @Test
    void a_number_that_is_merged_within_a_row_counts_once() {
        byte[] bytes = Books.xls(book -> {
            var row = book.createSheet().createRow(0);
            row.createCell(0).setCellValue(7);
            row.createCell(1).setCellValue(7);
            row.createCell(2).setCellValue(8);
            row.getSheet().addMergedRegion(CellRangeAddress.valueOf("A1:B1"));
        });

        assertThat(desk(bytes, "a 3,;b 3,;c 3,").list("a, b, c")).containsExactly("7||8");
    }

    @Test
    void a_formula_gives_its_saved_text_or_fails_without_it() {
        byte[] formula = record(0x06, 0, 0, 0, 0, 0, 0, 0xFFFF, 0, 0, 0, 3, (byte) 0x1E, 1);

        assertThat(desk(Biff.book(NOTHING, formula, record(0x207, 2, (byte) 0, "ab")), "a 2")
                        .list("a"))
                .containsExactly("ab");
        assertThatThrownBy(() -> desk(Biff.book(NOTHING, formula), "a 2").list("a"))
                .hasMessageContaining("cell A1 has a formula, but no saved result");
    }

    @Test
    void formulas_that_were_never_calculated_get_a_warning() {
        Desk desk = desk(
                Books.xls(book -> book.createSheet().createRow(0).createCell(0).setCellFormula("2*2")), "a 3,");

        assertThat(desk.list("a")).containsExactly("0");
        assertThat(desk.warnings()).singleElement().asString().contains("placeholders");
    }

    @Test
    void a_file_that_is_cut_anywhere_gives_no_part_of_its_rows() {
        byte[] whole = texts(IntStream.range(0, 400).mapToObj(i -> "text " + i).toList());

        for (int length = 100; length < whole.length - 512; length += 1500) {
            Desk desk = desk(Arrays.copyOf(whole, length), "a 9");
            assertThatThrownBy(() -> desk.list("a")).hasMessageContaining("not a sound workbook");
        }
    }
}

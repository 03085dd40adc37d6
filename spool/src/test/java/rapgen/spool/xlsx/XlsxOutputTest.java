package rapgen.spool.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIterable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.spool.Ledger;
import rapgen.spool.file.SpoolFile;

/** The workbooks are read back with Apache POI, which shares no code with the writer. */
class XlsxOutputTest {
    private static final DataFormatter AS_SHOWN = new DataFormatter(Locale.US);

    @TempDir
    Path folder;

    private List<String> warnings = List.of();

    private XSSFWorkbook workbook(int mostRows, List<String> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (SpoolFile file = SpoolFile.open(Ledger.write(folder.resolve("spool"), rows))) {
            XlsxOutput output = new XlsxOutput(file, Style.PLAIN, PaperSize.A4, mostRows);
            warnings = output.warnings();
            output.write(out);
        }
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }

    private static String shown(Cell cell) {
        return AS_SHOWN.formatCellValue(cell);
    }

    @Test
    void numbers_and_dates_are_real_under_a_frozen_header_and_totals_fold() throws IOException {
        XSSFSheet sheet = workbook(100, List.of("00530|-1234.50|2026-12-31", "|-1234.50|"))
                .getSheet("Ledger  2026 1");
        XSSFRow line = sheet.getRow(1);
        XSSFRow total = sheet.getRow(2);

        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
        assertThatIterable(sheet.getRow(0)).map(XlsxOutputTest::shown).containsExactly("code", "amount", "day");
        assertThatIterable(line).map(XlsxOutputTest::shown).containsExactly("00530", "-1,234.50", "2026-12-31");
        assertThatIterable(line)
                .map(Cell::getCellType)
                .containsExactly(CellType.STRING, CellType.NUMERIC, CellType.NUMERIC);
        assertThat(line.getCell(2).getLocalDateTimeCellValue().toLocalDate()).isEqualTo("2026-12-31");
        assertThat(List.of(line.getOutlineLevel(), total.getOutlineLevel())).containsExactly(1, 0);
        assertThatIterable(total).map(XlsxOutputTest::shown).startsWith("Total", "-1,234.50");
        assertThat(total.getCell(1).getCellStyle().getFont().getBold()).isTrue();
        assertThat(warnings).isEmpty();
    }

    @Test
    void text_stays_the_text_that_it_was() throws IOException {
        List<String> texts = List.of("=1+1", "<b>&\"", " edge ", "_x0041_", "bell\7\r\n", "Ωж😀");
        XSSFSheet sheet =
                workbook(100, texts.stream().map(text -> text + "|0|").toList()).getSheetAt(0);

        assertThat(sheet)
                .map(row -> row.getCell(0))
                .allMatch(cell -> cell.getCellType() == CellType.STRING)
                .map(Cell::getStringCellValue)
                .endsWith(texts.toArray(String[]::new));
    }

    @Test
    void what_excel_would_change_becomes_exact_text_with_a_warning() throws IOException {
        XSSFSheet sheet = workbook(
                        100,
                        List.of(
                                "a|9999999999999.99|1900-03-01",
                                "b|12345678901234.56|1899-12-31",
                                "c|10000000000000000000|"))
                .getSheetAt(0);

        assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(9999999999999.99);
        assertThat(shown(sheet.getRow(1).getCell(2))).isEqualTo("1900-03-01");
        assertThatIterable(sheet.getRow(2))
                .map(Cell::getStringCellValue)
                .containsExactly("b", "12345678901234.56", "1899-12-31");
        assertThat(sheet.getRow(3).getCell(1).getNumericCellValue()).isEqualTo(1e19);
        assertThat(String.join(" ", warnings)).contains("1 longer number as text", "1 earlier date as text");
    }

    @Test
    void rows_past_the_limit_go_on_a_further_sheet_with_the_same_header() throws IOException {
        XSSFWorkbook workbook = workbook(
                1500, IntStream.range(0, 3000).mapToObj(row -> "r|" + row + "|").toList());
        List<String> amounts = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> amounts.add(shown(row.getCell(1)))));

        assertThat(workbook).map(sheet -> sheet.getLastRowNum() + 1).containsExactly(1500, 1500, 3);
        assertThat(workbook).map(sheet -> shown(sheet.getRow(0).getCell(1))).containsOnly("amount");
        assertThat(amounts)
                .filteredOn(text -> !text.equals("amount"))
                .containsExactlyElementsOf(IntStream.range(0, 3000)
                        .mapToObj(row -> String.format(Locale.US, "%,d.00", row))
                        .toList());
    }
}

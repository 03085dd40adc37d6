package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.engine.Desk;
import rapgen.spool.xlsx.XlsxOutput;

/** The workbooks are read back and worked out again by Apache POI. */
class TypesetWorkbookTest {
    private static final String LIST = """
            sort: [region, town]
            levels: [{by: region}, {by: town}]
            columns: [customer, amount, units]
            totals: [amount, {field: units, as: max}]
            """;

    private Desk desk;

    @BeforeEach
    void sales(@TempDir Path folder) {
        desk = new Desk(folder).csv("DA", "region 6; town 6; customer 10; amount ,6,2; units 2,", "", """
                region,town,customer,amount,units
                North,Oslo,Berg,1000.5,1
                North,Oslo,=1+1,50,2
                North,Umeå,Dahl,7,1
                South,Faro,Costa,250,3
                """);
    }

    private XSSFSheet sheet(String yaml, Style style) {
        return desk.spooled(yaml, file -> {
            try {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                new XlsxOutput(file, style, PaperSize.A4).write(out);
                return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray())).getSheetAt(0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static List<String> rows(XSSFSheet sheet) {
        List<String> rows = new ArrayList<>();
        for (Row row : sheet) {
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell.toString()));
            rows.add(String.join("|", cells));
        }
        return rows;
    }

    @Test
    void rows_have_their_levels_keys_under_a_title_and_only_sums_become_formulas() {
        XSSFSheet sheet = sheet(LIST, Style.TYPESET);
        assertThat(rows(sheet))
                .containsExactly(
                        "Report",
                        "Tests  ·  2026-03-02",
                        "Region|Town|Customer|Amount|Units",
                        "North|Oslo|Berg|1000.5|1.0",
                        "North|Oslo|=1+1|50.0|2.0",
                        "North|Oslo|Total Oslo|SUBTOTAL(9,D5:D6)|2.0",
                        "North|Umeå|Dahl|7.0|1.0",
                        "North|Umeå|Total Umeå|SUBTOTAL(9,D8:D8)|1.0",
                        "North||Total North|SUBTOTAL(9,D5:D9)|2.0",
                        "South|Faro|Costa|250.0|3.0",
                        "South|Faro|Total Faro|SUBTOTAL(9,D11:D11)|3.0",
                        "South||Total South|SUBTOTAL(9,D11:D12)|3.0",
                        "||Grand total|SUBTOTAL(9,D5:D13)|3.0");
        Cell grand = sheet.getRow(13).getCell(3);
        assertThat(grand.getNumericCellValue()).isEqualTo(1307.5);
        assertThat(sheet.getWorkbook()
                        .getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(grand)
                        .getNumberValue())
                .isEqualTo(1307.5);
        assertThat(sheet.getRow(5).getCell(2).getCellType()).isEqualTo(CellType.STRING);
        assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A4:E13");
        assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("4:4");
    }

    @Test
    void a_sum_that_the_section_total_has_changed_stays_a_number() {
        assertThat(rows(sheet(LIST + "calc: {total: amount = amount * 2}", Style.TYPESET)))
                .contains("||Grand total|2615.0|3.0")
                .noneMatch(row -> row.contains("SUBTOTAL"));
    }

    @Test
    void what_a_heading_says_of_all_rows_stands_above_them_and_what_changes_is_a_column() {
        assertThat(rows(sheet(
                        "heading: '{#SN}{>}Page {#PP}'\naddress: [customer]\nletter: You owe {amount}.",
                        Style.TYPESET)))
                .startsWith("Report", "Tests", "Customer|Amount", "Berg|1000.5", "=1+1|50.0");
    }

    @Test
    void a_highlight_colours_its_cells() {
        XSSFSheet sheet = sheet(
                "columns: [customer, amount]\nhighlight: [{when: amount < 10, as: bad, fields: amount}]",
                Style.TYPESET);
        assertThat(IntStream.range(4, 8)
                        .mapToObj(row -> sheet.getRow(row)
                                .getCell(1)
                                .getCellStyle()
                                .getFont()
                                .getXSSFColor()
                                .getARGBHex()))
                .containsExactly("FF1B2430", "FF1B2430", "FFB3261E", "FF1B2430");
    }

    @Test
    void a_plain_workbook_keeps_its_cells_in_place_and_still_fits_the_paper() {
        XSSFSheet sheet = sheet(LIST, Style.PLAIN);
        assertThat(rows(sheet))
                .startsWith("Customer|Amount|Units", "Berg|1000.5|1.0")
                .endsWith("Grand total|1307.5|3.0");
        assertThat(sheet.getFitToPage()).isTrue();
        assertThat(List.of(
                        sheet.getPrintSetup().getFitWidth(),
                        sheet.getPrintSetup().getFitHeight()))
                .containsExactly((short) 1, (short) 0);
        assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("1:1");
    }
}

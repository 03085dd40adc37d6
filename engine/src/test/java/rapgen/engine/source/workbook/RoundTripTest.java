package rapgen.engine.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.dhatim.fastexcel.Worksheet;
import rapgen.engine.Desk;

/** Any table comes back as it was written. */
class RoundTripTest {
    record Sale(String name, BigDecimal amount, LocalDate day) {}

    @Provide
    Arbitrary<List<Sale>> sales() {
        return Combinators.combine(
                        Arbitraries.strings()
                                .withChars("ab09 <&>\"'æ日€")
                                .ofMaxLength(12)
                                .map(name -> "[" + name + "]"),
                        Arbitraries.longs()
                                .between(-999_999_999_999_999L, 999_999_999_999_999L)
                                .map(cents -> BigDecimal.valueOf(cents, 2)),
                        Arbitraries.integers().between(-20_000, 80_000).map(LocalDate::ofEpochDay))
                .as(Sale::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(20);
    }

    private static void assertHolds(byte[] book, List<Sale> sales) {
        Desk desk = Books.reading(Desk.reused(RoundTripTest.class), book, "name 14;amount -13,2;day date", "");
        assertThat(desk.list("name, amount, day"))
                .isEqualTo(sales.stream()
                        .map(sale -> sale.name() + "|" + sale.amount() + "|" + sale.day())
                        .toList());
        assertThat(desk.warnings()).isEmpty();
    }

    @Property(tries = 25, seed = "21")
    void through_xlsx(@ForAll("sales") List<Sale> sales) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", null)) {
            Worksheet sheet = book.newWorksheet("Sales");
            for (int row = 0; row < sales.size(); row++) {
                sheet.value(row, 0, sales.get(row).name());
                sheet.value(row, 1, sales.get(row).amount().doubleValue());
                sheet.value(row, 2, sales.get(row).day());
                sheet.style(row, 2).format("dd/mm/yyyy").set();
            }
        }
        assertHolds(bytes.toByteArray(), sales);
    }

    @Property(tries = 25, seed = "22")
    void through_xls(@ForAll("sales") List<Sale> sales) {
        byte[] bytes = Books.xls(book -> {
            HSSFSheet sheet = book.createSheet();
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            for (Sale sale : sales) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                row.createCell(0).setCellValue(sale.name());
                row.createCell(1).setCellValue(sale.amount().doubleValue());
                row.createCell(2).setCellValue(sale.day());
                row.getCell(2).setCellStyle(date);
            }
        });
        assertHolds(bytes, sales);
    }

    @Property(tries = 25, seed = "23")
    void through_ods(@ForAll("sales") List<Sale> sales) {
        String rows = sales.stream()
                .map(sale -> Books.odsRow(
                        Books.odsCell(
                                "office:value-type='string'",
                                Books.escaped(sale.name()).replace(" ", "<text:s/>")),
                        Books.odsCell(Books.odsValue("float", sale.amount().doubleValue()), "###"),
                        Books.odsCell(
                                Books.odsValue("date", sale.day()), sale.day().toString())))
                .collect(Collectors.joining());
        assertHolds(Books.ods(rows).bytes(), sales);
    }
}

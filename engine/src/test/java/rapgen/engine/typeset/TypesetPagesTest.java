package rapgen.engine.typeset;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rapgen.config.style.Style.MM;
import static rapgen.config.style.Style.TYPESET;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.GenericMultipleBarcodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.engine.Desk;
import rapgen.spool.file.Part;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;

class TypesetPagesTest {
    private static final String STATEMENTS = """
            address: [customer, "Harbour Road 1", "8000 Aarhus"]
            levels: [{by: customer, new-page: true, carry-forward: true}]
            columns: [id, amount]
            totals: [amount]
            """;

    private Desk desk;

    /** Aalto has lines 1 to 100, and Berg has 101 to 103. Each line's amount is its number. */
    @BeforeEach
    void sales(@TempDir Path folder) {
        desk = new Desk(folder)
                .csv(
                        "DA",
                        "id 4, ; customer 20 ; amount -,7,2",
                        "",
                        IntStream.rangeClosed(1, 103)
                                .mapToObj(id -> id + "," + (id > 100 ? "Berg" : "Aalto") + "," + id + "\n")
                                .collect(joining("", "id,customer,amount\n", "")));
    }

    private ReadPdf pdf(String report) {
        return ReadPdf.of(desk, report, TYPESET).assertClean(TYPESET);
    }

    private ReadPdf names(String names, String report) {
        desk.csv("DA", "name 80", "", "name\n" + names + "\n");
        return pdf(report);
    }

    @Test
    void a_list_has_its_title_its_column_titles_on_each_page_and_bookmarks() {
        ReadPdf pdf = pdf("levels: [{by: customer}]\ncolumns: [id, amount]\ntotals: [amount]");

        assertThat(pdf.page(1).lines())
                .startsWith("Tests", "Report", "2026-03-02", "Id|Amount", "1|1.00")
                .endsWith("Tests|Page 1 of 3");
        assertThat(pdf.page(3).lines())
                .startsWith("Report|2026-03-02", "Id|Amount", "Aalto (continued)")
                .containsSubsequence("Total Aalto|5,050.00", "Total Berg|306.00", "Grand total|5,356.00");
        assertThat(pdf.bookmarks()).containsExactly("Aalto", "Berg");
    }

    @Test
    void numbers_end_on_one_line_and_their_digits_stand_under_each_other() {
        ReadPdf.Page page = pdf("columns: [customer, amount]").page(1);

        List<Double> narrow =
                page.find("11.00").stream().map(ReadPdf.Glyph::left).toList();
        List<ReadPdf.Glyph> wide = page.find("38.00");
        IntStream.range(0, 5).forEach(at -> assertThat(wide.get(at).left()).isCloseTo(narrow.get(at), within(0.02)));
        assertThat(wide.get(4).right()).isCloseTo(595 - 20 * MM, within(0.05));
    }

    @Test
    void each_page_of_a_statement_carries_the_sum_of_the_lines_so_far() {
        ReadPdf pdf = pdf(STATEMENTS);

        for (int page = 1; page <= 2; page++) {
            List<String> lines = pdf.page(page).lines();
            int last = Integer.parseInt(lines.get(lines.size() - 3).split("\\|")[0]);
            String sum = "%,d.00".formatted(last * (last + 1) / 2);
            assertThat(lines.get(lines.size() - 2)).isEqualTo("Carried forward|" + sum);
            assertThat(pdf.page(page + 1).lines())
                    .containsSequence("Brought forward|" + sum, (last + 1) + "|" + (last + 1) + ".00");
        }
    }

    @Test
    void each_addressee_has_own_page_numbers_and_none_gets_the_figures_of_all() {
        ReadPdf pdf = pdf(STATEMENTS + "charts: [{kind: bar, of: amount}]");

        assertThat(pdf.pages())
                .extracting(page -> page.lines().get(page.lines().size() - 1).replace("Tests|", ""))
                .containsExactly("Page 1 of 3", "Page 2 of 3", "Page 3 of 3", "Page 1 of 1", "Page 1 of 1");
        assertThat(pdf.page(4).drawn()).contains("Berg", "Harbour Road").doesNotContain("5,356", "Aalto");
        assertThat(pdf.page(5).lines()).contains("Grand total|5,356.00", "Aalto|5,050.00");
        assertThat(pdf.page(5).drawn()).doesNotContain("Harbour Road");
    }

    @Test
    void a_part_of_a_burst_has_no_chart_of_the_whole_report() {
        ReadPdf berg = desk.spooled(
                STATEMENTS + "charts: [{of: amount}]\nburst: {name: \"{customer}\"}",
                file -> ReadPdf.of(file.part(Part.allOf(file).get(1).position()), TYPESET, PageRange.ALL));

        assertThat(berg.pages()).hasSize(1);
        assertThat(berg.page(1).lines()).contains("Total Berg|306.00").doesNotContain("Berg|306.00");
    }

    @Test
    void a_plain_pdf_warns_of_text_that_should_run_from_the_right() {
        desk.csv("DA", "name 20", "", "name\nسلام\n");

        List<String> warnings = desk.spooled("columns: [name]", file -> {
            try {
                return Rendering.of(
                                new Printout(file, new Form(0, 79, 60)), OutputFormat.PDF, PageRange.ALL, PaperSize.A4)
                        .check();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertThat(warnings).singleElement().asString().contains("Arabic script", "typeset");
    }

    @ParameterizedTest
    @CsvSource({"din-5008, 20, 62.7, 105, 90", "din-5008-a, 20, 44.7, 105, 72", "us-10, 22.3, 51.9, 111, 80.4"})
    void only_the_address_shows_in_the_window(String envelope, double left, double top, double right, double bottom) {
        desk.csv(
                "DA",
                "id 4, ; customer 99 ; amount 3,",
                "",
                "id,customer,amount\n1," + "Long Name ".repeat(8) + ",1\n");
        Style style = ReadPdf.style(desk, "envelope: " + envelope);

        ReadPdf pdf = ReadPdf.of(desk, STATEMENTS, style);

        assertThat(pdf.page(1).glyphs().stream()
                        .filter(glyph -> glyph.left() > left * MM
                                && glyph.right() < right * MM
                                && glyph.baseline() - glyph.size() * 0.7 > top * MM
                                && glyph.baseline() < bottom * MM)
                        .map(ReadPdf.Glyph::text)
                        .collect(joining())
                        .replace(" ", ""))
                .isEqualTo("LongName".repeat(8) + "HarbourRoad18000Aarhus");
        assertThat(pdf.warnings()).isEmpty();
    }

    @Test
    void an_address_that_no_window_holds_is_warned_of() {
        assertThat(names("x", "letter: Hello\naddress: \"" + "line\\n".repeat(12) + "\"")
                        .warnings())
                .singleElement()
                .asString()
                .contains("too long for the envelope's window");
    }

    @Test
    void the_paper_is_turned_for_a_wide_table_and_a_wider_one_goes_on_in_further_pages() {
        String column = ", {field: amount, title: Amount}";

        assertThat(pdf("columns: [id" + column.repeat(8) + "]").page(1).width()).isEqualTo(595);
        assertThat(pdf("columns: [id" + column.repeat(15) + "]").page(1).width())
                .isEqualTo(842);
        List<String> rows = pdf("select: id = 77\ncolumns: [id" + column.repeat(50) + "]").pages().stream()
                .flatMap(page -> page.lines().stream().filter(line -> line.contains("77.00")))
                .toList();
        assertThat(rows).hasSize(3).allMatch(row -> row.startsWith("77|"));
        assertThat(String.join("", rows).split("77\\.00", -1)).hasSize(51);
    }

    @Test
    void only_the_definition_can_make_text_bold() {
        ReadPdf.Page page = names("{*}Eve", "letter: \"Dear {name}, pay {*}now{*} please.{>}right\"")
                .page(1);

        assertThat(page.lines()).containsExactly("Dear {*}Eve, pay now please.|right");
        assertThat(page.glyphs().stream()
                        .filter(glyph -> glyph.font().contains("Semi"))
                        .map(ReadPdf.Glyph::text))
                .containsExactly("n", "o", "w");
        assertThat(page.find("right").get(4).right()).isCloseTo(595 - 20 * MM, within(0.05));
    }

    @Test
    void a_letter_is_broken_into_lines_and_goes_on_over_pages() {
        ReadPdf pdf = names("Eve", "letter: \"" + "Dear {name}, this is a sentence. ".repeat(400) + "\"");

        List<String> lines = pdf.pages().stream()
                .flatMap(page -> page.lines().stream())
                .filter(line -> !line.startsWith("Page"))
                .toList();
        assertThat(pdf.pages()).hasSizeGreaterThan(1);
        assertThat(String.join(" ", lines))
                .isEqualTo("Dear Eve, this is a sentence. ".repeat(400).strip());
    }

    /** The forms are those of Unicode's charts: sin initial, lam with alef final, and mim alone. */
    @Test
    void arabic_is_joined_and_runs_from_the_right_and_a_number_in_hebrew_keeps_its_order() {
        ReadPdf pdf = names("سلام\nאב (12) גד", "columns: [name]");

        assertThat(pdf.page(1).glyphs().stream().map(ReadPdf.Glyph::code).filter(code -> code > 0xFB00))
                .containsExactly(0xFEE1, 0xFEFC, 0xFEB3);
        assertThat(pdf.page(1).lines()).contains("דג (12) בא");
        assertThat(pdf.warnings()).isEmpty();
    }

    @Test
    void a_letter_in_hebrew_starts_at_the_right_margin() {
        ReadPdf.Page page = names("Eve", "letter: \"אב {name} גד\"").page(1);

        assertThat(page.lines()).containsExactly("דג Eve בא");
        assertThat(page.find("א").get(0).right()).isCloseTo(595 - 20 * MM, within(0.05));
    }

    @Test
    void characters_that_no_font_has_are_named() {
        ReadPdf pdf = names("東京 😀", "columns: [name]");

        assertThat(pdf.page(1).lines()).contains("\uFFFD\uFFFD 😀");
        assertThat(pdf.warnings()).singleElement().asString().contains("lacks 2 characters", "U+6771 東", "fallbacks");
    }

    @Test
    void a_scanner_reads_the_codes() throws Exception {
        ReadPdf pdf = names("Æble 7", """
                free: [{name: pay, format: "60"}, {name: code, format: "20"}]
                calc: {after: "pay = \\"BCD\\" + CHAR(10) + name\\ncode = \\"AB-1234\\""}
                letter: "{pay:qr}Scan this\\n\\n{code:code128}"
                """);

        BufferedImage page = pdf.picture(1, 200).getSubimage(0, 0, 800, 700);
        RGBLuminanceSource pixels = new RGBLuminanceSource(800, 700, page.getRGB(0, 0, 800, 700, null, 0, 800));
        Result[] read = new GenericMultipleBarcodeReader(new MultiFormatReader())
                .decodeMultiple(new BinaryBitmap(new HybridBinarizer(pixels)), Map.of(DecodeHintType.TRY_HARDER, true));
        assertThat(Arrays.stream(read).map(Result::getText)).containsExactlyInAnyOrder("BCD\nÆble 7", "AB-1234");
        assertThatThrownBy(() -> pdf("columns: [{field: name, barcode: code128}]"))
                .hasMessageContaining("\"Æble 7\" cannot be printed as Code 128");
    }

    @Test
    void labels_stand_where_the_sheet_has_them() {
        Style style = ReadPdf.style(
                desk,
                "labels: {across: 2, down: 7, width: 90mm, height: 38mm, left: 10mm, top: 15mm, gap-across: 5mm}");

        ReadPdf pdf = ReadPdf.of(desk, "labels: {across: 3, down: 8}\nletter: \"No. {id}.\"", style);

        assertThat(pdf.pages()).hasSize(8);
        ReadPdf.Glyph last = pdf.page(2).find("No. 28.").get(0);
        assertThat(last.left() / MM).isBetween(105.0, 115.0);
        assertThat(last.baseline() / MM).isCloseTo(15 + 6.5 * 38, within(2.0));
    }

    @Test
    void a_chart_shows_the_largest_groups_and_gathers_the_others() {
        desk.start("level", 1);

        List<String> lines =
                pdf("levels: [{by: id}]\ncolumns: [amount]\ntotals: [amount]\ncharts: [{kind: bar, of: amount}]")
                        .page(1)
                        .lines();

        // 1 + 2 + ... + 92 is 4,278. The axis starts at zero.
        assertThat(lines)
                .containsSubsequence(
                        "93|93.00", "103|103.00", "Others (92)|4,278.00", "0|1,000|2,000|3,000|4,000|5,000");
    }

    @Test
    void averages_are_not_added_up_as_others() {
        desk.start("level", 1);

        List<String> lines = pdf("""
                        levels: [{by: id}]
                        columns: [amount]
                        totals: [{field: amount, as: average}]
                        charts: [{kind: bar, of: amount, title: Mean}]
                        """).page(1).lines();

        assertThat(lines).containsSequence("Mean (12 of 103)", "92|92.00").noneMatch(line -> line.contains("Others"));
    }
}

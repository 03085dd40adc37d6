package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    @TempDir
    Path folder;

    private Homes home;
    private Path pdf;

    @BeforeEach
    void places() {
        pdf = folder.resolve("out.pdf");
        home = Homes.bare(folder)
                .write(
                        "systems/01/files/PL.yaml",
                        "kind: csv\nfile: 0/places.csv\nfields: [{name: land, format: '9'}, {name: town, format: '24'}, {name: n, format: '5,'}]");
    }

    private Program.Result run(String report, String data, String... options) {
        return home.report(1, "name: Places\nfile: PL\n" + report)
                .write("lu/0/places.csv", "land,town,n\n" + data)
                .rapgen(Stream.concat(
                                Stream.of("run", "090101", "--format", "pdf", "--out", pdf), Arrays.stream(options))
                        .toArray());
    }

    @Test
    void it_has_the_pages_of_the_text_with_bold_totals_and_a_bookmark_for_each_group() {
        List<String> towns = List.of("Århus (č) a\\b", "Αθήνα", "Київ");
        Program.Result result = run(
                "page-length: 12\nlevels: [{by: land, heading: 'Land {land}'}, {by: town}]\ncolumns: [town, n]\ntotals: [n]",
                IntStream.range(0, 1800)
                        .mapToObj(n -> "L" + n / 900 + "," + towns.get(n / 300 % 3) + "," + n + "\n")
                        .collect(Collectors.joining()));
        List<List<String>> text = Poppler.words(home.rapgen("run", "090101").ok());
        String xml = Poppler.run("pdftohtml", "-xml", "-stdout", "-i", pdf);
        int secondLand = 1
                + IntStream.range(0, text.size())
                        .filter(page -> text.get(page).contains("Land L1"))
                        .findFirst()
                        .orElseThrow();

        assertThat(result.err()).isEmpty();
        assertThat(Poppler.pages(pdf)).hasSizeGreaterThan(256).isEqualTo(text);
        assertThat(Poppler.run("pdfinfo", pdf)).contains("595 x 842");
        assertThat(Poppler.run("pdffonts", pdf).lines().skip(2))
                .hasSize(2)
                .allMatch(font -> font.contains("yes yes yes"));
        assertThat(xml)
                .containsPattern("<b> *Land L0")
                .containsPattern("<b> *Total Київ")
                .doesNotContainPattern("<b> *Київ");
        assertThat(xml.substring(xml.indexOf("<outline>"))
                        .replaceAll("</?item[^>]*>", "")
                        .replace("<outline>", "[")
                        .replace("</outline>", "]")
                        .replace("\n", " "))
                .startsWith("[ Land L0 [ Århus (č) a\\b Αθήνα Київ ] Land L1 [ Århus (č) a\\b Αθήνα Київ ] ]");
        assertThat(xml).contains("<item page=\"" + secondLand + "\">Land L1");
    }

    @Test
    void wide_lines_turn_the_paper_and_a_missing_glyph_is_marked_and_named() {
        Program.Result result = run("columns: [town, {field: n, at: 124}]", "JP,a東b,77\n", "--paper", "letter");

        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("warning", "U+6771");
        assertThat(Poppler.run("pdfinfo", pdf)).contains("792 x 612");
        assertThat(Poppler.pages(pdf).get(0)).contains("a\uFFFD b 77");
    }

    @Test
    void run_writes_each_part_of_a_burst_to_a_file_whose_name_is_no_path() {
        home.report(1, "name: Places\nfile: PL\nletter: 'Dear {town}'\nburst: {name: '{town}'}")
                .write("lu/0/places.csv", "land,town,n\nA,../../up,1\nB,Oslo,2\n")
                .rapgen("run", "090101", "--format", "pdf", "--burst", folder.resolve("parts"))
                .ok();

        assertThat(home.list("parts")).containsExactly("Oslo.pdf", "up.pdf");
        assertThat(Poppler.pages(folder.resolve("parts/Oslo.pdf"))).containsExactly(List.of("Dear Oslo"));
    }
}

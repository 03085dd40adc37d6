package rapgen.config.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.Home;
import rapgen.config.printer.PaperSize;

class StylesTest {
    @TempDir
    Path home;

    @BeforeEach
    void files() throws IOException {
        Files.createDirectories(home.resolve("styles/fonts"));
        for (String name : List.of("rapgen.yaml", "styles/logo.png", "styles/fonts/a.ttf", "styles/fonts/b.ttf")) {
            Files.writeString(home.resolve(name), "");
        }
    }

    private Style style(String name, String text) throws IOException {
        Files.writeString(home.resolve("styles/" + name + ".yaml"), text);
        return Home.at(home).styles().at("styles/" + name + ".yaml");
    }

    @Test
    void a_style_takes_what_it_leaves_out_from_its_base_key_by_key() throws IOException {
        style("house", """
                paper: letter
                margins: 1in
                colors: {accent: "#AA0000", text: "#000001"}
                logo: {file: logo.png, height: 36pt}
                font: {regular: fonts/a.ttf, bold: fonts/b.ttf, size: 11}
                footer: ["Acme, Inc. {>} Bank", "1 Main St {>} {>} VAT"]
                """);
        Style letter =
                style("letter", "based-on: HOUSE\nmargins: {left: 2.54cm, top: 12.7mm}\ncolors: {accent: '#00ff00'}");

        assertThat(letter.page().paper()).isEqualTo(PaperSize.LETTER);
        assertThat(letter.page().left()).isCloseTo(72, within(1e-9));
        assertThat(letter.page().top()).isCloseTo(36, within(1e-9));
        assertThat(letter.page().right()).isEqualTo(72);
        assertThat(List.of(letter.colors().accent(), letter.colors().text())).containsExactly(0x00FF00, 1);
        assertThat(letter.logo().height()).isEqualTo(36);
        assertThat(letter.fonts().size()).isEqualTo(11);
        assertThat(letter.footer()).containsExactly(List.of("Acme, Inc.", "Bank"), List.of("1 Main St", "", "VAT"));
        assertThat(letter.files()).map(StyleFile::name).containsExactly("fonts/a.ttf", "fonts/b.ttf", "logo.png");
    }

    @Test
    void a_style_can_take_away_what_its_base_has_and_another_regular_font_drops_the_bold() throws IOException {
        style("house", "logo: logo.png\nsender: Acme\nfooter: Acme\nfont: {regular: fonts/a.ttf, bold: fonts/a.ttf}");
        Style bare = style("bare", "based-on: house\nlogo: none\nsender: ''\nfooter: []\nfont: {regular: fonts/b.ttf}");

        assertThat(bare.files()).map(StyleFile::name).containsExactly("fonts/b.ttf");
        assertThat(bare.sender()).isEmpty();
        assertThat(bare.footer()).isEmpty();
    }

    @Test
    void labels_may_fill_a4_to_its_edges_and_stand_in_its_middle_by_default() throws IOException {
        Style style = style("sheet", "labels: {across: 3, down: 8, width: 70mm, height: 36mm}");

        assertThat(style.page().paper()).isEqualTo(PaperSize.A4);
        assertThat(style.labels().left()).isZero();
        assertThat(style.labels().top() / Style.MM).isCloseTo(4.5, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            based-on: typset                              | 1:11: there is no style "typset". Did you mean "typeset"?
            based-on: s                                   | 1:11: a style cannot be based on itself
            based-on: plain\\nlogo: logo.png              | 2:1: "logo" does nothing in a style that is based on plain
            colors:\\n  accent: #ff0000                   | YAML takes # as the start of a comment
            colors: {accent: red}                         | 1:18: accent must be a colour such as
            margins: 20                                   | 1:10: margins must be a length such as 20mm
            margins: {left: 60mm, right: 60mm}            | 1:1: the margins leave 89.9 mm across
            margins: {top: 60mm, bottom: 60mm}            | or say "orientation: portrait"
            font: {size: 5.5}                             | 1:14: size must be from 6 to 16
            logo: {file: logo.png, height: 41mm}          | 1:32: a logo is from 2 to 40 mm high
            logo: {height: 9mm}                           | the key "file" is missing
            logo: lgo.png                                 | 1:7: there is no file "lgo.png" in styles/
            logo: ../rapgen.yaml                          | 1:7: a style's files lie in styles/
            logo: /logo.png                               | 1:7: a style's files lie in styles/
            sender: Suite #4                              | cuts this value short
            labels: {across: 3, down: 9, width: 70mm, height: 36mm} | 1:1: the labels need 324 mm down, and a4 paper has 297 mm
            """)
    void a_fault_is_told_at_its_place(String text, String message) {
        assertThatThrownBy(() -> style("s", text.replace("\\n", "\n")))
                .hasMessageStartingWith("styles/s.yaml:")
                .hasMessageContaining(message);
    }

    @Test
    void styles_that_are_based_on_each_other_are_refused() throws IOException {
        Files.writeString(home.resolve("styles/b.yaml"), "based-on: a");

        assertThatThrownBy(() -> style("a", "based-on: b")).hasMessageContaining("itself: a, b, a.");
    }

    @Test
    void a_file_cannot_take_the_name_of_a_built_in_style() {
        assertThatThrownBy(() -> style("Typeset", "paper: letter")).hasMessageContaining("typeset is built in");
        assertThat(Home.at(home).styles().named("typeset")).isEqualTo(Style.TYPESET);
    }

    @Test
    void a_link_may_not_lead_out_of_the_folder() throws IOException {
        Files.createSymbolicLink(home.resolve("styles/out.png"), home.resolve("rapgen.yaml"));
        Files.createSymbolicLink(home.resolve("styles/up"), home);

        assertThatThrownBy(() -> style("s", "logo: out.png")).hasMessageContaining("leads out of styles/");
        assertThatThrownBy(() -> style("s", "logo: up/rapgen.yaml")).hasMessageContaining("leads out of styles/");
    }
}

package rapgen.config.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {

    private static Languages with(String code, String text) {
        return new Languages(path -> Optional.of(text).filter(unused -> path.equals("texts/" + code + ".yaml")));
    }

    @Test
    void every_shipped_language_has_every_text() {
        assertThat(Language.values())
                .allSatisfy(language ->
                        assertThat(language.texts().keySet()).containsExactlyInAnyOrderElementsOf(Language.keys()));
    }

    @Test
    void a_file_changes_only_what_it_names_also_when_the_originals_suffix_asks_for_it() {
        Language german = with("de", "texts: {total: Zwischensumme}").named("Y");
        assertThat(german.text(Language.Phrase.TOTAL)).isEqualTo("Zwischensumme");
        assertThat(german.text(Language.Phrase.PAGE)).isEqualTo("Seite");
        assertThat(german.decimalMark()).isEqualTo(',');
    }

    @Test
    void an_added_language_comes_back_from_a_spool_file_with_its_marks_and_page_texts() {
        Language restored = Language.restored(with("fr", "based-on: de\nthousands: ' '\ntexts: {of: ' = sur '}")
                .named("fr")
                .stored());
        assertThat(List.<Object>of(
                        restored.code(), restored.decimalMark(), restored.thousandsMark(), restored.dayFirst()))
                .containsExactly("fr", ',', ' ', true);
        assertThat(restored.text(Language.Phrase.OF)).isEqualTo(" = sur ");
    }

    @Test
    void a_language_without_a_file_says_how_to_add_it() {
        assertThatThrownBy(() -> ReportSystem.parse(1, "name: S\nlanguage: sv"))
                .hasMessageContaining("system.yaml:2:11")
                .hasMessageContaining("texts/sv.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            texts: {pgae: Side}        | Did you mean "page"
            texts: {page: "a\\fb"}     | one line
            texts: {selector_yes: Q}   | other than M, N, Q and S
            decimal: ","               | must differ""")
    void a_faulty_file_is_refused_at_its_line(String text, String message) {
        assertThatThrownBy(() -> with("en", text).named("en"))
                .hasMessageStartingWith("texts/en.yaml:1:")
                .hasMessageContaining(message);
    }
}

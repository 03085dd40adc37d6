package rapgen.engine.source.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

class ExportSpellingsTest {
    @TempDir
    Path folder;

    private Desk column(String format, String keys, String... values) {
        return new Desk(folder).csv("DA", "k 1; v " + format, keys, "k;v\na;" + String.join("\na;", values) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $(63.12)       | -63.12
            ($1,063.12)    | -1063.12
            €(63,12)       | -63.12
            (63,12) €      | -63.12
            -$63.12        | -63.12
            $ -63.12       | -63.12
            $-             | 0.00
            ' $ -   '      | 0.00
            - €            | 0.00
            12,-           | 12.00
            12-            | -12.00
            """)
    void an_accounting_spelling_is_a_number(String spelling, String value) {
        assertThat(column("-6,2", "", spelling).list("v")).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(-5.00)", "$(5.00", "-5.00-", "-5.00 CR", "(5.00) DR"})
    void two_signs_or_half_a_bracket_are_refused(String spelling) {
        assertThatThrownBy(() -> column("-6,2", "credit: negative", spelling).list("v"))
                .hasMessageContainingAll("line 2", spelling);
    }

    @Test
    void credit_and_debit_are_refused_until_a_key_settles_them() {
        String[] values = {"10.50 CR", "4.25DR", "1.00"};
        assertThatThrownBy(() -> column("-6,2", "", values).list("v")).hasMessageContainingAll("line 2", "credit");
        assertThat(column("-6,2", "credit: negative", values).list("v")).containsExactly("-10.50", "4.25", "1.00");
        assertThat(column("-6,2 credit: positive", "credit: negative", values[0], values[1])
                        .list("v"))
                .containsExactly("10.50", "-4.25");
    }

    @Test
    void a_code_that_a_formula_protects_is_its_text() {
        assertThat(column("9", "", "=\"00123\"", "\"=\"\"007\"\"\"", "=A1").list("v"))
                .containsExactly("00123", "007", "=A1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.00638E+12", "4,00638E+12"})
    void a_code_that_a_spreadsheet_shortened_is_warned_of(String code) {
        Desk desk = column("13", "", "4006381333931", code);
        assertThat(desk.list("v")).containsExactly("4006381333931", code);
        assertThat(desk.warnings()).singleElement().asString().contains(code);
    }

    @Property(tries = 10, seed = "14")
    void any_text_is_read_composed(@ForAll long seed) {
        Random random = new Random(seed);
        String letters = "aeAouå\u030a\u0301\u0308\u0323\u212b\u1100\u1161\u11a8ø€\u304b\u3099\u0958";
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(9), 0, letters.length())
                        .mapToObj(i -> letters.substring(i, i + 1))
                        .collect(Collectors.joining("", "x", "")))
                .limit(500)
                .toList();
        Desk desk = Desk.reused(getClass()).csv("DA", "v 30", "", "v\n" + String.join("\n", texts));
        assertThat(desk.list("v"))
                .isEqualTo(texts.stream()
                        .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC))
                        .toList());
    }
}

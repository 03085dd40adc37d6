package rapgen.config.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.Home;
import rapgen.problem.Place;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import rapgen.text.Encodings;

class YamlFileTest {
    private static final List<String> KEYS = List.of("name", "select", "list");

    private static List<String> problems(String text) {
        Problems all = new Problems();
        all.check(() -> {
            Section root = YamlFile.parse("a.yaml", text, KEYS);
            root.required("name", Entry::text);
            root.optional("select", Entry::source);
            root.problems().throwIfAny();
        });
        return all.all().stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name: a~selct: b             | a.yaml:2:1: unknown key "selct". Did you mean "select"?
            name: a~name: b              | a.yaml:2:1: "name" is given twice
            select: b                    | a.yaml:1:1: the key "name" is missing
            name: [a]                    | a.yaml:1:7: name must be a single value
            name: a~select: x AND #8 < 5 | a.yaml:2:9: YAML takes " #" as the start of a comment
            name: a~list:~\t- b          | Indent with spaces, not tabs
            list: a~name:\u00A0b~select: c | There is a no-break space
            name: K\uFFFDb               | a.yaml:1:8: this character is not in the file's encoding
            """)
    void a_fault_is_named_with_its_place(String text, String message) {
        assertThat(problems(text.replace('~', '\n'))).singleElement().asString().contains(message);
    }

    @Test
    void a_scalar_is_the_text_that_was_typed() {
        assertThat(YamlFile.parse("a", "list: [NO, 010, 096301, 1e3, null]", KEYS)
                        .list("list", Entry::text))
                .containsExactly("NO", "010", "096301", "1e3", "null");
    }

    @Test
    void a_character_of_a_block_knows_its_line_and_column() {
        SourceText source = YamlFile.parse("a", "select: |\n  a = 1\n\n    b = c\n", KEYS)
                .optional("select", Entry::source)
                .orElseThrow();
        assertThat(source.places().apply(source.text().indexOf('c'))).isEqualTo(new Place("a", 4, 9));
    }

    @Test
    void nesting_and_aliases_are_refused_past_their_limits() {
        assertThat(problems("name: a\nlist: " + "[".repeat(15) + "]".repeat(15)))
                .isEmpty();
        assertThat(problems("name: a\nlist: " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .contains("20");
        assertThat(problems("name: a\nlist: [&a [x]" + ", *a".repeat(50) + "]")).isEmpty();
        assertThat(problems("name: a\nlist: [&a [x]" + ", *a".repeat(51) + "]"))
                .singleElement()
                .asString()
                .contains("aliases", "50");
    }

    @Test
    void a_definition_past_one_megabyte_is_refused(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("rapgen.yaml"), "#".repeat((1 << 20) + 1));
        assertThatThrownBy(Home.at(home)::settings).hasMessage("rapgen.yaml:1:1: a definition may be at most 1 MB.");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-32LE,true", "windows-1252,false"
    })
    void a_definition_saved_on_windows_reads_as_a_clean_one(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "name: Køb – 5 €\r\nlist: a\r\n").getBytes(Charset.forName(charset));
        assertThat(Encodings.decode(bytes)).isEqualTo("name: Køb – 5 €\nlist: a\n");
    }

    @Test
    void mixed_and_foreign_encodings_are_refused_rather_than_misread() {
        byte[] mixed = "name: Køb\nlist: x".getBytes(UTF_8);
        mixed[mixed.length - 1] = (byte) 0xE9;
        assertThat(problems(Encodings.decode(mixed)))
                .singleElement()
                .asString()
                .startsWith("a.yaml:2:7: this character");
        assertThat(problems(Encodings.decode("name: Продажи".getBytes(Charset.forName("windows-1251")))))
                .singleElement()
                .asString()
                .contains("save the file as UTF-8");
    }
}

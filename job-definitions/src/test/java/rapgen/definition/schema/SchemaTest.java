package rapgen.definition.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rapgen.config.style.Style;
import rapgen.config.system.Languages;

class SchemaTest {
    private static final Path HOMES = Path.of("../ops/src/main/resources/rapgen/homes");

    private static List<?> faults(Schema schema, String yaml) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema.text())
                .validate(yaml, InputFormat.YAML);
    }

    @Test
    void every_definition_of_the_shipped_homes_fits_its_schema() throws IOException {
        int checked = 0;
        try (Stream<Path> tree = Files.walk(HOMES)) {
            for (Path file : tree.toList()) {
                for (Schema schema : Schema.values()) {
                    if (HOMES.getFileSystem()
                            .getPathMatcher("glob:*/" + schema.files())
                            .matches(HOMES.relativize(file))) {
                        assertThat(faults(schema, Files.readString(file)))
                                .as("%s", file)
                                .isEmpty();
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void language_texts_that_can_be_read_fit_their_schema_and_an_unknown_text_does_not() {
        String all =
                "based-on: da\nsuffix: S\ndecimal: ','\nthousands: ' '\nday-first: false\ntexts: {page: Sida, selector_back: Tillbaka}";
        var schema =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TextsSchema.text());
        assertThat(Languages.parse("sv", all).suffix()).isEqualTo("S");
        assertThat(schema.validate(all, InputFormat.YAML)).isEmpty();
        assertThat(schema.validate("texts: {pgae: Sida}", InputFormat.YAML)).hasSize(1);
    }

    @Test
    void a_misspelt_key_a_wrong_choice_and_a_missing_key_do_not_fit() {
        assertThat(faults(Schema.FILE, "kind: xml\nfields: [{name: a, fromat: date}]"))
                .hasSize(3);
    }

    @Test
    void the_colours_that_the_editor_offers_as_defaults_are_those_of_the_built_in_style()
            throws ReflectiveOperationException {
        for (RecordComponent key : Style.Colors.class.getRecordComponents()) {
            assertThat(Schema.STYLE.text())
                    .containsPattern("\"%s\": \\{.*\"default\": \"#%06x\""
                            .formatted(key.getName(), key.getAccessor().invoke(Style.TYPESET.colors())));
        }
    }
}

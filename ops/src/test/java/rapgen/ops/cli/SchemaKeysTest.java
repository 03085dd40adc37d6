package rapgen.ops.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import picocli.CommandLine;
import rapgen.definition.schema.Schema;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.ops.homes.HomeTemplate;
import rapgen.problem.Problem;
import rapgen.problem.Problems;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds each schema against the keys that {@code rapgen check} names when it meets an unknown one. */
class SchemaKeysTest {
    private static final Pattern KNOWN = Pattern.compile("unknown key \"zz\"\\. Known: (.*)\\.");

    /** For each kind: a file of the starter home, or a new one. */
    private static final Map<Schema, String> FILES = Map.of(
            Schema.RAPGEN,
            "rapgen.yaml",
            Schema.PRINTERS,
            "printers.yaml",
            Schema.SYSTEM,
            "systems/01/system.yaml",
            Schema.FILE,
            "systems/01/files/EX.yaml",
            Schema.REPORT,
            "systems/01/reports/01-expenses.yaml",
            Schema.SELECTOR,
            "selectors/NEW.yaml",
            Schema.SCHEDULE,
            "schedules/new.yaml",
            Schema.STYLE,
            "styles/new.yaml");

    /** What must stand beside a key before its own keys are read. */
    private static final Map<String, YamlValue.Keys> BESIDE =
            Map.of("counts", YamlValue.keys().with("name", "n").with("format", "1,"));

    /** And what must then stand at the top of its file. */
    private static final Map<String, YamlValue.Keys> AT_TOP =
            Map.of("counts", YamlValue.keys().with("kind", "lines"));

    @TempDir
    Path home;

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource
    void a_schema_has_exactly_the_keys_that_are_read(Schema schema) throws IOException {
        HomeTemplate.STARTER.copyTo(home);
        assertThat(home.resolve(Schema.FOLDER).resolve(schema.fileName())).hasContent(schema.text());
        assertThat(new JsonMapper()
                        .readTree(home.resolve(".vscode/settings.json"))
                        .path("yaml.schemas")
                        .path("./.schemas/" + schema.fileName())
                        .asString())
                .isEqualTo(schema.files());
        Path file = home.resolve(FILES.get(schema));
        Files.createDirectories(file.getParent());
        YamlText sound = YamlText.of("", Files.exists(file) ? Files.readString(file) : "");
        // With one problem always there, check prints nothing of its own.
        Files.writeString(home.resolve("systems/01/reports/99.yaml"), "");

        compare(new JsonMapper().readTree(schema.text()), file, sound, UnaryOperator.identity());
    }

    /** {@code around} puts a value at this place of the schema. */
    private void compare(JsonNode place, Path file, YamlText sound, UnaryOperator<YamlValue> around)
            throws IOException {
        if (place.has("properties")) {
            YamlValue unknown = around.apply(YamlValue.keys().with("zz", "1"));
            Files.writeString(file, with(sound, unknown).text());
            assertThat(place.get("properties").propertyNames())
                    .as("the schema's keys at %s", unknown)
                    .containsExactlyInAnyOrderElementsOf(known());
        }
        for (Map.Entry<String, JsonNode> key : place.path("properties").properties()) {
            String name = key.getKey();
            compare(
                    key.getValue(),
                    file,
                    AT_TOP.containsKey(name) ? with(sound, AT_TOP.get(name)) : sound,
                    value -> around.apply(
                            BESIDE.getOrDefault(name, YamlValue.keys()).with(name, value)));
        }
        if (place.has("items")) {
            compare(place.get("items"), file, sound, value -> around.apply(new YamlValue.Items(List.of(value))));
        }
        if (place.has("propertyNames")) {
            String name = place.at("/propertyNames/examples/0").asString();
            compare(
                    place.get("additionalProperties"),
                    file,
                    sound,
                    value -> around.apply(YamlValue.keys().with(name, value)));
        }
    }

    private static YamlText with(YamlText text, YamlValue more) {
        Map<String, YamlValue> keys = new LinkedHashMap<>(text.value().entries());
        keys.putAll(more.entries());
        return text.saying(new YamlValue.Keys(keys));
    }

    private List<Problem> problems() {
        CheckCommand check = new CheckCommand();
        new CommandLine(check).parseArgs("--home", home.toString());
        Problems problems = new Problems();
        problems.check(check::run);
        return problems.all();
    }

    private List<String> known() {
        return problems().stream()
                .map(problem -> KNOWN.matcher(problem.message()))
                .filter(Matcher::matches)
                .limit(1)
                .flatMap(known -> Stream.of(known.group(1).split(", ")))
                .toList();
    }
}

package rapgen.definition.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.system.Languages;

/** The JSON Schemas by which editors complete and check a home's files. */
public enum Schema {
    RAPGEN("rapgen.yaml"),
    PRINTERS("printers.yaml"),
    SYSTEM("systems/*/system.yaml"),
    FILE("systems/*/files/*.yaml"),
    REPORT("systems/*/reports/*.yaml"),
    SELECTOR("selectors/*.yaml"),
    SCHEDULE("schedules/*.yaml"),
    STYLE("styles/*.yaml");

    public static final String FOLDER = ".schemas";

    private final String files;

    Schema(String files) {
        this.files = files;
    }

    /** The files that it describes, as a pattern within the home. */
    public String files() {
        return files;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".schema.json";
    }

    public String text() {
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream(fileName()))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String setting(String fileName, String files) {
        return "    \"./" + FOLDER + "/" + fileName + "\": \"" + files + "\"";
    }

    /** Writes them into a home, with the editor settings that name them unless it has settings already. */
    public static void install(Path home) throws IOException {
        Path folder = Files.createDirectories(home.resolve(FOLDER));
        for (Schema schema : values()) {
            Files.writeString(folder.resolve(schema.fileName()), schema.text());
        }
        Files.writeString(folder.resolve(TextsSchema.FILE_NAME), TextsSchema.text());
        Path settings = Files.createDirectories(home.resolve(".vscode")).resolve("settings.json");
        if (!Files.exists(settings)) {
            Files.writeString(
                    settings,
                    Stream.concat(
                                    Arrays.stream(values()).map(schema -> setting(schema.fileName(), schema.files)),
                                    Stream.of(setting(TextsSchema.FILE_NAME, Languages.file("*"))))
                            .collect(Collectors.joining(",\n", "{\n  \"yaml.schemas\": {\n", "\n  }\n}\n")));
        }
    }
}

package rapgen.definition.schema;

import java.util.stream.Collectors;
import rapgen.config.system.Language;

/** The JSON Schema of a file of language texts. It is made from the texts themselves, so it has every key. */
public final class TextsSchema {

    public static final String FILE_NAME = "texts.schema.json";

    private TextsSchema() {}

    public static String text() {
        return """
                {
                  "$schema": "http://json-schema.org/draft-07/schema#",
                  "description": "A language's texts.",
                  "type": "object",
                  "properties": {
                    "based-on": {"description": "The language that gives what this file does not.", "enum": ["en", "da", "de"]},
                    "suffix": {"description": "Fills {o} in file names.", "type": "string", "pattern": "^[A-Z]?$"},
                    "decimal": {"description": "The decimal mark.", "enum": [".", ","]},
                    "thousands": {"description": "The thousands mark.", "enum": [".", ",", "'", " "]},
                    "day-first": {"description": "Whether dates print as 31.12.2026.", "enum": [true, false, "yes", "no"]},
                    "texts": {
                      "type": "object",
                      "properties": {
                PHRASES
                      },
                      "additionalProperties": false
                    }
                  },
                  "additionalProperties": false
                }
                """.replace(
                "PHRASES", Language.keys().stream().map(TextsSchema::property).collect(Collectors.joining(",\n")));
    }

    private static String property(String key) {
        String english = Language.ENGLISH.text(key).replace("\\", "\\\\").replace("\"", "\\\"");
        return "        \"" + key + "\": {\"description\": \"" + english
                + "\", \"type\": [\"string\", \"number\", \"boolean\"]}";
    }
}

package rapgen.engine.source.text;

import java.math.BigDecimal;
import rapgen.engine.source.BadRecord;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Walks the JSON object on one line, and gives each value with its path: {@code customer.name}, {@code items.0.price}. */
final class JsonLine {
    private static final int DEEPEST = 100;
    private static final int LONGEST_PATH = 1000;
    private static final int WIDEST_EXPONENT = 400;
    private static final String LIMITS = "the line is past a limit: JSON may be nested " + DEEPEST
            + " deep, and a path or number may have " + LONGEST_PATH + " characters.";

    private final JsonFactory json = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxNumberLength(LONGEST_PATH)
                    .build())
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .build();

    /** Takes the values of a line. */
    interface Visitor {
        /** The parser stands at the value, which for an object or list is its start. */
        void value(String path, JsonParser parser);
    }

    void walk(byte[] bytes, int from, int to, Visitor visitor) {
        try (JsonParser parser = json.createParser(ObjectReadContext.empty(), bytes, from, to - from)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadRecord(
                        "the line is not a JSON object. Write one object on each line, with no list around them.");
            }
            members(parser, "", visitor);
            if (parser.nextToken() != null) {
                throw new BadRecord("more follows the line's JSON object. Write one object on each line.");
            }
        } catch (StreamConstraintsException e) {
            throw new BadRecord(LIMITS);
        } catch (JacksonException e) {
            throw new BadRecord("the line is not one whole JSON object"
                    + (e.getLocation() == null
                            ? ""
                            : "; see its byte " + e.getLocation().getColumnNr())
                    + ". It may be cut short, or an object may be spread over several lines.");
        }
    }

    private static void members(JsonParser parser, String prefix, Visitor visitor) {
        int index = 0;
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            boolean named = token == JsonToken.PROPERTY_NAME;
            String path = prefix.concat(named ? parser.currentName() : Integer.toString(index++));
            if (path.length() > LONGEST_PATH) {
                throw new BadRecord(LIMITS);
            }
            JsonToken value = named ? parser.nextToken() : token;
            visitor.value(path, parser);
            if (value.isStructStart()) {
                members(parser, path + ".", visitor);
            }
        }
    }

    /** A plain value as text. A number keeps all its digits, and has no exponent. */
    static String text(JsonParser parser) {
        String text = parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString();
        if (parser.currentToken() != JsonToken.VALUE_NUMBER_FLOAT || (text.indexOf('e') < 0 && text.indexOf('E') < 0)) {
            return text;
        }
        try {
            BigDecimal number = new BigDecimal(text);
            return Math.abs((long) number.scale()) > WIDEST_EXPONENT ? text : number.toPlainString();
        } catch (NumberFormatException e) {
            return text;
        }
    }
}

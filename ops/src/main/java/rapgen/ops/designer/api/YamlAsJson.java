package rapgen.ops.designer.api;

import java.util.LinkedHashMap;
import java.util.Map;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A definition's values as JSON, in which every single value is a string. */
final class YamlAsJson {

    private static final JsonMapper JSON = new JsonMapper();

    private YamlAsJson() {}

    static Object of(YamlValue value) {
        if (value instanceof YamlValue.Keys) {
            Map<String, Object> keys = new LinkedHashMap<>();
            value.entries().forEach((key, inner) -> keys.put(key, of(inner)));
            return keys;
        }
        return value instanceof YamlValue.Items
                ? value.items().stream().map(YamlAsJson::of).toList()
                : value.text();
    }

    static YamlValue parse(String json) {
        JsonNode root;
        try {
            root = JSON.readTree(json);
        } catch (JacksonException e) {
            throw new WrongCall("\"value\" is not JSON: " + e.getOriginalMessage());
        }
        if (!root.isObject()) {
            throw new WrongCall("\"value\" must be one JSON object.");
        }
        return value(root);
    }

    private static YamlValue value(JsonNode node) {
        if (node.isObject()) {
            Map<String, YamlValue> keys = new LinkedHashMap<>();
            node.properties().forEach(key -> keys.put(key.getKey(), value(key.getValue())));
            return new YamlValue.Keys(keys);
        }
        return node.isArray()
                ? new YamlValue.Items(node.valueStream().map(YamlAsJson::value).toList())
                : YamlValue.of(node.asString(""));
    }
}

package rapgen.designer.yaml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file. Every scalar is text, as the readers of definitions take it. */
public sealed interface YamlValue {
    static Text of(Object value) {
        return new Text(value.toString());
    }

    static Items texts(List<String> texts) {
        return new Items(texts.stream().<YamlValue>map(Text::new).toList());
    }

    static Keys keys() {
        return new Keys(Map.of());
    }

    /** The text of a single value; empty for a list or for keys. */
    default String text() {
        return "";
    }

    /** The items of a list. A single value counts as a list of one, and no value as an empty list. */
    default List<YamlValue> items() {
        return equals(of("")) ? List.of() : List.of(this);
    }

    /** The keys with their values, in order; none for text or a list. */
    default Map<String, YamlValue> entries() {
        return Map.of();
    }

    /** A single value. */
    record Text(@Override String text) implements YamlValue {}

    /** A list. */
    record Items(@Override List<YamlValue> items) implements YamlValue {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** Keys with values. */
    record Keys(@Override Map<String, YamlValue> entries) implements YamlValue {
        public Keys {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        /** A new key comes last; one that is there keeps its place. */
        public Keys with(String key, YamlValue value) {
            Map<String, YamlValue> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Keys(changed);
        }

        public Keys with(String key, String text) {
            return with(key, of(text));
        }

        public Keys with(String key, int number) {
            return with(key, of(number));
        }

        /** Adds the key only if it has a value. */
        public Keys withAny(String key, @Nullable String text) {
            return text == null || text.isEmpty() ? this : with(key, text);
        }

        public Keys without(String key) {
            Map<String, YamlValue> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Keys(changed);
        }
    }
}

package rapgen.designer.importing.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlValue;

/**
 * What an import made of its input.
 *
 * @param keys keys of a file definition
 * @param notes what it could not take, and what it had to assume
 */
public record Imported(YamlValue.Keys keys, List<String> notes) {
    public Imported {
        notes = List.copyOf(notes);
    }

    /** The same, with other keys in front. */
    public Imported after(YamlValue.Keys first) {
        Map<String, YamlValue> all = new LinkedHashMap<>(first.entries());
        keys.entries().forEach(all::putIfAbsent);
        return new Imported(new YamlValue.Keys(all), notes);
    }

    public Imported noting(List<String> more) {
        return new Imported(keys, Stream.concat(notes.stream(), more.stream()).toList());
    }

    public Draft into(Draft empty) {
        return empty.edit(yaml -> yaml.saying(keys));
    }
}

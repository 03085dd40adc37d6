package rapgen.config.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/**
 * Data files that lie elsewhere than their definitions say, as DMS.RAPGEN.LU stores them. A name has its unit in front.
 *
 * @param byTamosSystem for each TAMOS system number, which is a run's param1: the name to use for a defined name
 */
public record FileOverrides(Map<String, Map<String, String>> byTamosSystem) {
    public static final FileOverrides NONE = new FileOverrides(Map.of());

    /** A unit and a name that stays within it. */
    private static final String NAME = "[0-9]/(?![/\\\\]|[A-Za-z]:|(.*[/\\\\])?\\.\\.([/\\\\]|$))\\P{Cc}+";

    static FileOverrides read(Entry entry) {
        return new FileOverrides(each(
                entry,
                names -> each(
                        names,
                        name -> name.matching(NAME, "a logical unit and a file within it, such as 3/stock.dat"))));
    }

    private static <T> Map<String, T> each(Entry entry, Function<Entry, T> reader) {
        Section section = entry.openSection();
        Map<String, T> values = new HashMap<>();
        section.entries()
                .keySet()
                .forEach(key -> section.optional(key, reader).ifPresent(value -> values.put(key, value)));
        return Map.copyOf(values);
    }

    public Optional<String> find(String tamosSystem, String definedName) {
        return Optional.ofNullable(
                byTamosSystem.getOrDefault(tamosSystem, Map.of()).get(definedName));
    }
}

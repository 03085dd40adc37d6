package rapgen.config.yaml;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.NodeTuple;
import rapgen.problem.Place;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** Keys with their values. A faulty value is noted and reading goes on; {@link #problems()} has them all. */
public final class Section {
    private final YamlFile file;
    private final Place place;
    private final Overrides overrides;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Place> keyPlaces = new HashMap<>();

    /** Any key is taken when {@code known} is null. */
    Section(YamlFile file, Place place, List<NodeTuple> tuples, @Nullable List<String> known, Overrides overrides) {
        this.file = file;
        this.place = place;
        this.overrides = overrides;
        for (NodeTuple tuple : tuples) {
            file.problems().check(() -> add(tuple, known));
        }
        if (known != null && !overrides.variables().isEmpty()) {
            known.forEach(this::override);
        }
    }

    private void override(String key) {
        Overrides below = overrides.below(key);
        below.value()
                .or(() -> has(key) ? Optional.empty() : below.section())
                .ifPresent(node -> entries.put(key, new Entry(file, key, node, below)));
    }

    private void add(NodeTuple tuple, @Nullable List<String> known) {
        Entry keyEntry = new Entry(file, "a key", tuple.getKeyNode());
        String key = keyEntry.textOrEmpty();
        if (known != null && !known.contains(key)) {
            throw keyEntry.problem("unknown key " + Wording.quote(key) + "."
                    + (key.matches("\\d+")
                            ? " Inside { }, quote a value that holds a comma: format: \"6,2\"."
                            : key.contains("@") ? " Put several addresses in [ ]." : Wording.suggest(key, known)));
        }
        if (entries.putIfAbsent(key, new Entry(file, key, tuple.getValueNode(), overrides.below(key))) != null) {
            throw keyEntry.problem(Wording.quote(key) + " is given twice. Remove one.");
        }
        keyPlaces.put(key, keyEntry.place());
    }

    public Place place() {
        return place;
    }

    /** The problems of the whole file. */
    public Problems problems() {
        return file.problems();
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Where a key stands, or where the section does if it lacks the key. */
    public Place placeOf(String key) {
        return keyPlaces.getOrDefault(key, place);
    }

    public Map<String, Entry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    /** The value of a key; nothing if it is absent or faulty. */
    public <T> Optional<T> optional(String key, Function<Entry, T> reader) {
        return Optional.ofNullable(entries.get(key)).flatMap(entry -> problems().attempt(() -> reader.apply(entry)));
    }

    /** Like {@link #optional}, but absence is a problem too. */
    public <T> Optional<T> required(String key, Function<Entry, T> reader) {
        if (!has(key)) {
            problems().add(place, "the key \"" + key + "\" is missing.");
        }
        return optional(key, reader);
    }

    /** The sound items of a list. A single value counts as a list of one. */
    public <T> List<T> list(String key, Function<Entry, T> reader) {
        return optional(key, entry -> entry.list(reader)).orElse(List.of());
    }

    /** Notes a problem for each of these keys that is present. */
    public void forbid(List<String> keys, String reason) {
        keys.stream().filter(this::has).forEach(key -> problems().add(placeOf(key), "\"" + key + "\" " + reason));
    }
}

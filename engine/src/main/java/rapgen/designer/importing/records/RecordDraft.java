package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rapgen.definition.file.FieldNames;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.WrongCall;

/** The fields, calculations and notes of a record, as an import finds them. */
final class RecordDraft {
    private final String source;
    private final FieldNames names = new FieldNames();
    private final Map<String, YamlValue.Keys> fields = new LinkedHashMap<>();
    private final StringBuilder calc = new StringBuilder();
    private final Set<String> notes = new LinkedHashSet<>();

    RecordDraft(String source) {
        this.source = source;
    }

    String add(int line, String wantedName, Format format, YamlValue.Keys more) {
        return add(new SourceLine(source, line), wantedName, format, more);
    }

    /** Adds a field with further keys, and gives the name that it got. */
    String add(SourceLine line, String wantedName, Format format, YamlValue.Keys more) {
        if (fields.size() == FieldNames.MOST) {
            throw line.refusal(
                    "a file may have at most " + FieldNames.MOST + " fields. Make those that no report needs filler.");
        }
        String name = names.from(wantedName, "field");
        Map<String, YamlValue> field = new LinkedHashMap<>(YamlValue.keys()
                .with("name", name)
                .with("format", format.toString())
                .entries());
        field.putAll(more.entries());
        fields.put(name, new YamlValue.Keys(field));
        return name;
    }

    /** Lets a field that was added count one more table. */
    void counts(String name, YamlValue.Keys table) {
        fields.computeIfPresent(name, (unused, field) -> {
            List<YamlValue> tables = new ArrayList<>(
                    field.entries().getOrDefault("counts", YamlValue.of("")).items());
            tables.add(table);
            return field.with("counts", new YamlValue.Items(tables));
        });
    }

    void putIn(String name, List<String> sharedTables) {
        if (!sharedTables.isEmpty()) {
            fields.computeIfPresent(name, (unused, field) -> field.with("in", YamlValue.texts(sharedTables)));
        }
    }

    static YamlValue.Keys span(int at, int length, StoredType type) {
        YamlValue.Keys keys = YamlValue.keys().with("at", at);
        return type == StoredType.TEXT
                ? keys
                : type.hasFixedLength()
                        ? keys.with("type", type.toString())
                        : keys.with("length", length).with("type", type.toString());
    }

    void calculate(String statement) {
        calc.append(statement).append('\n');
    }

    void note(int line, String note) {
        note(new SourceLine(source, line), note);
    }

    void note(SourceLine line, String note) {
        notes.add(line.says(note));
    }

    WrongCall refusal(int line, String why) {
        return new SourceLine(source, line).refusal(why);
    }

    Imported finish(YamlValue.Keys storage) {
        if (fields.isEmpty()) {
            throw new WrongCall(source + " describes no field that can be taken."
                    + notes.stream().limit(5).map(note -> "\n" + note).collect(Collectors.joining()));
        }
        return new Imported(
                storage.with("fields", new YamlValue.Items(List.copyOf(fields.values())))
                        .withAny("calc", calc.toString()),
                List.copyOf(notes));
    }
}

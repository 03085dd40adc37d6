package rapgen.designer.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Framing;
import rapgen.definition.file.OccursTable;
import rapgen.definition.file.Storage;
import rapgen.designer.importing.records.Imported;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.environment.RunContext;
import rapgen.problem.Wording;

/** Adds to a description of binary records what only the data can show: its framing, and the size of its floats. */
final class RecordsImport {
    static final String MOVED =
            "the fields after a table are taken to move up to its last used slot, as IBM's do. If the preview shows otherwise, give the table unused: kept.";

    private final Function<YamlValue.Keys, FileDefinition> reader;
    private final RunContext context;
    private final List<String> notes = new ArrayList<>();
    private YamlValue.Keys keys;

    /** The keys are those of fixed records; {@code reader} makes a definition of them. */
    RecordsImport(YamlValue.Keys keys, Function<YamlValue.Keys, FileDefinition> reader, RunContext context) {
        this.keys = keys;
        this.reader = reader;
        this.context = context;
    }

    /** {@code stated} is null to tell the framing from the data. */
    Imported complete(Framing.@Nullable Method stated) throws IOException {
        FileDefinition file = reader.apply(keys);
        FramingTrial trial = new FramingSurvey(file, context, notes).choose(stated);
        if (trial.framing.method() != Framing.Method.NONE && trial.roomy > 0) {
            settleUnusedSlots(file, trial);
        }
        if (trial.framing.method().hasWords() && trial.records > 0) {
            compareLengths(file, trial);
        }
        keys = framed(keys, trial.framing);
        sizeFloats(reader.apply(keys));
        return new Imported(keys, notes);
    }

    /** The keys with those of a framing before the fields. What z/OS does needs no key. */
    static YamlValue.Keys framed(YamlValue.Keys keys, Framing framing) {
        Framing.Words words = framing.words();
        YamlValue.Keys framed = YamlValue.keys();
        for (Map.Entry<String, YamlValue> entry : keys.entries().entrySet()) {
            if (entry.getKey().equals("fields") && framing.method() != Framing.Method.FIXED) {
                framed = framed.with("framing", framing.method().toString())
                        .withAny("length-word", words.inclusive() ? null : "exclusive")
                        .withAny(
                                "block-word",
                                words.blocksInclusive() == words.inclusive()
                                        ? null
                                        : words.blocksInclusive() ? "inclusive" : "exclusive")
                        .withAny("length-order", words.littleEndian() ? "little-endian" : null)
                        .withAny("length-at", words.at() == 0 ? null : Integer.toString(words.at()));
            }
            framed = framed.with(entry.getKey(), entry.getValue());
        }
        return framed;
    }

    /** IBM's compiler moves up what follows a table, and some others leave it after the table's full size. */
    private void settleUnusedSlots(FileDefinition file, FramingTrial moving) throws IOException {
        if (!hasFieldAfterTable(file)) {
            return;
        }
        YamlValue.Keys kept = keys;
        for (int field = 0; field < file.fields().size(); field++) {
            List<OccursTable> tables = ((Field.Span) file.fields().get(field).position()).counts();
            for (int table = 0; table < tables.size(); table++) {
                if (tables.get(table).unused() == OccursTable.Unused.DROPPED) {
                    kept = set(kept, YamlPath.of("fields", field, "counts", table, "unused"), OccursTable.Unused.KEPT);
                }
            }
        }
        if (FramingTrial.of(reader.apply(kept), moving.framing, context).faultiness() < moving.faultiness()) {
            keys = kept;
            notes.add(
                    "the fields after a table read better if it keeps its full size, so its \"unused\" is kept. Check the preview.");
        } else {
            notes.add(MOVED);
        }
    }

    static boolean hasFieldAfterTable(FileDefinition file) {
        List<Field.Span> spans = file.fields().stream()
                .map(field -> (Field.Span) field.position())
                .toList();
        int last = spans.stream().mapToInt(Field.Span::at).max().orElse(0);
        return spans.stream()
                .flatMap(span -> span.counts().stream())
                .anyMatch(table -> table.unused() == OccursTable.Unused.DROPPED && table.end() <= last);
    }

    private void compareLengths(FileDefinition file, FramingTrial trial) {
        int described = ((Storage.Records) file.storage()).length();
        String sizes =
                "the longest record has " + Wording.count(trial.longest, "byte") + ", and the description " + described;
        if (trial.longest > described) {
            keys = keys.without("length");
            notes.add(sizes
                    + ". The rest is not read. If such records have another layout, leave them out with \"only\".");
        } else if (trial.fitting == 0) {
            notes.add(
                    sizes
                            + ". Fields past a record's end are empty. If the description starts with the length word, take that out of it.");
        }
    }

    private void sizeFloats(FileDefinition file) throws IOException {
        List<FloatSurvey> surveys = FloatSurvey.of(file, context);
        for (FloatSurvey survey : surveys) {
            if (survey.comparison().isPresent()) {
                keys = set(keys, YamlPath.of("fields", file.fields().indexOf(survey.field), "format"), survey.format());
            }
        }
        if (!surveys.isEmpty() && ((Storage.Records) file.storage()).floats() == null) {
            notes.add("floats are taken to be IBM's hexadecimal ones"
                    + surveys.stream()
                            .flatMap(survey -> survey.comparison().stream())
                            .findFirst()
                            .map(": "::concat)
                            .orElse("")
                    + ". If they are IEEE, import with floats ieee.");
        }
    }

    private static YamlValue.Keys set(YamlValue.Keys keys, YamlPath path, Object value) {
        return (YamlValue.Keys) path.set(keys, YamlValue.of(value));
    }
}

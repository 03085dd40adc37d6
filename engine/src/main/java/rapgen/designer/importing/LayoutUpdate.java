package rapgen.designer.importing;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.ByteLayout;
import rapgen.designer.editing.Designer;
import rapgen.designer.importing.ParameterTable.Row;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.Problem;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Function 94, DMS.COMET: what a parameter table would change in a system's file definitions. */
public record LayoutUpdate(List<Change> changes, List<Draft> drafts) {
    /** The field is empty for a change to the file itself. */
    public record Change(String file, String field, String key, String from, String to) {}

    /** Works out and checks all changes, and makes none. The name is the one that messages give the table. */
    public static LayoutUpdate plan(Designer designer, int system, String name, Path table, Clock clock) {
        ReportSystem owner = designer.catalog().system(system);
        Set<String> shortnames = designer.catalog().shortnames(owner);
        Map<String, List<Row>> byFile = new TreeMap<>();
        for (Row row : ParameterTable.read(
                name,
                table,
                PreviewContext.Setting.withoutReport(
                        owner, SelectorParameters.DEFAULT, designer.home().settings(), clock))) {
            if (!shortnames.contains(row.file())) {
                throw row.problem("the system has no file " + Wording.quote(row.file()) + "."
                        + Wording.suggest(row.file(), shortnames));
            }
            byFile.computeIfAbsent(row.file(), unseen -> new ArrayList<>()).add(row);
        }
        List<Change> changes = new ArrayList<>();
        List<Draft> drafts = new ArrayList<>();
        byFile.forEach((shortname, rows) -> {
            Draft saved = designer.openFile(system, shortname);
            FileChanges file = new FileChanges(saved, designer.file(saved));
            rows.forEach(file::take);
            if (!file.changes.isEmpty()) {
                changes.addAll(file.changes);
                drafts.add(checked(designer, name, saved.edit(yaml -> yaml.saying(file.root))));
            }
        });
        return new LayoutUpdate(List.copyOf(changes), List.copyOf(drafts));
    }

    /** Saves the definitions, unless one of them has changed since the plan was made. */
    public void apply(Designer designer) {
        for (Draft draft : drafts) {
            if (!designer.open(draft.path().path()).version().equals(draft.version())) {
                throw new Conflict(draft.path()
                        + " was changed after these changes were worked out. Nothing is saved; read the table again.");
            }
        }
        drafts.forEach(designer::save);
    }

    private static Draft checked(Designer designer, String table, Draft draft) {
        List<Problem> problems = designer.problems(draft);
        if (!problems.isEmpty()) {
            throw new WrongCall(table + " would break " + draft.path() + ", so nothing is changed:"
                    + problems.stream()
                            .map(problem -> "\n  " + problem.message())
                            .collect(Collectors.joining()));
        }
        return draft;
    }

    private static final class FileChanges {
        private final FileDefinition file;
        private final List<Field> placed;
        private final List<Change> changes = new ArrayList<>();
        private final Set<List<String>> given = new HashSet<>();
        private YamlValue root;

        FileChanges(Draft saved, FileDefinition file) {
            this.file = file;
            this.root = saved.yaml().value();
            this.placed = ByteLayout.measured(saved, root);
        }

        void take(Row row) {
            int index = row.field().isEmpty() ? -1 : index(row);
            String field = index < 0 ? "" : placed.get(index).name();
            row.settings().forEach((key, value) -> {
                if (!given.add(List.of(field, key))) {
                    throw row.problem("an earlier row gives \"" + key + "\" for the same "
                            + (index < 0 ? "file" : "field") + ". Remove one.");
                }
                String old = present(index, key)
                        .orElseThrow(() -> row.problem((index < 0 ? "file " + file.shortname() : "field " + field)
                                + " has no \"" + key + "\" to set."));
                if (!old.equals(value)) {
                    changes.add(new Change(file.shortname(), field, key, old, value));
                    YamlPath path = index < 0 ? YamlPath.of(key) : YamlPath.of("fields", index, key);
                    root = value.equals("true") ? path.remove(root) : path.set(root, YamlValue.of(value));
                    if (index >= 0 && !key.equals("active")) {
                        pinAfter(index);
                    }
                }
            });
        }

        private Optional<String> present(int index, String key) {
            if (key.equals("active")) {
                YamlPath path = index < 0 ? YamlPath.of(key) : YamlPath.of("fields", index, key);
                return Optional.of(Boolean.toString(path.in(root)
                        .filter(flag -> flag.text().matches("(?i)false|no"))
                        .isEmpty()));
            }
            if (index < 0) {
                return key.equals("length") && file.storage() instanceof Storage.Records records
                        ? Optional.of(Integer.toString(records.length()))
                        : Optional.empty();
            }
            return placed.get(index).position() instanceof Field.Span span
                    ? Optional.of(Integer.toString(key.equals("at") ? span.at() : span.length()))
                    : Optional.empty();
        }

        /** A field without {@code at} follows the one before it, and must not move with it unseen. */
        private void pinAfter(int index) {
            for (int next = index + 1; next < placed.size(); next++) {
                if (placed.get(next).position() instanceof Field.Span span) {
                    YamlPath at = YamlPath.of("fields", next, "at");
                    root = at.in(root).isPresent() ? root : at.set(root, YamlValue.of(span.at()));
                    return;
                }
            }
        }

        private int index(Row row) {
            List<String> names = placed.stream().map(Field::name).toList();
            return IntStream.range(0, names.size())
                    .filter(i -> names.get(i).equalsIgnoreCase(row.field())
                            || row.field().matches("#?0*" + (i + 1)))
                    .findFirst()
                    .orElseThrow(() -> row.problem("no field " + Wording.quote(row.field()) + " in file "
                            + file.shortname() + "." + Wording.suggest(row.field(), names)));
        }
    }
}

package rapgen.definition.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Report;
import rapgen.problem.Place;
import rapgen.problem.Wording;

/** Checks the fields of a union, or of a report that is read as a file, against where their values come from. */
final class DerivedFields {
    private final FileDefinition file;
    private final Section root;
    private final List<Place> places;

    DerivedFields(FileDefinition file, Section root) {
        this.file = file;
        this.root = root;
        this.places = root.list("fields", Entry::place);
    }

    void checkAgainst(List<FileDefinition> members) {
        eachField((field, name) -> {
            if (members.stream().allMatch(member -> member.fieldFor(field).isEmpty())) {
                throw new IllegalArgumentException("none of the files has a field " + Wording.quote(name) + "."
                        + Wording.suggest(
                                name,
                                members.stream()
                                        .flatMap(member -> member.scope().names().stream())
                                        .distinct()
                                        .toList()));
            }
            for (FileDefinition member : members) {
                ValueType type = member.fieldFor(field).orElse(field).format().type();
                if (type != field.format().type()) {
                    throw new IllegalArgumentException(
                            name + " is " + field.format().type() + " here, but " + type + " in file "
                                    + member.shortname() + ". Give both the same kind of format.");
                }
            }
        });
    }

    /** Only a run knows exactly which columns a level has. This refuses those that it cannot have. */
    void checkAgainst(Report report, int level) {
        if (!report.main().reading().writes().isEmpty()) {
            throw root.placeOf("report")
                    .problem("report " + report.code() + " changes its main file, so it cannot be read as a file."
                            + " Name a report that only reads.");
        }
        if (level > report.grandLevel()) {
            throw root.placeOf("level")
                    .problem("report " + report.code() + " has no level " + level + ". Give one from 0, its lines, to "
                            + report.grandLevel() + ", its grand total.");
        }
        Map<String, Variable> columns = columns(report, level);
        eachField((field, name) -> {
            // The columns across, such as net[1997], come from the data.
            Variable column = columns.get(name.replaceFirst("(?s)\\[.*]$", ""));
            if (column == null) {
                throw new IllegalArgumentException("report " + report.code() + " has no column " + Wording.quote(name)
                        + " at level " + level + "." + Wording.suggest(name, columns.keySet())
                        + " Name the right one with \"column\".");
            }
            if (column.type() != field.format().type() && level == 0) {
                throw new IllegalArgumentException(
                        field.name() + " is " + field.format().type() + " here, but " + column.type() + " in report "
                                + report.code() + ". Give it a format such as \"" + column.format() + "\".");
            }
        });
    }

    private static Map<String, Variable> columns(Report report, int level) {
        List<Reference> fields = new ArrayList<>(report.body().fields());
        if (level > 0) {
            fields.addAll(report.totals().fields());
            report.levels().forEach(each -> fields.addAll(each.by()));
        }
        Map<String, Variable> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        fields.forEach(field -> columns.put(field.key(), field.variable()));
        return columns;
    }

    /** The check gets the name by which the field is looked for, and throws {@link IllegalArgumentException} for users. */
    private void eachField(BiConsumer<Field, String> check) {
        for (int i = 0; i < file.fields().size(); i++) {
            Field field = file.fields().get(i);
            try {
                if (field.position() instanceof Field.Headed headed) {
                    check.accept(field, headed.header());
                }
            } catch (IllegalArgumentException e) {
                root.problems().add(places.get(i), String.valueOf(e.getMessage()));
            }
        }
        root.problems().throwIfAny();
    }
}

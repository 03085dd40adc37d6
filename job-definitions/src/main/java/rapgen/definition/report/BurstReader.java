package rapgen.definition.report;

import java.util.List;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.format.ValueType;
import rapgen.definition.syntax.TemplateParser;

/** Reads a report's {@code burst}. */
final class BurstReader {
    private BurstReader() {}

    /** Without a level, the outermost is split; in a report that has none, each record is a part. */
    static Report.Burst read(Entry entry, List<Report.Level> levels, ReportScope scope) {
        Section section = entry.section(List.of("level", "to", "name"));
        int level = section.optional("level", value -> value.integer(0, levels.size()))
                .orElse(levels.size());
        Reference to = section.optional("to", value -> address(value, scope)).orElse(null);
        Template name = section.optional(
                        "name", value -> TemplateParser.parse(value.source(), scope, section.problems()))
                .orElseGet(() ->
                        nameOf(level == 0 ? List.of() : levels.get(level - 1).by()));
        return new Report.Burst(level, to, name);
    }

    private static Reference address(Entry entry, ReportScope scope) {
        Reference field = scope.field(entry);
        if (field.variable().type() != ValueType.TEXT) {
            throw entry.problem(field.key() + " is " + field.variable().type() + ", so it cannot hold a mail address.");
        }
        return field;
    }

    private static Template nameOf(List<Reference> by) {
        return new Template(by.stream()
                .flatMap(field -> Stream.<Template.Part>of(
                        new Template.Literal("-"),
                        new Template.Slot(field, field.variable().format(), false)))
                .skip(1)
                .toList());
    }
}

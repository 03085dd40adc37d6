package rapgen.definition.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.syntax.TemplateParser;
import rapgen.problem.Problems;

/** Reads a report's {@code address}: one text with places, or a list of lines. */
final class AddressLines {
    private static final Pattern FIELD_NAME = Pattern.compile("[\\p{L}\\p{N}_.#]+");

    private AddressLines() {}

    static Template read(Entry entry, ReportScope scope, Problems problems) {
        if (!entry.isList()) {
            return TemplateParser.parse(entry.source(), scope, problems);
        }
        return new Template(entry.list(item -> line(item, scope, problems)).stream()
                .flatMap(line -> Stream.concat(Stream.of(new Template.Literal("\n")), line.parts().stream()))
                .skip(1)
                .toList());
    }

    private static Template line(Entry item, ReportScope scope, Problems problems) {
        if (!FIELD_NAME.matcher(item.source().text()).matches()) {
            return TemplateParser.parse(item.source(), scope, problems);
        }
        try {
            Reference field = scope.field(item.text());
            return new Template(
                    List.of(new Template.Slot(field, field.variable().format(), false)));
        } catch (IllegalArgumentException e) {
            throw item.problem(e.getMessage() + " To print the word itself, write the address as one text.");
        }
    }
}

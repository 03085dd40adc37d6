package rapgen.definition.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.format.Format;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** Reads text with places: <code>{field}</code>, <code>{field:9,2}</code>, <code>{&gt;}</code>; a doubled brace is a brace. */
public final class TemplateParser {
    private static final Pattern PIECE =
            Pattern.compile("\\{\\{|}}|\\{(?<name>[^{}:\\n]*+)(?::(?<format>[^{}\\n]*+))?}|[^{}]++|.");

    private static final int MOST_PIECES = 10_000;

    private TemplateParser() {}

    public static Template parse(SourceText source, Scope scope, Problems problems) {
        List<Template.Part> parts = new ArrayList<>();
        Matcher piece = PIECE.matcher(source.text().stripTrailing());
        while (piece.find()) {
            if (parts.size() > MOST_PIECES) {
                throw source.problem(
                        piece.start(), "a text may have at most " + MOST_PIECES + " places and pieces between them.");
            }
            problems.check(() -> {
                try {
                    parts.add(part(piece, scope));
                } catch (IllegalArgumentException e) {
                    throw source.problem(piece.start(), String.valueOf(e.getMessage()));
                }
            });
        }
        return new Template(List.copyOf(parts));
    }

    private static Template.Part part(Matcher piece, Scope scope) {
        String name = piece.group("name");
        if (name == null) {
            return switch (piece.group()) {
                case "{{" -> new Template.Literal("{");
                case "}}" -> new Template.Literal("}");
                case "{" -> throw new IllegalArgumentException("this { is not closed. Write {{ to print a brace.");
                default -> new Template.Literal(piece.group());
            };
        }
        if (name.equals(">")) {
            return new Template.Fill();
        }
        Reference field = scope.field(name.strip());
        String format = piece.group("format");
        return new Template.Slot(
                field, format == null ? field.variable().format() : printFormat(field, format), format != null);
    }

    /** Another format for printing a field, which must be of the field's type. */
    public static Format printFormat(Reference field, String spelling) {
        Format format = Format.parse(spelling);
        if (format.type() != field.variable().type()) {
            throw new IllegalArgumentException("the format " + Wording.quote(spelling) + " is for " + format.type()
                    + ", but " + field.key() + " is " + field.variable().type() + ".");
        }
        return format;
    }
}

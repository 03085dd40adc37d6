package rapgen.definition.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Template;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Format;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/**
 * Reads text with places: <code>{field}</code>, <code>{field:9,2}</code>, <code>{field:qr}</code>, <code>{&gt;}</code> and
 * the marks of emphasis. A doubled brace is a brace.
 */
public final class TemplateParser {
    private static final Pattern PIECE =
            Pattern.compile("\\{\\{|}}|\\{(?<name>[^{}:\\n]*+)(?::(?<format>[^{}\\n]*+))?}|[^{}]++|.");

    private static final Map<String, Emphasis> MARKS =
            Map.of("*", Emphasis.BOLD, "^", Emphasis.TITLE, "~", Emphasis.QUIET);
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
        String format = piece.group("format");
        Emphasis emphasis = MARKS.get(name);
        if (emphasis != null && format == null) {
            return new Template.Mark(emphasis);
        }
        Reference field = scope.field(name.strip());
        for (Barcode kind : Barcode.values()) {
            if (format != null && format.strip().equalsIgnoreCase(kind.name())) {
                return code(field, kind);
            }
        }
        return new Template.Slot(
                field, format == null ? field.variable().format() : printFormat(field, format), format != null);
    }

    private static Template.Code code(Reference field, Barcode kind) {
        if (field.variable().equals(SpecialField.PP.variable())
                || field.variable().equals(SpecialField.PT.variable())) {
            throw new IllegalArgumentException("a page number cannot be a bar code. Write {" + field.key() + "}.");
        }
        return new Template.Code(field, kind);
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

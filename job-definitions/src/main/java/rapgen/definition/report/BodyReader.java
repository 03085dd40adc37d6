package rapgen.definition.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Form;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ValueType;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.definition.syntax.TemplateParser;
import rapgen.problem.DefinitionException;

/** Reads a report's columns, or its letter. */
final class BodyReader {
    private static final List<String> COLUMN_KEYS =
            List.of("field", "title", "format", "at", "line", "zero-suppress", "repeat", "barcode");
    private static final int MOST_LINES = 20;
    private static final int MOST_COLUMNS = 2000;

    private final Section root;
    private final ReportScope scope;
    private final Map<Integer, Integer> nextFree = new HashMap<>();

    BodyReader(Section root, ReportScope scope) {
        this.root = root;
        this.scope = scope;
    }

    Body read() {
        if (root.has("letter") || root.has("versions")) {
            root.forbid(
                    List.of(
                            "columns",
                            "levels",
                            "totals",
                            "group-totals",
                            "across",
                            "grand-total",
                            "carry-forward",
                            "highlight",
                            "charts"),
                    "belongs in a list, not in a letter.");
            return letter();
        }
        root.forbid(List.of("version"), "belongs in a letter that has \"versions\".");
        if (labels() != null) {
            root.forbid(List.of("labels"), "belongs in a letter, whose text is that of one label.");
        }
        List<Body.Column> columns =
                root.required("columns", entry -> entry.list(this::column)).orElse(List.of());
        if ((columns.isEmpty() && root.problems().all().isEmpty()) || columns.size() > MOST_COLUMNS) {
            root.problems().add(root.placeOf("columns"), "a list has from 1 to " + MOST_COLUMNS + " columns.");
        }
        return new Body.Listing(
                columns.stream().map(column -> toldApart(column, columns)).toList());
    }

    private Body letter() {
        if (root.has("labels")) {
            root.forbid(
                    List.of("heading", "footing", "closing", "address", "burst"),
                    "has no place on a sheet of labels. Remove it.");
        }
        Section section = root;
        Entry letter = root.entries().get("letter");
        if (letter != null) {
            root.forbid(List.of("versions", "version"), "cannot stand beside \"letter\". Keep one of them.");
            if (!letter.isSection()) {
                return new Body.Letter(
                        root.list("letter", this::text).stream().limit(1).toList(), null, labels());
            }
            section = letter.section(List.of("versions", "version"));
        }
        List<Template> versions =
                section.required("versions", entry -> entry.list(this::text)).orElse(List.of());
        if (versions.isEmpty() && root.problems().all().isEmpty()) {
            root.problems().add(section.placeOf("versions"), "a letter needs at least one version.");
        }
        return new Body.Letter(
                versions,
                section.required(
                                "version",
                                entry -> ExpressionParser.parse(
                                        entry.source(), scope, ValueType.NUMBER, root.problems()))
                        .orElse(null),
                labels());
    }

    private Body.@Nullable Labels labels() {
        return root.optional("labels", entry -> {
                    Section section = entry.section(List.of("across", "down", "width", "height"));
                    ToIntFunction<String> count = key ->
                            section.required(key, value -> value.integer(1, 99)).orElse(1);
                    ToIntFunction<String> size = key -> section.optional(key, value -> value.integer(1, Form.MOST))
                            .orElse(0);
                    return new Body.Labels(
                            count.applyAsInt("across"),
                            count.applyAsInt("down"),
                            size.applyAsInt("width"),
                            size.applyAsInt("height"));
                })
                .orElse(null);
    }

    private Template text(Entry entry) {
        return TemplateParser.parse(entry.source(), scope, root.problems());
    }

    private Body.Column column(Entry entry) {
        Body.Column column =
                entry.isSection() ? described(entry.section(COLUMN_KEYS)) : Body.Column.plain(scope.field(entry));
        int free = nextFree.getOrDefault(column.line(), 0);
        int at = column.at() == null ? free + (free == 0 ? 0 : 1) : column.at();
        nextFree.put(column.line(), at + column.format().width());
        if (at < free) {
            throw entry.problem(
                    "this column starts at " + at + ", but the one before it reaches position " + (free - 1) + ".");
        }
        return column;
    }

    private Body.Column described(Section section) {
        Reference field = section.required("field", scope::field).orElseThrow(DefinitionException::alreadyNoted);
        return new Body.Column(
                field,
                section.optional("title", Entry::textOrEmpty)
                        .orElse(field.variable().title()),
                section.optional("format", entry -> entry.parsed(text -> TemplateParser.printFormat(field, text)))
                        .orElse(field.variable().format()),
                section.optional("at", entry -> entry.integer(0, Form.MOST)).orElse(null),
                section.optional("line", entry -> entry.integer(1, MOST_LINES)).orElse(1),
                section.optional("zero-suppress", Entry::flag).orElse(false),
                section.optional("repeat", Entry::flag).orElse(true),
                section.optional("barcode", entry -> entry.oneOf(List.of(Barcode.values())))
                        .orElse(null));
    }

    /** Two columns called "Name" become "Name (Customers)" and "Name (Products)". */
    private Body.Column toldApart(Body.Column column, List<Body.Column> all) {
        Variable field = column.field().variable();
        boolean shared = all.stream()
                .anyMatch(other -> other.title().equals(column.title())
                        && !other.field().variable().owner().equals(field.owner()));
        if (!shared || !field.isInFile() || !column.title().equals(field.title())) {
            return column;
        }
        return new Body.Column(
                column.field(),
                column.title() + " (" + scope.fileText(field) + ")",
                column.format(),
                column.at(),
                column.line(),
                column.zeroSuppress(),
                column.repeat(),
                column.barcode());
    }
}

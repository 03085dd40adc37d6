package rapgen.definition.report;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Form;
import rapgen.config.printer.IfEmpty;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Declarations;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.ReportScope.Part;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.definition.syntax.StatementParser;
import rapgen.definition.syntax.TemplateParser;
import rapgen.problem.Place;
import rapgen.problem.Wording;

/** Reads one report and checks it against its files. */
public final class ReportReader {
    private static final List<String> KEYS = List.of(
            "name",
            "file",
            "free",
            "start-data",
            "calc",
            "select",
            "sort",
            "collation",
            "levels",
            "columns",
            "totals",
            "group-totals",
            "heading",
            "footing",
            "closing",
            "letter",
            "versions",
            "version",
            "burst",
            "on-warning",
            "printer",
            "deliver",
            "if-empty",
            "page-length",
            "password",
            "max-running",
            "retry",
            "timeout");
    private static final List<String> SECTIONS = List.of("first", "normal", "after", "line", "total", "last");
    private static final Pattern SORT_KEY =
            Pattern.compile("\\s*(.*?)(?:\\s+(ASC|DESC))?\\s*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final Section root;
    private final ReportSystem system;
    private final ReportFiles files;
    private final List<Variable> free;
    private final StartData startData;
    private final ReportScope scope;
    private final Optional<Section> calc;

    private ReportReader(Section root, ReportSystem system, ReportFiles files) {
        this.root = root;
        this.system = system;
        this.files = files;
        Declarations declarations =
                new Declarations(Variable.REPORT, files.mainScope().names());
        this.free = root.list(
                "free", entry -> declarations.read(entry.section(List.of("name", "format", "title")), "title"));
        this.startData = new StartData(root, declarations, files);
        this.scope = new ReportScope(
                files,
                startData,
                free,
                declarations.faulty(),
                root.list("levels", entry -> entry).size() + 1);
        this.calc = root.optional("calc", entry -> entry.section(SECTIONS));
    }

    /**
     * @param definitions gives a file by its shortname, or throws {@link IllegalArgumentException} for users
     */
    public static Report read(
            ReportSystem system, int number, String path, String text, Function<String, FileDefinition> definitions) {
        Section root = YamlFile.parse(path, text, KEYS);
        String name = root.required("name", entry -> entry.text().strip()).orElse("");
        FileDefinition main = root.required("file", entry -> mainFile(root, entry, definitions))
                .orElseThrow(root.problems()::failure);
        return new ReportReader(root, system, new ReportFiles(system, definitions, main)).report(number, name);
    }

    private static FileDefinition mainFile(Section root, Entry entry, Function<String, FileDefinition> definitions) {
        String[] parts = entry.text().toUpperCase(Locale.ROOT).replace(" ", "").split(",", 2);
        FileDefinition file = entry.parsed(unused -> definitions.apply(parts[0]));
        if (parts.length == 1) {
            return file;
        }
        FileDefinition.Reading variant = file.variants().get(parts[1]);
        if (variant == null) {
            throw entry.problem("file " + parts[0] + " has no variant " + Wording.quote(parts[1]) + "."
                    + Wording.suggest(parts[1], file.variants().keySet()));
        }
        if (Character.isLetter(parts[1].charAt(0)) && !root.has("password")) {
            root.problems()
                    .add(
                            entry.place(),
                            "a report on a variant that is named by a letter needs a \"password\". Make its hash with \"rapgen hash-password\".");
        }
        return file.with(variant);
    }

    private Report report(int number, String name) {
        List<Statement> first = section("first", Part.RECORDS);
        List<Statement> normal = section("normal", Part.RECORDS);
        Expression select = root.optional(
                        "select",
                        entry -> ExpressionParser.parse(entry.source(), scope, ValueType.CONDITION, root.problems()))
                .orElse(null);
        List<Statement> after = section("after", Part.RECORDS);
        List<Report.SortKey> sort = root.list("sort", this::sortKey);
        List<Statement> line = section("line", Part.LINE);
        List<Statement> total = section("total", Part.TOTAL);
        List<Statement> last = section("last", Part.OTHER);
        List<Report.Level> levels = levels(line);
        Locale collation = root.optional("collation", ReportReader::collation).orElse(null);
        List<Reference> totals =
                root.list("totals", this::totalled).stream().distinct().toList();
        levels.forEach(level -> keepApart(level.by(), totals, root.placeOf("totals")));
        List<Report.GroupTotal> groupTotals = root.list("group-totals", this::groupTotal);
        Body body = new BodyReader(root, scope.in(Part.OTHER)).read();
        Report.PageTexts texts = new Report.PageTexts(
                template(root, "heading", Part.PAGE),
                template(root, "footing", Part.PAGE),
                template(root, "closing", Part.OTHER));
        Report.Burst burst = root.optional("burst", entry -> BurstReader.read(entry, levels, scope.in(Part.OTHER)))
                .orElse(null);
        Report.JobDefaults defaults = defaults();
        OnWarning onWarning = root.optional("on-warning", entry -> entry.oneOf(List.of(OnWarning.values())))
                .orElse(OnWarning.PRINT);
        circularTotal(line)
                .ifPresent(field -> root.problems()
                        .add(
                                calc.orElse(root).placeOf("line"),
                                "TOTAL(" + field.name() + ") cannot be known beforehand, because " + field.name()
                                        + " itself depends on a TOTAL."));
        root.problems().throwIfAny();
        Report.Calculations sections = new Report.Calculations(first, normal, after, line, total, last);
        return new Report(
                system,
                number,
                name,
                files.main(),
                files.others(),
                files.reliedOn(),
                free,
                startData.asked(),
                sections,
                select,
                sort,
                collation,
                levels,
                totals,
                scope.sums(),
                groupTotals,
                body,
                texts,
                burst,
                defaults,
                onWarning,
                places());
    }

    /** A copy, so that a report does not keep its parsed text. */
    private Function<String, Place> places() {
        Map<String, Place> places =
                root.entries().keySet().stream().collect(Collectors.toMap(key -> key, root::placeOf));
        Place top = root.place();
        return key -> places.getOrDefault(key, top);
    }

    /** A field in a TOTAL whose own value in the section {@code line} depends on a TOTAL. */
    private Optional<Variable> circularTotal(List<Statement> line) {
        List<Sum> totals = scope.sums().stream().filter(Sum::whole).toList();
        Set<Variable> dependent =
                Dependents.of(totals.stream().map(Sum::variable).toList(), line, scope.sums());
        return totals.stream().map(Sum::field).filter(dependent::contains).findFirst();
    }

    private List<Statement> section(String name, Part part) {
        scope.in(part);
        return calc.flatMap(sections ->
                        sections.optional(name, entry -> StatementParser.parse(entry.source(), scope, root.problems())))
                .orElse(List.of());
    }

    private @Nullable Template template(Section section, String key, Part part) {
        Template text = section.optional(
                        key,
                        entry -> entry.textOrEmpty().isEmpty()
                                ? new Template(List.of())
                                : TemplateParser.parse(entry.source(), scope.in(part), root.problems()))
                .orElse(null);
        scope.in(Part.OTHER);
        return text;
    }

    private Report.SortKey sortKey(Entry entry) {
        Matcher key = SORT_KEY.matcher(entry.source().text());
        String field = key.matches() ? key.group(1) : entry.text();
        return new Report.SortKey(
                entry.parsed(unused -> scope.field(field)).variable(), "DESC".equalsIgnoreCase(key.group(2)));
    }

    private static Locale collation(Entry entry) {
        Locale locale = Locale.forLanguageTag(entry.text());
        List<String> known = Arrays.stream(Collator.getAvailableLocales())
                .map(Locale::getLanguage)
                .filter(code -> !code.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (!known.contains(locale.getLanguage())) {
            throw entry.problem(
                    "no collation " + Wording.quote(entry.text()) + ". Give a language's code, such as da, de or sv.");
        }
        return locale;
    }

    private List<Report.Level> levels(List<Statement> line) {
        Set<Variable> assignedLate = DataFlow.of(line).assigned();
        List<Report.Level> levels = new ArrayList<>(root.list("levels", entry -> {
            Section section = entry.section(List.of("by", "heading", "total-text", "new-page"));
            List<Reference> by = by(section);
            by.stream()
                    .filter(field -> assignedLate.contains(field.variable()))
                    .forEach(
                            field -> root.problems()
                                    .add(
                                            section.placeOf("by"),
                                            field.key()
                                                    + " is set in the section \"line\", after the groups are formed. Set it in \"after\"."));
            return new Report.Level(
                    by,
                    template(section, "heading", Part.OTHER),
                    template(section, "total-text", Part.TOTAL),
                    section.optional("new-page", Entry::flag).orElse(false));
        }));
        if (levels.size() > Report.MOST_LEVELS) {
            root.problems().add(root.placeOf("levels"), "a report has at most " + Report.MOST_LEVELS + " levels.");
        }
        Collections.reverse(levels);
        return List.copyOf(levels);
    }

    private List<Reference> by(Section section) {
        return section.required("by", entry -> {
                    if (entry.list(item -> item).isEmpty()) {
                        throw entry.problem("by needs at least one field.");
                    }
                    return entry.list(scope::field);
                })
                .orElse(List.of());
    }

    private Reference totalled(Entry entry) {
        Reference field = scope.field(entry);
        if (field.variable().type() != ValueType.NUMBER) {
            throw entry.problem(field.key() + " is " + field.variable().type() + ", so it cannot be added up.");
        }
        return field;
    }

    private Report.GroupTotal groupTotal(Entry entry) {
        Section section = entry.section(List.of("by", "totals"));
        Report.GroupTotal table = new Report.GroupTotal(
                by(section), (section.has("totals") ? section : root).list("totals", this::totalled));
        keepApart(table.by(), table.totals(), section.place());
        return table;
    }

    /** On a total row, a field cannot hold both its group's value and its sum. */
    private void keepApart(List<Reference> by, List<Reference> totals, Place place) {
        totals.stream()
                .filter(field -> by.stream().anyMatch(other -> other.variable().equals(field.variable())))
                .forEach(
                        field -> root.problems()
                                .add(
                                        place,
                                        field.key()
                                                + " forms the groups, so it cannot be added up too. Copy it to a free field, and add up that."));
    }

    private Report.JobDefaults defaults() {
        return new Report.JobDefaults(
                root.optional("printer", Entry::text).orElse(null),
                Deliver.listIn(root),
                IfEmpty.in(root).orElse(IfEmpty.SEND),
                root.optional("page-length", entry -> entry.integer(Form.LEAST_LINES, Form.MOST))
                        .orElse(system.pageLength()),
                root.optional("password", entry -> entry.parsed(PasswordHash::new))
                        .orElse(null),
                root.optional("max-running", entry -> entry.integer(1, ReportSystem.MOST_PORTS))
                        .orElse(null),
                root.optional("timeout", Entry::duration).orElse(null),
                Retry.in(root).orElse(Retry.NEVER));
    }
}

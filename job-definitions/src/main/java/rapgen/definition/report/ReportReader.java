package rapgen.definition.report;

import java.text.Collator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Form;
import rapgen.config.printer.IfEmpty;
import rapgen.config.style.Styles;
import rapgen.config.system.ReportSystem;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Declarations;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.ReportScope.Part;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.definition.syntax.StatementParser;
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
            "level",
            "columns",
            "totals",
            "across",
            "grand-total",
            "top",
            "carry-forward",
            "labels",
            "extract",
            "group-totals",
            "heading",
            "footing",
            "closing",
            "address",
            "highlight",
            "charts",
            "letter",
            "versions",
            "version",
            "burst",
            "on-warning",
            "printer",
            "deliver",
            "if-empty",
            "page-length",
            "style",
            "password",
            "max-running",
            "retry",
            "timeout");
    private static final List<String> SECTIONS = List.of("first", "normal", "after", "line", "total", "last");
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
        List<Report.SortKey> sort = root.list("sort", entry -> LevelReader.sortKey(entry, scope));
        List<Statement> line = section("line", Part.LINE);
        List<Statement> total = section("total", Part.TOTAL);
        List<Statement> last = section("last", Part.OTHER);
        Report.Calculations sections = new Report.Calculations(first, normal, after, line, total, last);
        TotalsReader totalsReader = new TotalsReader(root, scope);
        Totals totals = totalsReader.totals();
        LevelReader levelReader = new LevelReader(root, scope, files.main(), sections, totals);
        List<Report.Level> levels = levelReader.read();
        Locale collation = root.optional("collation", ReportReader::collation).orElse(null);
        levels.forEach(level -> totalsReader.keepApart(level.by(), totals.entries(), root.placeOf("totals")));
        List<Report.GroupTotal> groupTotals = totalsReader.groupTotals();
        Body body = new BodyReader(root, scope.in(Part.OTHER)).read();
        Report.PageTexts texts = new Report.PageTexts(
                scope.template(root, "heading", Part.PAGE),
                scope.template(root, "footing", Part.PAGE),
                scope.template(root, "closing", Part.OTHER),
                root.optional("address", entry -> AddressLines.read(entry, scope.in(Part.OTHER), root.problems()))
                        .orElse(null));
        IllustrationReader illustrations = new IllustrationReader(root, scope, levels, totals, body);
        List<Highlight> highlights = illustrations.highlights(levelReader);
        List<Chart> charts = illustrations.charts(total, system.language());
        Report.Burst burst = root.optional("burst", entry -> BurstReader.read(entry, levels, scope.in(Part.OTHER)))
                .orElse(null);
        Report.JobDefaults defaults = defaults(levels.size() + 1);
        OnWarning onWarning = root.optional("on-warning", entry -> entry.oneOf(List.of(OnWarning.values())))
                .orElse(OnWarning.PRINT);
        forbidCircularTotal(line);
        Report.Lines lines = lines(body, totals);
        forbidClashes(levels, burst, lines);
        root.problems().throwIfAny();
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
                lines,
                texts,
                highlights,
                charts,
                burst,
                defaults,
                onWarning,
                places());
    }

    private Report.Lines lines(Body body, Totals totals) {
        Extract extract = root.optional(
                        "extract",
                        entry -> Extract.read(
                                entry,
                                files::layout,
                                Stream.concat(body.fields().stream(), totals.fields().stream())
                                        .toList(),
                                scope))
                .orElse(null);
        return new Report.Lines(
                LevelReader.top(root),
                root.optional("carry-forward", Entry::flag).orElse(false),
                extract);
    }

    private void forbidClashes(List<Report.Level> levels, Report.@Nullable Burst burst, Report.Lines lines) {
        if (levels.stream().anyMatch(Report.Level::carriesForward)) {
            root.forbid(List.of("carry-forward"), "is on a level too. Keep one of them.");
        }
        for (int level = 1; level <= levels.size(); level++) {
            if (levels.get(level - 1).choice().rest() == null) {
                continue;
            }
            if (burst != null && burst.to() != null && burst.level() > 0 && burst.level() <= level) {
                root.problems()
                        .add(
                                root.placeOf("burst"),
                                "a level's \"rest\" would put several addressees' lines into one part. Remove it, or burst on a level outside it.");
            }
            if (lines.extract() != null) {
                root.problems()
                        .add(
                                root.placeOf("extract"),
                                "an extract has no record for a level's \"rest\". Remove one of them.");
            }
        }
    }

    /** A copy, so that a report does not keep its parsed text. */
    private Function<String, Place> places() {
        Map<String, Place> places =
                root.entries().keySet().stream().collect(Collectors.toMap(key -> key, root::placeOf));
        Place top = root.place();
        return key -> places.getOrDefault(key, top);
    }

    private void forbidCircularTotal(List<Statement> line) {
        List<Sum> totals = scope.sums().stream().filter(Sum::whole).toList();
        Set<Variable> dependent =
                Dependents.of(totals.stream().map(Sum::variable).toList(), line, scope.sums());
        totals.stream()
                .map(Sum::field)
                .filter(dependent::contains)
                .findFirst()
                .ifPresent(field -> root.problems()
                        .add(
                                calc.orElse(root).placeOf("line"),
                                "TOTAL(" + field.name() + ") cannot be known beforehand, because " + field.name()
                                        + " itself depends on a TOTAL."));
    }

    private List<Statement> section(String name, Part part) {
        scope.in(part);
        return calc.flatMap(sections ->
                        sections.optional(name, entry -> StatementParser.parse(entry.source(), scope, root.problems())))
                .orElse(List.of());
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

    private Report.JobDefaults defaults(int grandLevel) {
        return new Report.JobDefaults(
                root.optional("level", entry -> entry.integer(0, grandLevel)).orElse(0),
                root.optional("printer", Entry::text).orElse(null),
                Deliver.listIn(root),
                IfEmpty.in(root).orElse(IfEmpty.SEND),
                root.optional("page-length", entry -> entry.integer(Form.LEAST_LINES, Form.MOST))
                        .orElse(system.pageLength()),
                root.optional("style", Styles::nameIn).orElse(system.style()),
                root.optional("password", entry -> entry.parsed(PasswordHash::new))
                        .orElse(null),
                root.optional("max-running", entry -> entry.integer(1, ReportSystem.MOST_PORTS))
                        .orElse(null),
                root.optional("timeout", Entry::duration).orElse(null),
                Retry.in(root).orElse(Retry.NEVER));
    }
}

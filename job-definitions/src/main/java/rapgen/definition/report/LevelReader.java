package rapgen.definition.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.ReportScope.Part;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.problem.Place;

/** Reads a report's {@code levels}. */
final class LevelReader {

    private static final List<String> KEYS = List.of(
            "by",
            "heading",
            "total-text",
            "closing",
            "new-page",
            "restart-pages",
            "carry-forward",
            "having",
            "order",
            "top",
            "rest");
    private static final Pattern SORT_KEY =
            Pattern.compile("\\s*(.*?)(?:\\s+(ASC|DESC))?\\s*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final Section root;
    private final ReportScope scope;
    private final Set<Variable> setByLine;

    /** The fields that have a value for a whole group. */
    private final Set<Variable> ofGroups = new HashSet<>();

    /** Those whose value on a total row is only that of its last line, unless they are among {@link #ofGroups}. */
    private final Set<Variable> ofLines = new HashSet<>();

    LevelReader(Section root, ReportScope scope, FileDefinition main, Report.Calculations calc, Totals totals) {
        this.root = root;
        this.scope = scope;
        this.setByLine = DataFlow.of(calc.line()).assigned();
        totals.fields().forEach(field -> ofGroups.add(field.variable()));
        ofGroups.addAll(DataFlow.of(calc.total()).assigned());
        ofLines.addAll(main.variables());
        ofLines.addAll(DataFlow.of(calc.normal()).then(calc.after()).then(calc.line()).assigned().stream()
                .filter(field -> !field.isInFile())
                .toList());
    }

    /** Innermost first. */
    List<Report.Level> read() {
        List<Report.Level> levels = new ArrayList<>(root.list("levels", entry -> level(entry.section(KEYS))));
        if (levels.size() > Report.MOST_LEVELS) {
            root.problems().add(root.placeOf("levels"), "a report has at most " + Report.MOST_LEVELS + " levels.");
        }
        if (levels.stream().filter(Report.Level::restartsPages).count() > 1
                || levels.stream().filter(Report.Level::carriesForward).count() > 1) {
            root.problems()
                    .add(root.placeOf("levels"), "only one level can have restart-pages, and only one carry-forward.");
        }
        Collections.reverse(levels);
        return List.copyOf(levels);
    }

    static List<Reference> by(Section section, ReportScope scope) {
        scope.in(Part.RECORDS);
        List<Reference> by = section.required("by", entry -> {
                    if (entry.list(item -> item).isEmpty()) {
                        throw entry.problem("by needs at least one field.");
                    }
                    return entry.list(scope::field);
                })
                .orElse(List.of());
        scope.in(Part.OTHER);
        return by;
    }

    static Report.SortKey sortKey(Entry entry, ReportScope scope) {
        Matcher key = SORT_KEY.matcher(entry.source().text());
        String field = key.matches() ? key.group(1) : entry.text();
        return new Report.SortKey(
                entry.parsed(unused -> scope.field(field)).variable(), "DESC".equalsIgnoreCase(key.group(2)));
    }

    static long top(Section section) {
        return section.optional("top", entry -> (long) entry.integer(1, 999_999_999))
                .orElse(GroupChoice.ALL);
    }

    private Report.Level level(Section section) {
        List<Reference> by = by(section, scope);
        for (Reference field : by) {
            ofGroups.add(field.variable());
            if (setByLine.contains(field.variable())) {
                root.problems()
                        .add(
                                section.placeOf("by"),
                                field.key()
                                        + " is set in the section \"line\", after the groups are formed. Set it in \"after\".");
            }
        }
        boolean restartsPages = section.optional("restart-pages", Entry::flag).orElse(false);
        return new Report.Level(
                by,
                scope.template(section, "heading", Part.OTHER),
                scope.template(section, "total-text", Part.TOTAL),
                scope.template(section, "closing", Part.TOTAL),
                section.optional("new-page", Entry::flag).orElse(false) || restartsPages,
                restartsPages,
                section.optional("carry-forward", Entry::flag).orElse(false),
                choice(section));
    }

    private GroupChoice choice(Section section) {
        scope.in(Part.TOTAL);
        GroupChoice choice = new GroupChoice(
                section.optional(
                                "having",
                                entry -> ExpressionParser.parse(
                                        entry.source(), scope, ValueType.CONDITION, root.problems()))
                        .orElse(null),
                section.list("order", entry -> sortKey(entry, scope)),
                top(section),
                section.optional(
                                "rest", entry -> entry.matching("\\P{Cc}{1,100}", "one line of at most 100 characters"))
                        .orElse(null));
        scope.in(Part.OTHER);
        if (!section.has("top")) {
            section.forbid(List.of("rest"), "gathers the groups beyond \"top\", which is missing.");
        }
        for (Variable field : choice.variables()) {
            Place place = section.placeOf(
                    choice.order().stream().anyMatch(key -> key.field().equals(field)) ? "order" : "having");
            if (field.equals(SpecialField.RANK.variable())) {
                root.problems().add(place, "#RANK is known only once the groups are chosen. Use \"top\".");
            } else {
                requireOfGroups(field, place);
            }
        }
        return choice;
    }

    /** Notes a problem if a total row has only its last line's number in the field. */
    void requireOfGroups(Variable field, Place place) {
        if (field.type() == ValueType.NUMBER && ofLines.contains(field) && !ofGroups.contains(field)) {
            root.problems()
                    .add(
                            place,
                            field.name()
                                    + " has a value for each line, and none for a group. Add it to \"totals\", as it is or as {field: "
                                    + field.name() + ", as: last}.");
        }
    }
}

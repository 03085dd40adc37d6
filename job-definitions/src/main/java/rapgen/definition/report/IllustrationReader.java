package rapgen.definition.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import rapgen.config.system.Language;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ChartKind;
import rapgen.definition.format.Tone;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.ReportScope.Part;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.problem.DefinitionException;

/** Reads a list's {@code highlight} and {@code charts}. */
final class IllustrationReader {
    private final Section root;
    private final ReportScope scope;
    private final List<Report.Level> levels;
    private final Totals totals;
    private final Body body;

    IllustrationReader(Section root, ReportScope scope, List<Report.Level> levels, Totals totals, Body body) {
        this.root = root;
        this.scope = scope;
        this.levels = levels;
        this.totals = totals;
        this.body = body;
    }

    List<Highlight> highlights(LevelReader groups) {
        return atMost(
                Highlight.MOST,
                "highlight",
                entry -> highlight(entry.section(List.of("when", "as", "fields", "level")), groups));
    }

    List<Chart> charts(List<Statement> totalSection, Language language) {
        Set<Variable> workedOut = DataFlow.of(totalSection).assigned();
        return atMost(
                Chart.MOST,
                "charts",
                entry -> chart(entry.section(List.of("kind", "level", "of", "title")), workedOut, language));
    }

    private <T> List<T> atMost(int most, String key, Function<Entry, T> reader) {
        List<T> all = body instanceof Body.Listing ? root.list(key, reader) : List.of();
        if (all.size() > most) {
            root.problems().add(root.placeOf(key), key + " may have at most " + most + " items.");
        }
        scope.in(Part.OTHER);
        return all;
    }

    private Highlight highlight(Section section, LevelReader groups) {
        Integer level = section.optional("level", entry -> entry.integer(0, levels.size() + 1))
                .orElse(null);
        boolean ofTotals = level != null && level > 0;
        scope.in(ofTotals ? Part.TOTAL : Part.LINE);
        List<Variable> fields = section.list("fields", this::printedField);
        Tone tone = section.optional("as", entry -> entry.oneOf(List.of(Tone.values())))
                .orElse(Tone.WARNING);
        Expression when = section.required(
                        "when",
                        entry -> ExpressionParser.parse(entry.source(), scope, ValueType.CONDITION, root.problems()))
                .orElseThrow(DefinitionException::alreadyNoted);
        if (ofTotals) {
            when.variables().forEach(field -> groups.requireOfGroups(field, section.placeOf("when")));
        }
        return new Highlight(when, tone, fields, level, section.placeOf("when"));
    }

    private Variable printedField(Entry entry) {
        Reference field = scope.field(entry);
        if (Stream.of(
                        body.fields().stream(),
                        totals.fields().stream(),
                        levels.stream().flatMap(level -> level.by().stream()))
                .flatMap(some -> some)
                .noneMatch(printed -> printed.variable().equals(field.variable()))) {
            throw entry.problem(field.key()
                    + " has no column to mark. Add it to \"columns\", or leave \"fields\" out to mark the whole row.");
        }
        return field.variable();
    }

    private Chart chart(Section section, Set<Variable> workedOut, Language language) {
        if (levels.isEmpty()) {
            throw section.place().problem("a chart draws the totals of a level's groups. Give the report \"levels\".");
        }
        ChartKind kind = section.optional("kind", entry -> entry.oneOf(List.of(ChartKind.values())))
                .orElse(ChartKind.BAR);
        int level = section.optional("level", entry -> entry.integer(1, levels.size()))
                .orElse(levels.size());
        Variable of = section.required("of", entry -> drawnField(entry, workedOut))
                .orElseThrow(DefinitionException::alreadyNoted);
        boolean across = totals.across() != null
                && totals.across().of().field().variable().equals(of);
        // What the section total makes of a sum is not known to add up.
        boolean additive = !workedOut.contains(of)
                && totalOf(of).filter(Aggregate::isAdditive).isPresent();
        if (across && kind == ChartKind.BAR && !additive) {
            throw section.placeOf("of")
                    .problem("the columns across would be stacked, but " + of.name()
                            + " is neither a sum nor a count, so its parts do not add up. Write \"kind: line\".");
        }
        String title = section.optional(
                        "title", entry -> entry.matching("\\P{Cc}{1,200}", "one line of at most 200 characters"))
                .orElseGet(() -> titleOf(of) + " " + language.text(Language.Phrase.BY) + " "
                        + levels.get(level - 1).by().stream()
                                .map(field -> titleOf(field.variable()))
                                .collect(joining(", ")));
        return new Chart(kind, title, level, of, across, additive);
    }

    private Variable drawnField(Entry entry, Set<Variable> workedOut) {
        Reference field = scope.field(entry);
        Variable of = field.variable();
        if (totalOf(of).isEmpty() && !(workedOut.contains(of) && columnOf(of).isPresent())) {
            throw entry.problem(
                    field.key()
                            + " has no value on total rows. Add it to \"totals\", or make it a column and set it in the section \"total\".");
        }
        if (of.type() != ValueType.NUMBER) {
            throw entry.problem(field.key() + " is " + of.type() + ", and a chart draws numbers.");
        }
        return of;
    }

    private Optional<Aggregate> totalOf(Variable field) {
        return totals.entries().stream()
                .filter(total -> total.field().variable().equals(field))
                .findFirst();
    }

    private Optional<Body.Column> columnOf(Variable field) {
        return ((Body.Listing) body)
                .columns().stream()
                        .filter(column -> column.field().variable().equals(field))
                        .findFirst();
    }

    private String titleOf(Variable field) {
        return columnOf(field)
                .map(Body.Column::title)
                .filter(title -> !title.isBlank())
                .orElse(field.title());
    }
}

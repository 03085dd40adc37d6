package rapgen.engine.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.system.Language;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.designer.drafts.Draft;
import rapgen.engine.plan.Plan;
import rapgen.spool.file.SpoolWriter;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;

/** The layout of a run's spool file, and the index of each shape in it. {@link #NONE} stands for a row that is not printed. */
final class ReportLayout {
    static final int NONE = -1;

    private final Plan plan;
    private final Report report;
    private final Language language;
    private final RowKinds kinds = new RowKinds();
    private final List<Table> tables = new ArrayList<>();
    private final List<Body.Column> columns;
    private final Set<Variable> setByTotal;
    private final Layout layout;

    /** One for a list; one for each version of a letter. */
    final int[] lines;
    /** By level. */
    final int[] groupStarts;
    /** By level. */
    final int[] groupEnds;

    /** By level. */
    final int[] bookmarks;

    /** The level whose groups are the parts of a burst, or {@link #NONE}. */
    final int burstLevel;

    final int partStart;
    final int partEnd;
    final List<Summary> summaries = new ArrayList<>();
    final int pageValues;
    final int noRecords;
    final int closing;

    /** The shapes of a summary table. */
    record Summary(Report.GroupTotal definition, int start, int line, int total) {}

    ReportLayout(Plan plan, StartParameters start) {
        this.plan = plan;
        this.report = plan.report();
        this.language = report.system().language();
        this.setByTotal = DataFlow.of(report.calc().total()).assigned();
        this.columns = columns();
        tables.add(table(columns));
        boolean prints = plan.level() <= report.grandLevel() && plan.level() < StartParameters.NOTHING;
        this.lines = plan.level() == 0 ? lineShapes() : new int[0];
        this.groupStarts = IntStream.rangeClosed(0, report.grandLevel())
                .map(level -> prints ? groupStart(level) : NONE)
                .toArray();
        this.groupEnds = IntStream.rangeClosed(0, report.grandLevel())
                .map(level -> prints ? groupEnd(level) : NONE)
                .toArray();
        this.bookmarks = IntStream.rangeClosed(0, report.grandLevel())
                .map(level -> prints && level > plan.level() && level < report.grandLevel() ? bookmark(level) : NONE)
                .toArray();
        this.burstLevel = plan.burst().map(Report.Burst::level).orElse(NONE);
        this.partStart = plan.burst().map(this::partStart).orElse(NONE);
        this.partEnd = plan.burst().map(this::partEnd).orElse(NONE);
        report.groupTotals().stream().filter(unused -> prints).forEach(this::addSummary);
        this.noRecords = prints && report.body() instanceof Body.Listing
                ? kinds.new Draft()
                        .add(RowShape.Role.NOTE, 0, 0, new Caption(List.of(phrase(Language.Phrase.NO_RECORDS))), false)
                : NONE;
        RowKinds.Draft note = kinds.new Draft();
        this.closing = prints && report.texts().closing() != null
                ? note.add(
                        RowShape.Role.NOTE,
                        0,
                        0,
                        note.caption(report.texts().closing()),
                        report.body() instanceof Body.Letter)
                : NONE;
        RowKinds.Draft page = kinds.new Draft();
        Caption heading = report.texts().heading() == null && report.body() instanceof Body.Listing
                ? PageHeading.usual(plan, start)
                : page.caption(report.texts().heading());
        Caption footing = page.caption(report.texts().footing());
        this.pageValues = page.add(RowShape.Role.PAGE_VALUES, 0, 0, Caption.NONE, false);
        this.layout = new Layout(
                report.name(),
                language,
                report.defaults().pageLength(),
                plan.level(),
                List.copyOf(tables),
                kinds.shapes(),
                heading,
                footing);
    }

    SpoolWriter open(Path file) throws IOException {
        return new SpoolWriter(file, layout, kinds.slots(plan.slots()));
    }

    List<Variable> variablesOf(int shape) {
        return kinds.variablesOf(shape);
    }

    /** The columns that only the section {@code total} gives a value. They are blank on lines. */
    List<Variable> totalOnly() {
        Report.Calculations calc = report.calc();
        Set<Variable> elsewhere = DataFlow.of(calc.first())
                .then(calc.normal())
                .then(calc.after())
                .then(calc.line())
                .assigned();
        return report.free().stream()
                .filter(field -> setByTotal.contains(field)
                        && !elsewhere.contains(field)
                        && !plan.by().contains(field))
                .toList();
    }

    /** Without lines, the table has only what totals can fill, after the fields that name their groups. */
    private List<Body.Column> columns() {
        if (!(report.body() instanceof Body.Listing listing)) {
            return List.of();
        }
        List<Body.Column> all = new ArrayList<>(listing.columns());
        report.totals().stream()
                .filter(field -> columnOf(all, field.variable()) == RowShape.NO_COLUMN)
                .forEach(field -> all.add(Body.Column.plain(field)));
        if (plan.level() == 0) {
            return all;
        }
        Stream<Body.Column> names = plan.groupNames().stream()
                .filter(name -> !setByTotal.contains(name.variable()))
                .map(name -> all.stream()
                        .filter(column -> column.field().variable().equals(name.variable()))
                        .findFirst()
                        .orElse(Body.Column.plain(name)));
        return Stream.concat(names, all.stream().filter(this::isOnTotals))
                .map(column -> new Body.Column(
                        column.field(), column.title(), column.format(), null, 1, column.zeroSuppress(), true))
                .toList();
    }

    private boolean isOnTotals(Body.Column column) {
        return plan.totalled().contains(column.field().variable())
                || setByTotal.contains(column.field().variable());
    }

    private int[] lineShapes() {
        if (report.body() instanceof Body.Letter letter) {
            return letter.versions().stream()
                    .mapToInt(text -> {
                        RowKinds.Draft draft = kinds.new Draft();
                        letter.fields().forEach(field -> draft.data(field, RowShape.NO_COLUMN));
                        return draft.add(RowShape.Role.LETTER, 0, 0, draft.caption(text), true);
                    })
                    .toArray();
        }
        RowKinds.Draft draft = kinds.new Draft();
        IntStream.range(0, ((Body.Listing) report.body()).columns().size())
                .forEach(column -> draft.data(columns.get(column).field(), column));
        return new int[] {draft.add(RowShape.Role.LINE, 0, 0, Caption.NONE, false)};
    }

    private int groupStart(int level) {
        if (level <= plan.level() || level == report.grandLevel()) {
            return NONE;
        }
        Report.Level definition = report.levels().get(level - 1);
        RowKinds.Draft draft = kinds.new Draft();
        return definition.heading() == null && !definition.newPage()
                ? NONE
                : draft.add(
                        RowShape.Role.GROUP_START, level, 0, draft.caption(definition.heading()), definition.newPage());
    }

    private int bookmark(int level) {
        Report.Level definition = report.levels().get(level - 1);
        RowKinds.Draft draft = kinds.new Draft();
        Template heading = definition.heading();
        return draft.add(
                RowShape.Role.BOOKMARK,
                level,
                0,
                heading == null || heading.fields().isEmpty()
                        ? groupName(List.of(), definition.by(), draft)
                        : draft.caption(heading),
                false);
    }

    private int partStart(Report.Burst burst) {
        RowKinds.Draft draft = kinds.new Draft();
        Stream.ofNullable(burst.to()).forEach(to -> draft.data(to, RowShape.NO_COLUMN));
        return draft.add(RowShape.Role.PART_START, burst.level(), 0, draft.caption(burst.name()), false);
    }

    /** It has the address again if a later line than the first can be the one that gives it. */
    private int partEnd(Report.Burst burst) {
        RowKinds.Draft draft = kinds.new Draft();
        if (burst.to() != null && plan.addressOrigin().isPresent()) {
            draft.data(burst.to(), RowShape.NO_COLUMN);
        }
        return draft.add(RowShape.Role.PART_END, burst.level(), 0, Caption.NONE, false);
    }

    private int groupEnd(int level) {
        boolean grand = level == report.grandLevel();
        boolean asLine = level == plan.level() && !grand;
        if (level == 0 || level < plan.level()) {
            return NONE;
        }
        RowKinds.Draft draft = kinds.new Draft();
        Template text = grand ? null : report.levels().get(level - 1).totalText();
        if (!asLine && text == null && columns.stream().noneMatch(this::isOnTotals)) {
            return grand ? NONE : draft.add(RowShape.Role.GROUP_END, level, 0, Caption.NONE, false);
        }
        for (int outer = report.levels().size(); outer >= level; outer--) {
            report.levels().get(outer - 1).by().forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        }
        report.totals().forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        for (int column = 0; column < columns.size(); column++) {
            Reference field = columns.get(column).field();
            if (setByTotal.contains(field.variable()) && !plan.totalled().contains(field.variable())) {
                draft.data(field, column);
            } else if (asLine || plan.totalled().contains(field.variable())) {
                draft.pageOnly(field.variable(), column);
            }
        }
        if (asLine) {
            return draft.add(RowShape.Role.LINE, level, 0, Caption.NONE, false);
        }
        Caption label = grand
                ? new Caption(List.of(phrase(Language.Phrase.GRAND_TOTAL)))
                : text != null
                        ? draft.caption(text)
                        : groupName(
                                List.of(phrase(Language.Phrase.TOTAL)),
                                report.levels().get(level - 1).by(),
                                draft);
        return draft.add(grand ? RowShape.Role.GRAND_TOTAL : RowShape.Role.TOTAL, level, 0, label, false);
    }

    private Caption groupName(List<Caption.Part> before, List<Reference> by, RowKinds.Draft draft) {
        List<Caption.Part> parts = new ArrayList<>(before);
        for (Reference field : by) {
            Variable variable = field.variable();
            // A bare number would not say what it numbers.
            parts.add(new Caption.Literal((parts.size() > 1 ? ", " : " ")
                    + (variable.type() == ValueType.NUMBER ? Glyphs.printable(variable.title()) + " " : "")));
            parts.add(draft.place(variable, variable.format(), false, language.text(Language.Phrase.BLANK)));
        }
        return new Caption(parts);
    }

    private void addSummary(Report.GroupTotal definition) {
        int table = tables.size();
        List<Reference> fields = Stream.concat(definition.by().stream(), definition.totals().stream())
                .toList();
        tables.add(table(fields.stream().map(Body.Column::plain).toList()));
        String title = language.text(Language.Phrase.SUMMARY) + " "
                + definition.by().stream()
                        .map(field -> field.variable().title())
                        .collect(joining(", "));
        RowKinds.Draft line = kinds.new Draft();
        RowKinds.Draft total = kinds.new Draft();
        IntStream.range(0, fields.size()).forEach(column -> line.data(fields.get(column), column));
        IntStream.range(definition.by().size(), fields.size())
                .forEach(column -> total.data(fields.get(column), column));
        summaries.add(new Summary(
                definition,
                kinds.new Draft()
                        .add(
                                RowShape.Role.TABLE_START,
                                0,
                                table,
                                new Caption(List.of(new Caption.Literal(title))),
                                false),
                line.add(RowShape.Role.LINE, 0, table, Caption.NONE, false),
                total.add(
                        RowShape.Role.GRAND_TOTAL,
                        0,
                        table,
                        new Caption(List.of(phrase(Language.Phrase.TOTAL))),
                        false)));
    }

    private Caption.Literal phrase(Language.Phrase phrase) {
        return new Caption.Literal(language.text(phrase));
    }

    private static Table table(List<Body.Column> columns) {
        return new Table(columns.stream()
                .map(column -> new Table.Column(
                        column.title(),
                        column.format(),
                        column.at() == null ? Table.FOLLOWS : column.at(),
                        column.line(),
                        column.zeroSuppress(),
                        column.repeat()))
                .toList());
    }

    private static int columnOf(List<Body.Column> columns, Variable variable) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).field().variable().equals(variable))
                .findFirst()
                .orElse(RowShape.NO_COLUMN);
    }
}

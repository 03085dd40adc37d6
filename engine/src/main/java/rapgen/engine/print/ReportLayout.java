package rapgen.engine.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.system.Language;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Body;
import rapgen.definition.report.Extract;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.designer.drafts.Draft;
import rapgen.engine.aggregate.AcrossColumns;
import rapgen.engine.plan.GroupFields;
import rapgen.engine.plan.Plan;
import rapgen.spool.file.SpoolWriter;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.Values;

/** The layout of a run's spool file, and the index of each shape in it. {@link #NONE} stands for a row that is not printed. */
final class ReportLayout {
    static final int NONE = -1;

    private final Plan plan;
    private final Report report;
    private final Language language;
    private final RowKinds kinds = new RowKinds();
    private final List<Table> tables = new ArrayList<>();
    private final List<List<Integer>> sums = new ArrayList<>();
    private final MainTable main;
    private final Layout layout;

    final RowMarks marks;

    /** One for a list; one for each version of a letter. */
    final int[] lines;

    /** By level, and then by the set of levels whose open group is their rest: bit 0 stands for the first in {@link RestGroups#levels}. */
    private final GroupShapes[][] groups;

    private final int[] restMarks;

    /** The level whose groups are the parts of a burst, or {@link #NONE}. */
    final int burstLevel;

    final int extract;
    final int partEnd;
    final List<Summary> summaries = new ArrayList<>();
    final int pageValues;
    final int noRecords;
    final int closing;

    /** The shapes of a summary table. */
    record Summary(Report.GroupTotal definition, int start, int line, int total) {}

    ReportLayout(Plan plan, StartParameters start, List<AcrossColumns.Column> across) {
        this.plan = plan;
        this.report = plan.report();
        this.language = report.system().language();
        this.main = new MainTable(plan, across);
        this.marks = new RowMarks(plan, main);
        tables.add(table(main.columns()));
        sums.add(main.sums());
        boolean prints = plan.prints();
        this.lines = plan.level() == 0 ? lineShapes() : new int[0];
        this.restMarks = plan.slots().of(plan.rest().marks());
        this.groups = IntStream.rangeClosed(0, report.grandLevel())
                .mapToObj(this::groupShapes)
                .toArray(GroupShapes[][]::new);
        this.burstLevel = plan.burst().map(Report.Burst::level).orElse(NONE);
        this.extract = plan.extract().isEmpty()
                ? NONE
                : kinds.new Draft()
                        .pageOnly(Extract.RECORD, RowShape.NO_COLUMN)
                        .add(RowShape.Role.EXTRACT, 0, 0, Caption.NONE, false);
        addCarryForward();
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
        RowKinds.Draft page = pageValuesDraft();
        Caption heading = report.texts().heading() == null && report.body() instanceof Body.Listing
                ? PageHeading.usual(plan, start)
                : page.caption(report.texts().heading());
        Caption footing = page.caption(report.texts().footing());
        Caption address = page.caption(report.texts().address());
        this.pageValues = page.add(RowShape.Role.PAGE_VALUES, 0, 0, Caption.NONE, false);
        this.layout = new Layout(
                report.name(),
                language,
                report.defaults().pageLength(),
                plan.level(),
                List.copyOf(tables),
                kinds.shapes(),
                heading,
                footing,
                pageRules(),
                new Extras(
                        address,
                        marks.described(),
                        main.charts(),
                        main.barcodes(),
                        new Extras.Legend(kinds.titles(), List.copyOf(sums))));
    }

    SpoolWriter open(Path file) throws IOException {
        return new SpoolWriter(file, layout, kinds.slots(plan.slots()));
    }

    List<Variable> variablesOf(int shape) {
        return kinds.variablesOf(shape);
    }

    List<Variable> totalOnly() {
        return GroupFields.totalOnly(report);
    }

    /** The shapes for a level's open group. */
    GroupShapes group(int level, Values values) {
        int rests = 0;
        for (int bit = 0; bit < restMarks.length; bit++) {
            rests |= (int) values.get(restMarks[bit]) << bit;
        }
        return groups[level][rests];
    }

    private GroupShapes[] groupShapes(int level) {
        List<Integer> all = plan.rest().levels();
        Map<List<Integer>, GroupShapes> made = new HashMap<>();
        return IntStream.range(0, 1 << all.size())
                .mapToObj(bits -> all.stream()
                        .filter(rest -> level > 0 && rest >= level && (bits & (1 << all.indexOf(rest))) != 0)
                        .toList())
                .map(rests ->
                        made.computeIfAbsent(rests, unused -> new GroupShapes(plan, main, marks, kinds, level, rests)))
                .toArray(GroupShapes[]::new);
    }

    /** The level that has a key, if its groups are printed with their rows. */
    private int levelWith(Predicate<Report.Level> key) {
        return IntStream.rangeClosed(plan.level() + 1, report.levels().size())
                .filter(level -> key.test(report.levels().get(level - 1)))
                .findFirst()
                .orElse(PageRules.NONE);
    }

    private PageRules pageRules() {
        Body.Labels labels = report.body() instanceof Body.Letter letter ? letter.labels() : null;
        return new PageRules(
                main.keyColumns(),
                levelWith(Report.Level::restartsPages),
                labels == null
                        ? PageRules.Labels.ONE_TO_A_PAGE
                        : new PageRules.Labels(labels.across(), labels.down(), labels.width(), labels.height()));
    }

    /** The fields of heading and address get their keys, unless the rows show them. */
    private RowKinds.Draft pageValuesDraft() {
        RowKinds.Draft draft = kinds.new Draft();
        Set<Variable> shown = new HashSet<>(plan.by());
        report.body().fields().stream()
                .map(Reference::variable)
                .filter(field -> plan.level() == 0)
                .forEach(shown::add);
        Stream.of(report.texts().address(), report.texts().heading())
                .filter(Objects::nonNull)
                .flatMap(text -> text.parts().stream())
                .flatMap(part -> part instanceof Template.Slot slot ? Stream.of(slot.field()) : Stream.empty())
                .filter(field -> !field.variable().owner().equals(Variable.RUN)
                        && !main.shows(field.variable())
                        && shown.add(field.variable()))
                .forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        return draft;
    }

    /** The pages add up what they show, so only sums that stand on each line are carried. */
    private void addCarryForward() {
        int level = report.lines().carriedForward() ? report.grandLevel() : levelWith(Report.Level::carriesForward);
        if (level <= plan.level()) {
            return;
        }
        for (boolean atFoot : List.of(true, false)) {
            RowKinds.Draft draft = kinds.new Draft();
            for (int column = 0; column < main.columns().size(); column++) {
                Body.Column each = main.columns().get(column);
                if (plan.summed().contains(each.field().variable())
                        && (plan.level() > 0 || report.body().fields().contains(each.field()))) {
                    draft.pageOnly(each.field().variable(), column);
                }
            }
            draft.add(
                    atFoot ? RowShape.Role.CARRIED_FORWARD : RowShape.Role.BROUGHT_FORWARD,
                    level,
                    0,
                    new Caption(List.of(
                            phrase(atFoot ? Language.Phrase.CARRIED_FORWARD : Language.Phrase.BROUGHT_FORWARD))),
                    false);
        }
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
        List<Body.Column> columns = main.columns();
        IntStream.range(0, columns.size())
                .filter(column -> !main.isAcross(columns.get(column)))
                .limit(((Body.Listing) report.body()).columns().size())
                .forEach(column -> draft.data(columns.get(column).field(), column));
        marks.addTo(draft, 0);
        return new int[] {draft.add(RowShape.Role.LINE, 0, 0, Caption.NONE, false)};
    }

    /** It has the address again if a later line than the first can be the one that gives it. */
    private int partEnd(Report.Burst burst) {
        RowKinds.Draft draft = kinds.new Draft();
        if (burst.to() != null && plan.addressOrigin().isPresent()) {
            draft.data(burst.to(), RowShape.NO_COLUMN);
        }
        return draft.add(RowShape.Role.PART_END, burst.level(), 0, Caption.NONE, false);
    }

    private void addSummary(Report.GroupTotal definition) {
        int table = tables.size();
        List<Reference> fields = Stream.concat(definition.by().stream(), Aggregate.fields(definition.totals()).stream())
                .toList();
        tables.add(table(fields.stream().map(Body.Column::plain).toList()));
        int keys = definition.by().size();
        sums.add(IntStream.range(keys, fields.size())
                .filter(column -> definition.totals().get(column - keys).isAdditive())
                .boxed()
                .toList());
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
}

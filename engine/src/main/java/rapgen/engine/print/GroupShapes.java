package rapgen.engine.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.Language;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Body;
import rapgen.definition.report.Report;
import rapgen.designer.drafts.Draft;
import rapgen.engine.plan.Plan;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.RowShape;
import rapgen.text.Glyphs;

/** The shapes of the rows around one level's groups. {@link ReportLayout#NONE} stands for a row that is not printed. */
final class GroupShapes {

    private static final int NONE = ReportLayout.NONE;

    final int partStart;
    final int bookmark;
    final int start;
    final int end;
    final int closing;

    private final Plan plan;
    private final Report report;
    private final MainTable table;
    private final RowMarks marks;
    private final RowKinds kinds;
    private final int level;
    private final Map<Variable, Variable> standIns = new HashMap<>();

    /** The group's own key, if it is a rest. */
    private final @Nullable String rest;

    /** @param rests the levels, from this one outwards, whose open group is their rest */
    GroupShapes(Plan plan, MainTable table, RowMarks marks, RowKinds kinds, int level, List<Integer> rests) {
        this.plan = plan;
        this.report = plan.report();
        this.table = table;
        this.marks = marks;
        this.kinds = kinds;
        this.level = level;
        rests.forEach(each -> standIns.putAll(plan.rest().standIns(each)));
        this.rest = rests.contains(level) ? plan.rest().text(level) : null;
        boolean aroundRows = plan.prints() && level > plan.level() && level < report.grandLevel();
        this.start = aroundRows ? start() : NONE;
        this.end = plan.prints() ? end() : NONE;
        this.bookmark = aroundRows ? bookmark() : NONE;
        this.closing = aroundRows ? closing() : NONE;
        this.partStart = plan.burst()
                .filter(burst -> burst.level() == level)
                .map(this::partStart)
                .orElse(NONE);
    }

    private Report.Level definition() {
        return report.levels().get(level - 1);
    }

    private RowKinds.Draft draft() {
        return kinds.new Draft(standIns);
    }

    private int start() {
        RowKinds.Draft draft = draft();
        Template heading = definition().heading();
        return heading == null && !definition().newPage()
                ? NONE
                : draft.add(
                        RowShape.Role.GROUP_START,
                        level,
                        0,
                        heading != null && rest != null ? literal(rest) : draft.caption(heading),
                        definition().newPage());
    }

    private int bookmark() {
        RowKinds.Draft draft = draft();
        definition().by().stream()
                .filter(field -> !table.shows(field.variable()))
                .forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        Template heading = definition().heading();
        return draft.add(
                RowShape.Role.BOOKMARK,
                level,
                0,
                heading == null || heading.fields().isEmpty() || rest != null
                        ? name(List.of(), draft)
                        : draft.caption(heading),
                false);
    }

    private int closing() {
        RowKinds.Draft draft = draft();
        Template text = definition().closing();
        return text == null ? NONE : draft.add(RowShape.Role.NOTE, level, 0, draft.caption(text), false);
    }

    private int partStart(Report.Burst burst) {
        RowKinds.Draft draft = draft();
        Stream.ofNullable(burst.to()).forEach(to -> draft.data(to, RowShape.NO_COLUMN));
        return draft.add(RowShape.Role.PART_START, level, 0, draft.caption(burst.name()), false);
    }

    private int end() {
        boolean grand = level == report.grandLevel();
        boolean asLine = level == plan.level() && !grand;
        if (level == 0 || level < plan.level() || (grand && !report.totals().grand())) {
            return NONE;
        }
        RowKinds.Draft draft = draft();
        Template text = grand ? null : definition().totalText();
        List<Body.Column> columns = table.columns();
        if (!asLine && text == null && columns.stream().noneMatch(table::isOnTotals)) {
            return grand ? NONE : draft.add(RowShape.Role.GROUP_END, level, 0, Caption.NONE, false);
        }
        columns.stream()
                .map(Body.Column::field)
                .filter(field -> !grand && field.variable().equals(SpecialField.RANK.variable()))
                .forEach(rank -> draft.data(rank, RowShape.NO_COLUMN));
        for (int outer = report.levels().size(); outer >= level; outer--) {
            report.levels().get(outer - 1).by().forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        }
        table.totals().forEach(field -> draft.data(field, RowShape.NO_COLUMN));
        for (int column = 0; column < columns.size(); column++) {
            Reference field = columns.get(column).field();
            if (table.isWorkedOutOnTotals(columns.get(column))) {
                draft.data(field, column);
            } else if (asLine || table.holdsTotal(columns.get(column))) {
                draft.pageOnly(field.variable(), column);
            }
        }
        marks.addTo(draft, level);
        if (asLine) {
            return draft.add(RowShape.Role.LINE, level, 0, Caption.NONE, false);
        }
        Language language = report.system().language();
        Caption label = grand
                ? literal(language.text(Language.Phrase.GRAND_TOTAL))
                : text != null
                        ? draft.caption(text)
                        : name(List.of(new Caption.Literal(language.text(Language.Phrase.TOTAL))), draft);
        return draft.add(grand ? RowShape.Role.GRAND_TOTAL : RowShape.Role.TOTAL, level, 0, label, false);
    }

    private Caption name(List<Caption.Part> before, RowKinds.Draft draft) {
        List<Caption.Part> parts = new ArrayList<>(before);
        if (rest != null) {
            parts.add(new Caption.Literal(" " + rest));
            return new Caption(parts);
        }
        for (Reference field : definition().by()) {
            Variable variable = field.variable();
            // A bare number would not say what it numbers.
            parts.add(new Caption.Literal((parts.size() > 1 ? ", " : " ")
                    + (variable.type() == ValueType.NUMBER ? Glyphs.printable(variable.title()) + " " : "")));
            parts.add(draft.place(
                    variable,
                    variable.format(),
                    false,
                    report.system().language().text(Language.Phrase.BLANK)));
        }
        return new Caption(parts);
    }

    private static Caption literal(String text) {
        return new Caption(List.of(new Caption.Literal(text)));
    }
}

package rapgen.engine.print;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.ReadAhead;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.report.Body;
import rapgen.engine.aggregate.Accumulator;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.NumberCode;
import rapgen.engine.calc.Slots;
import rapgen.engine.plan.Plan;
import rapgen.engine.source.fixed.ExtractEncoder;
import rapgen.problem.RunFailure;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Turns the walk's lines and groups into the rows of the spool file. */
final class RowEmitter implements GroupWalk.Listener {
    private static final Accumulator NO_OTHERS = Accumulator.all(List.of());

    private final ReportLayout layout;
    private final SpoolWriter spool;
    private final Values values;
    private final TotalsAhead totalsAhead;
    private final List<SummaryTable> summaries;
    private final TotalRow totalRow;

    /** By level: the totals that are not plain sums. Null if there are none. */
    private final Accumulator @Nullable [] others;

    /** By level: what sets the marks of a row's highlights. */
    private final @Nullable Runnable[] markers;

    private final @Nullable ExtractEncoder extract;
    private final int lowestLevel;

    /** FAIL and WARN in the section {@code total} check every group, also those whose total is not printed. */
    private final boolean checksTotals;

    private final LeadingSpaces spaces;
    private final @Nullable NumberCode version;
    /** Whether a line's cells are the sorted row, or its carried part, unchanged. They then need no coding again. */
    private final boolean lineIsRow;

    private final boolean lineIsCarried;
    private final RowCodec blankOnLines;
    private final RowCodec pageFields;

    private final PartAddress address;

    private final Values onPage;
    private long lines;
    private boolean anyLine;
    private boolean anyPageValues;

    RowEmitter(
            Plan plan,
            ReportLayout layout,
            SpoolWriter spool,
            CalcCompiler compiler,
            Runnable totalSection,
            Accumulator @Nullable [] others,
            TotalsAhead totalsAhead,
            List<SummaryTable> summaries) {
        Slots slots = plan.slots();
        DataFlow total = DataFlow.of(plan.report().calc().total());
        this.layout = layout;
        this.spool = spool;
        this.values = compiler.values();
        this.totalsAhead = totalsAhead;
        this.summaries = summaries;
        this.totalRow = new TotalRow(plan, values, totalSection);
        this.others = others;
        this.markers = IntStream.rangeClosed(0, plan.report().grandLevel())
                .mapToObj(level -> layout.marks.marker(level, compiler))
                .toArray(Runnable[]::new);
        this.extract = plan.extract()
                .map(definition ->
                        new ExtractEncoder(definition, plan.report().system().centuryFrom(), slots, values))
                .orElse(null);
        this.lowestLevel = plan.level();
        this.checksTotals = total.complains();
        this.spaces = new LeadingSpaces(plan.by(), slots);
        this.version = plan.report().body() instanceof Body.Letter letter && letter.version() != null
                ? compiler.in("the letter's version").number(letter.version())
                : null;
        boolean unchanged = version == null
                && layout.lines.length > 0
                && plan.report().calc().line().isEmpty();
        this.lineIsRow = unchanged
                && layout.variablesOf(layout.lines[0])
                        .equals(Stream.concat(plan.groupKey().stream(), plan.carried().stream())
                                .toList());
        this.lineIsCarried = unchanged && layout.variablesOf(layout.lines[0]).equals(plan.carried());
        this.blankOnLines = slots.codec(layout.totalOnly());
        this.pageFields = slots.codec(layout.variablesOf(layout.pageValues));
        this.address = new PartAddress(plan, values);

        this.onPage = slots.newValues();
        blankOnLines.setEmpty(values);
    }

    @Override
    public void groupStart(int level) throws IOException {
        totalsAhead.groupStart(level, values);
    }

    @Override
    public void line(int newLevels, GroupWalk walk, ReadAhead row, int carriedFrom) throws IOException {
        anyLine = true;
        if (newLevels > 0) {
            spaces.groupStarts(values);
        }
        notePageValues();
        for (int level = newLevels; level >= 1; level--) {
            GroupShapes shapes = layout.group(level, values);
            walk.showRank(level);
            startPart(level);
            emit(shapes.bookmark);
            emit(shapes.start);
            walk.showRankOfLine();
        }
        if (layout.lines.length > 0) {
            startPart(0);
            if (lineIsRow || lineIsCarried) {
                spool.addCoded(layout.lines[0], values, row.bytes(), lineIsRow ? row.from() : carriedFrom, row.to());
            } else {
                mark(0);
                spool.add(layout.lines[version == null ? 0 : chosen(version)], values);
            }
            addToExtract();
            endPart(0);
        }
        for (int level = 1; others != null && level < others.length; level++) {
            others[level].add();
        }
        if (layout.burstLevel > 0) {
            address.takeLine();
        }
        for (int i = 0; i < summaries.size(); i++) {
            summaries.get(i).addLine();
        }
    }

    @Override
    public void groupEnd(int level, Sums group) throws IOException {
        if (!anyLine) {
            notePageValues();
            emit(layout.noRecords);
        }
        GroupShapes shapes = layout.group(level, values);
        if (checksTotals || shapes.end != ReportLayout.NONE) {
            total(level, group, shapes);
        }
        if (others != null) {
            others[level].clear();
        }
        lines = group.count();
        if (anyLine) {
            endPart(level);
        }
    }

    /** A part is read without the rows before it, so it has the page's values again. */
    private void startPart(int level) throws IOException {
        if (level == layout.burstLevel) {
            address.startPart();
            address.write(spool, layout.group(level, values).partStart);
            emit(layout.pageValues);
        }
    }

    private void endPart(int level) throws IOException {
        if (level == layout.burstLevel) {
            address.write(spool, layout.partEnd);
        }
    }

    private void total(int level, Sums group, GroupShapes shapes) throws IOException {
        totalRow.enter(level, group, others == null ? NO_OTHERS : others[level]);
        mark(level);
        emit(shapes.end);
        if (level == lowestLevel && anyLine) {
            addToExtract();
        }
        emit(shapes.closing);
        totalRow.leave();
    }

    private void mark(int level) {
        Runnable marker = markers[level];
        if (marker != null) {
            marker.run();
        }
    }

    private void addToExtract() throws IOException {
        if (extract != null) {
            extract.encode();
            emit(layout.extract);
        }
    }

    /** Tells the spool file when a field of the page heading or footing has changed. */
    void notePageValues() throws IOException {
        if (!anyPageValues || !pageFields.same(values, onPage)) {
            anyPageValues = true;
            pageFields.copy(values, onPage);
            emit(layout.pageValues);
        }
    }

    /** How many lines there were, once the walk has ended. */
    long lines() {
        return lines;
    }

    LeadingSpaces spaces() {
        return spaces;
    }

    void emit(int shape) throws IOException {
        if (shape != ReportLayout.NONE) {
            spool.add(shape, values);
        }
    }

    private int chosen(NumberCode code) {
        BigDecimal number = code.exact(0);
        if (number.signum() <= 0 || number.compareTo(BigDecimal.valueOf(layout.lines.length)) > 0) {
            throw new RunFailure("a record asks for version " + number + " of the letter, which has versions 1 to "
                    + layout.lines.length + ". Mend \"version\", or leave such records out with \"select\".");
        }
        return number.intValue() - 1;
    }
}

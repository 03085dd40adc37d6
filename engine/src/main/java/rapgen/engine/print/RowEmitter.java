package rapgen.engine.print;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.ReadAhead;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.report.Body;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.NumberCode;
import rapgen.engine.calc.Slots;
import rapgen.engine.plan.Plan;
import rapgen.problem.RunFailure;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Turns the walk's lines and groups into the rows of the spool file. */
final class RowEmitter implements GroupWalk.Listener {
    private final ReportLayout layout;
    private final SpoolWriter spool;
    private final Values values;
    private final TotalsAhead totalsAhead;
    private final List<SummaryTable> summaries;
    private final Runnable totalSection;

    /** FAIL and WARN in the section {@code total} check every group, also those whose total is not printed. */
    private final boolean checksTotals;

    private final LeadingSpaces spaces;
    private final @Nullable NumberCode version;
    /** Whether a line's cells are the sorted row, or its carried part, unchanged. They then need no coding again. */
    private final boolean lineIsRow;

    private final boolean lineIsCarried;
    private final int totalled;
    private final int countSlot;
    private final int levelSlot;
    /** What a total row changes, and gets back afterwards. */
    private final RowCodec borrowed;
    /** What is blank on a total row unless the section sets it. */
    private final RowCodec blankOnTotals;

    private final RowCodec blankOnLines;
    private final RowCodec pageFields;

    private final PartAddress address;
    private final Values kept;
    private final Values onPage;
    private boolean anyLine;
    private boolean anyPageValues;

    RowEmitter(
            Plan plan,
            ReportLayout layout,
            SpoolWriter spool,
            CalcCompiler compiler,
            Runnable totalSection,
            TotalsAhead totalsAhead,
            List<SummaryTable> summaries) {
        Slots slots = plan.slots();
        DataFlow total = DataFlow.of(plan.report().calc().total());
        this.layout = layout;
        this.spool = spool;
        this.values = compiler.values();
        this.totalsAhead = totalsAhead;
        this.summaries = summaries;
        this.totalSection = totalSection;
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
                        .equals(Stream.concat(plan.by().stream(), plan.carried().stream())
                                .toList());
        this.lineIsCarried = unchanged && layout.variablesOf(layout.lines[0]).equals(plan.carried());
        this.totalled = plan.totalled().size();
        this.countSlot = slots.of(SpecialField.COUNT.variable());
        this.levelSlot = slots.of(SpecialField.LEVEL.variable());
        this.borrowed = slots.codec(Stream.concat(plan.totalled().stream(), total.assigned().stream())
                .distinct()
                .toList());
        this.blankOnTotals = slots.codec(total.assigned().stream()
                .filter(field -> !total.inherited().contains(field)
                        && !plan.totalled().contains(field)
                        && !plan.by().contains(field))
                .toList());
        this.blankOnLines = slots.codec(layout.totalOnly());
        this.pageFields = slots.codec(layout.variablesOf(layout.pageValues));
        this.address = new PartAddress(plan, values);
        this.kept = slots.newValues();
        this.onPage = slots.newValues();
        blankOnLines.setEmpty(values);
    }

    @Override
    public void groupStart(int level) throws IOException {
        totalsAhead.groupStart(level, values);
    }

    @Override
    public void line(int newLevels, ReadAhead row, int carriedFrom) throws IOException {
        anyLine = true;
        if (newLevels > 0) {
            spaces.groupStarts(values);
        }
        notePageValues();
        for (int level = newLevels; level >= 1; level--) {
            startPart(level);
            emit(layout.bookmarks[level]);
            emit(layout.groupStarts[level]);
        }
        if (layout.lines.length > 0) {
            startPart(0);
            if (lineIsRow || lineIsCarried) {
                spool.addCoded(layout.lines[0], values, row.bytes(), lineIsRow ? row.from() : carriedFrom, row.to());
            } else {
                spool.add(layout.lines[version == null ? 0 : chosen(version)], values);
            }
            endPart(0);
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
        if (checksTotals || layout.groupEnds[level] != ReportLayout.NONE) {
            total(level, group);
        }
        if (anyLine) {
            endPart(level);
        }
    }

    /** A part is read without the rows before it, so it has the page's values again. */
    private void startPart(int level) throws IOException {
        if (level == layout.burstLevel) {
            address.startPart();
            address.write(spool, layout.partStart);
            emit(layout.pageValues);
        }
    }

    private void endPart(int level) throws IOException {
        if (level == layout.burstLevel) {
            address.write(spool, layout.partEnd);
        }
    }

    private void total(int level, Sums group) throws IOException {
        borrowed.copy(values, kept);
        blankOnTotals.setEmpty(values);
        group.replace(totalled, values);
        values.set(countSlot, group.count());
        values.set(levelSlot, level);
        totalSection.run();
        emit(layout.groupEnds[level]);
        borrowed.copy(kept, values);
    }

    /** Tells the spool file when a field of the page heading or footing has changed. */
    void notePageValues() throws IOException {
        if (!anyPageValues || !pageFields.same(values, onPage)) {
            anyPageValues = true;
            pageFields.copy(values, onPage);
            emit(layout.pageValues);
        }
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

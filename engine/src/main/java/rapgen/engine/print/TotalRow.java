package rapgen.engine.print;

import java.io.IOException;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.SpecialField;
import rapgen.engine.aggregate.Accumulator;
import rapgen.engine.calc.Slots;
import rapgen.engine.plan.Plan;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Puts a group's totals into the fields for as long as its total row needs them. */
final class TotalRow {

    private final Values values;
    private final Runnable totalSection;
    private final int summed;
    private final int countSlot;
    private final int levelSlot;

    /** What a total row changes, and gets back afterwards. */
    private final RowCodec borrowed;

    /** What is blank on a total row unless the section sets it. */
    private final RowCodec blank;

    private final Values kept;

    TotalRow(Plan plan, Values values, Runnable totalSection) {
        Slots slots = plan.slots();
        DataFlow total = DataFlow.of(plan.report().calc().total());
        this.values = values;
        this.totalSection = totalSection;
        this.summed = plan.summed().size();
        this.countSlot = slots.of(SpecialField.COUNT.variable());
        this.levelSlot = slots.of(SpecialField.LEVEL.variable());
        this.borrowed = slots.codec(Stream.concat(plan.totalled().stream(), total.assigned().stream())
                .distinct()
                .toList());
        this.blank = slots.codec(total.assigned().stream()
                .filter(field -> !total.inherited().contains(field)
                        && !plan.totalled().contains(field)
                        && !plan.by().contains(field))
                .toList());
        this.kept = slots.newValues();
    }

    void enter(int level, Sums sums, Accumulator others) throws IOException {
        borrowed.copy(values, kept);
        blank.setEmpty(values);
        sums.replace(summed, values);
        others.put();
        values.set(countSlot, sums.count());
        values.set(levelSlot, level);
        totalSection.run();
    }

    void leave() {
        borrowed.copy(kept, values);
    }
}

package rapgen.engine.print;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.report.Highlight;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.plan.Highlights;
import rapgen.engine.plan.Plan;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** The highlights that have something to mark in the main table. Each has a bit in {@link Highlight#MARKS}. */
final class RowMarks {
    private final Highlights planned;
    private final MainTable table;
    private final List<Highlight> highlights;

    RowMarks(Plan plan, MainTable table) {
        this.planned = plan.highlights();
        this.table = table;
        this.highlights = planned.applied().stream()
                .filter(highlight ->
                        highlight.fields().isEmpty() || !columns(highlight).isEmpty())
                .toList();
    }

    List<Extras.Highlight> described() {
        return highlights.stream()
                .map(highlight -> new Extras.Highlight(highlight.tone(), columns(highlight)))
                .toList();
    }

    /** Gives a level's row the cell for its marks, if it can have any. */
    void addTo(RowKinds.Draft draft, int level) {
        if (bitsAt(level).length > 0) {
            draft.pageOnly(Highlight.MARKS, RowShape.MARKS);
        }
    }

    /** What tests the current row of a level and sets its marks; null if nothing is tested. */
    @Nullable
    Runnable marker(int level, CalcCompiler compiler) {
        int[] bits = bitsAt(level);
        if (bits.length == 0) {
            return null;
        }
        BooleanSupplier[] conditions = Arrays.stream(bits)
                .mapToObj(bit ->
                        compiler.in("a highlight").condition(highlights.get(bit).when()))
                .toArray(BooleanSupplier[]::new);
        int slot = compiler.slots().of(Highlight.MARKS);
        Values values = compiler.values();
        return () -> {
            long marks = 0;
            for (int i = 0; i < bits.length; i++) {
                marks |= conditions[i].getAsBoolean() ? 1L << bits[i] : 0;
            }
            values.set(slot, marks);
        };
    }

    private int[] bitsAt(int level) {
        return IntStream.range(0, highlights.size())
                .filter(bit -> planned.levelOf(highlights.get(bit)) == level)
                .toArray();
    }

    private List<Integer> columns(Highlight highlight) {
        return table.columnsOf(
                column -> highlight.fields().contains(column.field().variable()));
    }
}

package rapgen.spool.chart;

import java.util.ArrayList;
import java.util.List;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** Gathers a report's charts from its rows. A level has one chart for each group of the level around it. */
public final class Charts {
    private final List<ChartGatherer> gatherers;

    public Charts(Layout layout) {
        this.gatherers = layout.extras().charts().stream()
                .map(chart -> new ChartGatherer(chart, layout))
                .toList();
    }

    /** Whether {@link #take} has a use for such rows. It may be given the others too. */
    public boolean wants(RowShape shape) {
        return !gatherers.isEmpty()
                && shape.table() == 0
                && shape.level() > 0
                && (shape.role() == RowShape.Role.TOTAL || shape.role() == RowShape.Role.LINE);
    }

    /** Takes the next row. If it is a group's total, this gives the charts of that group, which belong after it. */
    public List<ChartData> take(RowShape shape, Values values) {
        if (!wants(shape)) {
            return List.of();
        }
        List<ChartData> complete = new ArrayList<>();
        for (ChartGatherer gatherer : gatherers) {
            if (shape.level() == gatherer.level()) {
                gatherer.add(shape, values);
            } else if (shape.level() > gatherer.level()) {
                gatherer.drain().ifPresent(complete::add);
            }
        }
        return complete;
    }

    /** After the last row: the charts of the outermost level, which are about the whole report. */
    public List<ChartData> finish() {
        return gatherers.stream().flatMap(gatherer -> gatherer.drain().stream()).toList();
    }
}

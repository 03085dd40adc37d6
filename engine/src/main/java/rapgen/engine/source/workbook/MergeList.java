package rapgen.engine.source.workbook;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import rapgen.engine.source.workbook.SheetRow.Area;

/** The merged cells of an Excel sheet. It lists them after its rows, so they are gathered by reading it once before. */
final class MergeList {
    private final Queue<Area> waiting = new PriorityQueue<>(Comparator.comparingInt(Area::top));

    void add(Area merge) {
        if (merge.bottom() > merge.top()) {
            waiting.add(merge);
            Limit.MERGES.check(waiting.size());
        }
    }

    /** Rows come from the top. */
    SheetRow handTo(SheetRow row) {
        while (!waiting.isEmpty() && waiting.element().top() <= row.number()) {
            row.merges().add(waiting.remove());
        }
        return row;
    }
}

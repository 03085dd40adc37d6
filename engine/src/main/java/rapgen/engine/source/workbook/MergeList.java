package rapgen.engine.source.workbook;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import rapgen.engine.source.workbook.SheetRow.Area;

/** The merged cells of an Excel sheet. It lists them after its rows, so they are gathered by reading it once before. */
final class MergeList {
    private final Queue<Area> waiting = new PriorityQueue<>(Comparator.comparingInt(Area::top));

    /** Exports have several in every row, so each is packed: its row, then 16 bits each for its left and right column. */
    private long[] withinRows = new long[16];

    private int count;
    private int passed;
    private boolean sorted;

    void add(Area merge) {
        if (merge.bottom() > merge.top()) {
            waiting.add(merge);
            WorkbookLimit.MERGES.check(waiting.size());
        } else if (merge.right() > merge.left()) {
            WorkbookLimit.MERGES_WITHIN_ROWS.check(count + 1L);
            if (count == withinRows.length) {
                withinRows = Arrays.copyOf(withinRows, 2 * count);
            }
            withinRows[count++] = ((long) merge.top() << Integer.SIZE)
                    | ((long) WorkbookLimit.COLUMNS.cap(merge.left()) << Short.SIZE)
                    | WorkbookLimit.COLUMNS.cap(merge.right());
        }
    }

    /** Rows come from the top. */
    SheetRow handTo(SheetRow row) {
        while (!waiting.isEmpty() && waiting.element().top() <= row.number()) {
            row.merges().add(waiting.remove());
        }
        dropHidden(row);
        return row;
    }

    private void dropHidden(SheetRow row) {
        if (!sorted) {
            Arrays.sort(withinRows, 0, count);
            sorted = true;
        }
        for (int done = 0; passed < count && withinRows[passed] >> Integer.SIZE <= row.number(); passed++) {
            long merge = withinRows[passed];
            if (merge >> Integer.SIZE == row.number()) {
                int left = (char) (merge >> Short.SIZE);
                int right = (char) merge;
                for (done = Math.max(done, left + 1); done <= right && done < row.size(); done++) {
                    row.set(done, SheetValue.Text.EMPTY, false);
                }
            }
        }
    }
}

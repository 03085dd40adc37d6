package rapgen.engine.source.workbook;

import java.util.Map;
import java.util.TreeMap;
import rapgen.engine.source.workbook.SheetRow.Area;

/** Gives each row its part of the cells that are merged downwards. Whatever lies hidden under them is dropped. */
final class MergedCells {
    /** By their left columns. */
    private final Map<Integer, Open> open = new TreeMap<>();

    private record Open(Area merge, SheetValue top) {}

    /** Rows come from the top. */
    void fill(SheetRow row) {
        if (open.isEmpty() && row.merges().isEmpty()) {
            return;
        }
        open.values().removeIf(cell -> cell.merge().bottom() < row.number());
        for (Area merge : row.merges()) {
            if (merge.bottom() >= row.number()) {
                WorkbookLimit.COLUMNS.check(merge.left() + 1L);
                open.put(
                        merge.left(),
                        new Open(merge, merge.top() == row.number() ? row.value(merge.left()) : SheetValue.Text.EMPTY));
            }
        }
        int done = 0;
        for (Open cell : open.values()) {
            Area merge = cell.merge();
            for (done = Math.max(done, merge.left() + 1); done <= merge.right() && done < row.size(); done++) {
                row.set(done, SheetValue.Text.EMPTY, false);
            }
            if (merge.top() < row.number()) {
                row.set(merge.left(), new SheetValue.Merged(cell.top()), false);
            }
        }
    }
}

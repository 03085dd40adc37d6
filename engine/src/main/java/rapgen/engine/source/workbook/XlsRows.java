package rapgen.engine.source.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import rapgen.engine.environment.RunContext.Resources;
import rapgen.engine.source.workbook.XlsCells.Placed;

/** The rows of an xls sheet. They are streamed, unless their writer saved the cells in another order than by rows. */
final class XlsRows implements Workbook.Rows {
    private static final int BYTES_AROUND_CELL = 100;

    private final XlsCells cells;
    private final MergeList merges;
    private final boolean asksForCalculation;
    private final Queue<Placed> sorted;
    private @Nullable Placed next;

    /** Opens the sheet's records. */
    interface Opener {
        XlsRecords open() throws IOException;
    }

    XlsRows(Opener opener, ExcelBook book, Resources resources) throws IOException {
        boolean inOrder = true;
        try (XlsCells before = new XlsCells(opener.open(), book)) {
            int row = 0;
            for (Placed cell = before.next(); cell != null; cell = before.next()) {
                inOrder &= cell.row() >= row;
                row = cell.row();
            }
            this.merges = before.merges();
            this.asksForCalculation = before.asksForCalculation();
        }
        this.cells = new XlsCells(opener.open(), book);
        this.sorted = new ArrayDeque<>(inOrder ? List.of() : byRows(cells, resources));
        this.next = nextCell();
    }

    private static List<Placed> byRows(XlsCells cells, Resources resources) throws IOException {
        List<Placed> all = new ArrayList<>();
        long bytes = 0;
        for (Placed cell = cells.next(); cell != null; cell = cells.next()) {
            bytes += BYTES_AROUND_CELL + cell.value().length();
            WorkbookLimit.checkMemory(bytes, resources, "cells that are not saved row by row,");
            all.add(cell);
        }
        all.sort(Comparator.comparingInt(Placed::row));
        return all;
    }

    private @Nullable Placed nextCell() throws IOException {
        return sorted.isEmpty() ? cells.next() : sorted.poll();
    }

    @Override
    public @Nullable SheetRow next() throws IOException {
        if (next == null) {
            return null;
        }
        SheetRow row = new SheetRow(next.row());
        while (next != null && next.row() == row.number()) {
            row.set(next.column(), next.value(), next.formula());
            next = nextCell();
        }
        return merges.handTo(row);
    }

    @Override
    public boolean asksForCalculation() {
        return asksForCalculation;
    }

    @Override
    public void close() throws IOException {
        cells.close();
    }
}

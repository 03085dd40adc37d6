package rapgen.spool.typeset;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Values;

/** The values that a page's heading, address and footing show. */
final class PageValues {
    private final List<RowShape.Cell> cells;
    private final Values values;
    private final boolean ofNobody;

    /** Of the footing with these values, once it is known. */
    @Nullable
    Double footingHeight;

    /** Empty ones, for before any row has given them. */
    static PageValues of(Layout layout) {
        List<RowShape.Cell> cells = layout.pageCells();
        Values values = new Values(cells.size());
        for (int cell = 0; cell < cells.size(); cell++) {
            values.setEmpty(cell, cells.get(cell).format().type());
        }
        return new PageValues(cells, values, false);
    }

    private PageValues(List<RowShape.Cell> cells, Values values, boolean ofNobody) {
        this.cells = cells;
        this.values = values;
        this.ofNobody = ofNobody;
    }

    PageValues changedTo(Values fresh) {
        Values copy = new Values(cells.size());
        for (int cell = 0; cell < cells.size(); cell++) {
            copy.copy(cell, fresh, cell, cells.get(cell).format().type());
        }
        return new PageValues(cells, copy, false);
    }

    /** For the pages that total several addressees' documents, and must go to none of them. */
    PageValues forNobody(boolean nobody) {
        return nobody == ofNobody ? this : new PageValues(cells, values, nobody);
    }

    boolean isOfNobody() {
        return ofNobody;
    }

    Paragraphs.Filling filling(long page, long pages) {
        return new Paragraphs.Filling(cells, values, true, page, pages);
    }
}

package rapgen.spool.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The sums of the open group's lines, which end a page that the group leaves and start the next. */
public final class CarriedSums {
    /** Of the shape {@link #atFoot}, which {@link #atHead} follows. */
    public final int footIndex;

    public final RowShape atFoot;
    public final RowShape atHead;
    private final RowCodec codec;
    private final Values sums;
    private boolean anyLine;

    private CarriedSums(List<RowShape> shapes, int footIndex) {
        this.footIndex = footIndex;
        this.atFoot = shapes.get(footIndex);
        this.atHead = shapes.get(footIndex + 1);
        this.codec = atFoot.codec();
        this.sums = new Values(atFoot.cells().size());
    }

    /** Null if the report carries nothing forward. */
    public static @Nullable CarriedSums of(Layout layout) {
        int index = layout.shapes().stream().map(RowShape::role).toList().indexOf(RowShape.Role.CARRIED_FORWARD);
        return index < 0 ? null : new CarriedSums(layout.shapes(), index);
    }

    /** Takes a line or the end of a group, and says whether there are sums after it. */
    public boolean take(RowShape row, Values values) {
        if (endsWith(row)) {
            clear();
        } else if (row.role() == RowShape.Role.LINE) {
            anyLine = true;
            for (int sum = 0; sum < atFoot.cells().size(); sum++) {
                RowShape.Cell carried = atFoot.cells().get(sum);
                for (int cell = 0; cell < row.cells().size(); cell++) {
                    if (row.cells().get(cell).column() == carried.column()) {
                        sums.add(sum, values, cell, carried.format().decimals());
                    }
                }
            }
        }
        return anyLine;
    }

    public boolean endsWith(RowShape row) {
        return row.table() > 0
                || row.role() == RowShape.Role.GRAND_TOTAL
                || (row.role() != RowShape.Role.LINE && row.level() >= atFoot.level());
    }

    public void clear() {
        anyLine = false;
        codec.reset(sums);
    }

    /** Sums none of which is suppressed, so that their row is as high as it gets. */
    public Values sample() {
        Values ones = new Values(atFoot.cells().size());
        for (int sum = 0; sum < atFoot.cells().size(); sum++) {
            ones.set(sum, 1);
        }
        return ones;
    }

    public boolean hasLines() {
        return anyLine;
    }

    public Values sums() {
        return sums;
    }

    public Values copy() {
        Values copy = new Values(atFoot.cells().size());
        codec.copy(sums, copy);
        return copy;
    }
}

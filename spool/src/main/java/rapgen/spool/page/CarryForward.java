package rapgen.spool.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The sums of the open group's lines, which end a page that the group leaves and start the next. */
final class CarryForward {

    private final RowShape carried;
    private final Function<RowShape, RowPrinter> printers;
    private final RowShape brought;
    private final ValuePrinter labels;
    private final Values sums;
    private final int height;
    private boolean anyLine;

    CarryForward(Layout layout, Function<RowShape, RowPrinter> printers) {
        this.carried = withRole(layout, RowShape.Role.CARRIED_FORWARD);
        this.brought = withRole(layout, RowShape.Role.BROUGHT_FORWARD);
        this.printers = printers;
        this.labels = new ValuePrinter(layout.language());
        this.sums = new Values(carried.cells().size());
        this.height = draw(carried).count();
    }

    private static RowShape withRole(Layout layout, RowShape.Role role) {
        return layout.shapes().stream()
                .filter(shape -> shape.role() == role)
                .findFirst()
                .orElseThrow();
    }

    /** The lines that a page must keep free for it. */
    int height() {
        return height;
    }

    boolean hasLines() {
        return anyLine;
    }

    /** Adds a line that has been placed. */
    void add(RowShape line, Values values) {
        anyLine = true;
        for (int sum = 0; sum < carried.cells().size(); sum++) {
            for (int cell = 0; cell < line.cells().size(); cell++) {
                if (line.cells().get(cell).column() == carried.cells().get(sum).column()) {
                    sums.add(
                            sum, values, cell, carried.cells().get(sum).format().decimals());
                }
            }
        }
    }

    boolean endsAt(int level) {
        return level >= carried.level();
    }

    void clear() {
        anyLine = false;
        IntStream.range(0, carried.cells().size()).forEach(sum -> sums.set(sum, 0));
    }

    Lines carried() {
        return draw(carried);
    }

    Lines brought() {
        return draw(brought);
    }

    private Lines draw(RowShape shape) {
        Lines lines = new Lines();
        printers.apply(shape).total(sums, List.of(shape.label(sums, labels)), lines);
        return lines;
    }
}

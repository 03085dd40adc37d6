package rapgen.spool.page;

import java.util.List;
import rapgen.spool.layout.CarriedSums;
import rapgen.spool.layout.RowShape;
import rapgen.value.ValuePrinter;

/** Draws the sums that end a page and start the next. */
final class CarryForward {
    final CarriedSums sums;

    private final RowPrinter[] printers;
    private final ValuePrinter labels;
    private final int height;

    /** @param printers by shape */
    CarryForward(CarriedSums sums, RowPrinter[] printers, ValuePrinter labels) {
        this.sums = sums;
        this.printers = printers;
        this.labels = labels;
        this.height = carried().count();
    }

    /** The lines that a page must keep free for it. */
    int height() {
        return height;
    }

    boolean endsAt(int level) {
        return level >= sums.atFoot.level();
    }

    Lines carried() {
        return draw(sums.atFoot, printers[sums.footIndex]);
    }

    Lines brought() {
        return draw(sums.atHead, printers[sums.footIndex + 1]);
    }

    private Lines draw(RowShape shape, RowPrinter printer) {
        Lines lines = new Lines();
        printer.total(sums.sums(), List.of(shape.label(sums.sums(), labels)), lines);
        return lines;
    }
}

package rapgen.engine.source.spelling;

import rapgen.engine.source.Cell;
import rapgen.engine.source.Target;
import rapgen.spool.value.Values;

/** Points a slot at a cell's characters. */
public final class TextDecoder implements Runnable {
    private final Cell cell;
    private final Values values;
    private final int slot;
    private final Runnable doubt;
    private boolean doubted;

    /** {@code doubt} runs at the first value that {@link FloatedCodes#mayBeOne may be a floated code}. */
    TextDecoder(Cell cell, Target target, Runnable doubt) {
        this.cell = cell;
        this.values = target.values();
        this.slot = target.slot();
        this.doubt = doubt;
    }

    @Override
    public void run() {
        cell.locate();
        values.borrowText(slot, cell.bytes(), cell.from(), cell.to());
        if (!doubted && FloatedCodes.mayBeOne(cell)) {
            doubted = true;
            doubt.run();
        }
    }
}

package rapgen.engine.source.spelling;

import rapgen.engine.source.Cell;
import rapgen.spool.value.Values;

/** Points a slot at a cell's characters. */
public record TextDecoder(Cell cell, Values values, int slot) implements Runnable {
    @Override
    public void run() {
        cell.locate();
        values.borrowText(slot, cell.bytes(), cell.from(), cell.to());
    }
}

package rapgen.engine.source.spelling;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.BlockDecoder;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Values;

/** Points a slot at a cell's characters, composed, and notices codes that were taken for numbers on their way. */
final class TextDecoder implements BlockDecoder {
    private static final Pattern SHORTENED = Pattern.compile(" *+[1-9]([.,][0-9]{1,14})?E\\+[1-9][0-9]");

    private final Cell cell;
    private final FieldSlot target;
    private final Values values;
    private final int slot;
    private final Runnable floated;
    private final Consumer<String> shortened;
    private boolean sawFloated;
    private boolean sawShortened;

    /**
     * @param floated runs at the first value that {@link FloatedCodes#mayBeOne may be a floated code}
     * @param shortened takes the first value such as 4.00638E+12
     */
    TextDecoder(Cell cell, FieldSlot target, Runnable floated, Consumer<String> shortened) {
        this.cell = cell;
        this.target = target;
        this.values = target.values();
        this.slot = target.slot();
        this.floated = floated;
        this.shortened = shortened;
    }

    @Override
    public void run() {
        cell.locate();
        byte[] bytes = cell.bytes();
        int from = cell.from();
        int to = cell.to();
        if (Composed.isInDoubt(bytes, from, to)) {
            values.setText(slot, Composed.of(cell.text(), target.field()));
            return;
        }
        values.borrowText(slot, bytes, from, to);
        if (mayBeFloated(bytes, from, to)) {
            sawFloated = true;
            floated.run();
        }
        if (mayBeShortened(bytes, from, to) && SHORTENED.matcher(cell.text()).matches()) {
            sawShortened = true;
            shortened.accept(cell.text());
        }
    }

    @Override
    public boolean decodeAll(BlockColumn column) {
        if (!cell.locateAll(column)) {
            return false;
        }
        byte[] bytes = column.bytes();
        long[] cells = column.values();
        for (int i = 0; i < column.count(); i++) {
            long range = cells[i];
            if (range != BlockColumn.UNUSUAL && needsALook(bytes, Values.from(range), Values.to(range))) {
                cells[i] = BlockColumn.UNUSUAL;
            }
        }
        return true;
    }

    @Override
    public FieldSlot target() {
        return target;
    }

    private boolean needsALook(byte[] bytes, int from, int to) {
        return Composed.isInDoubt(bytes, from, to) || mayBeFloated(bytes, from, to) || mayBeShortened(bytes, from, to);
    }

    private boolean mayBeFloated(byte[] bytes, int from, int to) {
        return !sawFloated && FloatedCodes.mayBeOne(bytes, from, to);
    }

    private boolean mayBeShortened(byte[] bytes, int from, int to) {
        return !sawShortened && to - from >= 3 && bytes[to - 3] == '+';
    }
}

package rapgen.engine.source.spelling;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import rapgen.definition.file.Field;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Values;

/** Points a slot at a cell's characters, composed, and notices codes that were taken for numbers on their way. */
public final class TextDecoder implements Runnable {
    private static final Pattern SHORTENED = Pattern.compile(" *+[1-9]([.,][0-9]{1,14})?E\\+[1-9][0-9]");

    private final Cell cell;
    private final Field field;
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
        this.field = target.field();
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
            values.setText(slot, Composed.of(cell.text(), field));
            return;
        }
        values.borrowText(slot, bytes, from, to);
        if (to - from >= 3 && bytes[to - 1] <= '9') {
            lookAtCode();
        }
    }

    private void lookAtCode() {
        if (!sawFloated && FloatedCodes.mayBeOne(cell)) {
            sawFloated = true;
            floated.run();
        }
        if (!sawShortened
                && cell.bytes()[cell.to() - 3] == '+'
                && SHORTENED.matcher(cell.text()).matches()) {
            sawShortened = true;
            shortened.accept(cell.text());
        }
    }
}

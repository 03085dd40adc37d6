package rapgen.spool.page;

import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.format.ValueType;
import rapgen.text.Glyphs;
import rapgen.value.Scaled;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * Draws a row of one line by writing each value straight to its place in a blank line. It takes only numbers of up to
 * eight digits, dates and plain ASCII text, and leaves any other row to {@link RowPrinter}.
 */
final class QuickLine {
    private static final int MARGIN = ValuePrinter.SPACES_BEFORE;

    private final ValuePrinter printer;
    private final Place[] places;
    private final byte[] line;

    /** {@code from} and {@code to} are the positions that the value may take. */
    record Place(int cell, ValueType type, int from, int to, int decimals, boolean grouped) {}

    /** The places come from left to right. */
    QuickLine(List<Place> places, ValuePrinter printer) {
        this.printer = printer;
        this.places = places.toArray(Place[]::new);
        this.line = new byte
                [MARGIN + (places.isEmpty() ? 0 : places.get(places.size() - 1).to())];
    }

    /** Adds the line, or adds nothing and gives false. */
    boolean draw(Values values, Bytes out) {
        Arrays.fill(line, (byte) ' ');
        // From right to left, since a number also writes spaces to its left.
        for (int i = places.length - 1; i >= 0; i--) {
            if (!draw(places[i], values)) {
                return false;
            }
        }
        out.add(line, MARGIN, line.length);
        return true;
    }

    private boolean draw(Place place, Values values) {
        if (place.type() == ValueType.TEXT) {
            return text(place, values);
        }
        long value = values.get(place.cell());
        if (value == Scaled.EMPTY) {
            return true;
        }
        if (place.type() == ValueType.DATE) {
            printer.date(value, line, MARGIN + place.from());
        } else if (ValuePrinter.isShort(value, place.decimals())) {
            printer.shortNumber((int) value, place.decimals(), place.grouped(), line, MARGIN + place.to());
        } else {
            return false;
        }
        return true;
    }

    private boolean text(Place place, Values values) {
        byte[] bytes = values.textBytes(place.cell());
        int from = values.textFrom(place.cell());
        int to = values.textTo(place.cell());
        System.arraycopy(bytes, from, line, MARGIN + place.from(), Math.min(to - from, place.to() - place.from()));
        return Glyphs.isPlainAscii(bytes, from, to);
    }
}

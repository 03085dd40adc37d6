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
    /** So many bytes must stand before a line. They are left as they are. */
    static final int MARGIN = ValuePrinter.SPACES_BEFORE;

    private final ValuePrinter printer;
    private final Place[] places;
    private final byte[] blank;

    /** {@code from} and {@code to} are the positions that the value may take. */
    record Place(int cell, ValueType type, int from, int to, int decimals, boolean grouped) {}

    /** The places come from left to right. */
    QuickLine(List<Place> places, ValuePrinter printer) {
        this.printer = printer;
        this.places = places.toArray(Place[]::new);
        this.blank =
                new byte[places.isEmpty() ? 0 : places.get(places.size() - 1).to()];
        Arrays.fill(blank, (byte) ' ');
    }

    /** Adds the line, or adds nothing and gives false. */
    boolean draw(Values values, Bytes out) {
        int start = out.size();
        out.add(blank);
        byte[] bytes = out.array();
        // From right to left, since a number also writes spaces to its left.
        long before = Bytes.littleEndian(bytes, start - MARGIN);
        int left = places.length;
        while (left > 0 && draw(places[left - 1], values, bytes, start)) {
            left--;
        }
        Bytes.setLittleEndian(bytes, start - MARGIN, before);
        if (left > 0) {
            out.resize(start);
        }
        return left == 0;
    }

    private boolean draw(Place place, Values values, byte[] line, int start) {
        if (place.type() == ValueType.TEXT) {
            return text(place, values, line, start);
        }
        long value = values.get(place.cell());
        if (value == Scaled.EMPTY) {
            return true;
        }
        if (place.type() == ValueType.DATE) {
            printer.date(value, line, start + place.from());
        } else if (ValuePrinter.isShort(value, place.decimals())) {
            printer.shortNumber((int) value, place.decimals(), place.grouped(), line, start + place.to());
        } else {
            return false;
        }
        return true;
    }

    private static boolean text(Place place, Values values, byte[] line, int start) {
        byte[] bytes = values.textBytes(place.cell());
        int from = values.textFrom(place.cell());
        int to = values.textTo(place.cell());
        System.arraycopy(bytes, from, line, start + place.from(), Math.min(to - from, place.to() - place.from()));
        return Glyphs.isPlainAscii(bytes, from, to);
    }
}

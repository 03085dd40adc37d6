package rapgen.engine.sortwork;

import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Report;
import rapgen.engine.calc.Slots;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** A key that is made of whole fields, read straight from their slots. */
final class FieldsKey implements KeyWriter {
    private final Values values;
    private final Part[] parts;

    private record Part(int slot, boolean text, int decimals, boolean descending) {}

    FieldsKey(List<Report.SortKey> keys, Slots slots, Values values) {
        this.values = values;
        this.parts = keys.stream()
                .map(key -> new Part(
                        slots.of(key.field()),
                        key.field().type() == ValueType.TEXT,
                        key.field().format().decimals(),
                        key.descending()))
                .toArray(Part[]::new);
    }

    @Override
    public void write(Bytes out) {
        for (Part part : parts) {
            int start = out.size();
            int slot = part.slot();
            if (part.text()) {
                KeyBytes.text(values.textBytes(slot), values.textFrom(slot), values.textTo(slot), out);
            } else if (values.get(slot) == Scaled.WIDE) {
                KeyBytes.number(values.decimal(slot, part.decimals()).unscaledValue(), out);
            } else {
                KeyBytes.number(values.get(slot), out);
            }
            if (part.descending()) {
                KeyBytes.invert(out, start);
            }
        }
    }
}

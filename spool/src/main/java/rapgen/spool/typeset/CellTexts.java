package rapgen.spool.typeset;

import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The values of cells as their columns show them. */
final class CellTexts {
    private final ValuePrinter printer;
    private final Bytes scratch = new Bytes();

    CellTexts(Language language) {
        this.printer = new ValuePrinter(language);
    }

    /** @param format the cell's own */
    String shown(Values values, int cell, Format format, Table.Column column) {
        ValueType type = format.type();
        if (values.isEmpty(cell, type)
                || (column.zeroSuppress() && type == ValueType.NUMBER && values.get(cell) == 0)) {
            return "";
        }
        if (type == ValueType.TEXT) {
            String text = values.text(cell);
            return (Glyphs.isPlainAscii(values.textBytes(cell), values.textFrom(cell), values.textTo(cell))
                            ? text
                            : Glyphs.printable(text))
                    .stripTrailing();
        }
        if (format instanceof Format.Numeric own) {
            Format.Numeric shown = column.format() instanceof Format.Numeric other ? other : own;
            printer.number(values, cell, own.decimals(), shown, 0, scratch.clear());
        } else {
            printer.date(values.get(cell), scratch.clear());
        }
        return scratch.toString();
    }
}

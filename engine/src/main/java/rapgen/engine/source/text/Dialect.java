package rapgen.engine.source.text;

import rapgen.definition.file.Field;
import rapgen.engine.source.table.Header;

/**
 * How a separated file is laid out.
 *
 * @param dataStart the offset of the first record, after any title and header
 * @param width the cells that every record has
 * @param padded whether a space follows each separator
 */
record Dialect(byte separator, Header header, int dataStart, int width, boolean padded) {
    int column(Field field) {
        return header.column(field, width);
    }

    /** Where commas separate, a point is a decimal point; but a comma in quotes may be either. */
    boolean pointIsDecimal() {
        return separator == ',';
    }
}

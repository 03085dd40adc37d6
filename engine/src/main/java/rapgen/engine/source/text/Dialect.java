package rapgen.engine.source.text;

import rapgen.engine.source.table.Header;

/**
 * How a separated file is laid out.
 *
 * @param dataStart the offset of the first record, after any title and header
 * @param width the cells that every record has
 * @param padded whether a space follows each separator
 */
record Dialect(byte separator, Header header, int dataStart, int width, boolean padded) {}

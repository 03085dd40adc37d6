package rapgen.spool.page;

import rapgen.bytes.Bytes;
import rapgen.bytes.ReadAhead;
import rapgen.spool.file.SpoolFile;

/** Draws the rows that are always one line, and so look the same wherever the pages break. */
final class LinesAhead implements ReadAhead.Source {
    private final SpoolFile.Rows rows;
    private final RowPrinter[] printers;

    /** The cursor and the printers must be its own, since another thread may use them. */
    LinesAhead(SpoolFile.Rows rows, RowPrinter[] printers) {
        this.rows = rows;
        this.printers = printers;
    }

    @Override
    public boolean addNext(Bytes out) {
        while (rows.next()) {
            RowPrinter printer = printers[rows.shape()];
            if (printer.isLine() && printer.alwaysOneLine()) {
                printer.oneLine(rows.values(), out);
                return true;
            }
        }
        return false;
    }
}

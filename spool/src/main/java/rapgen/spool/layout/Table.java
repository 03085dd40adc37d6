package rapgen.spool.layout;

import java.util.List;
import rapgen.definition.format.Format;

/** Columns that rows share. */
public record Table(List<Column> columns) {
    /** The {@code at} of a column that follows the one before. */
    public static final int FOLLOWS = -1;

    /**
     * One column.
     *
     * @param line which of a row's print lines it is on, from 1
     */
    public record Column(String title, Format format, int at, int line, boolean zeroSuppress, boolean repeat) {}
}

package rapgen.spool.layout;

import java.util.List;
import java.util.stream.IntStream;
import rapgen.definition.format.Format;
import rapgen.value.RowCodec;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/**
 * One kind of row.
 *
 * @param table the table that it prints in; the rows of summaries have one above 0
 * @param cells those that have a column come in the order of their columns
 * @param caption the text of a heading, letter or note, or the label of a total
 */
public record RowShape(Role role, int level, int table, List<Cell> cells, Caption caption, boolean newPage) {
    /** The {@code column} of a cell that is not printed in one. */
    public static final int NO_COLUMN = -1;

    /** The {@code column} of a cell whose number has a bit for each of the {@link Extras#highlights} that applies. */
    public static final int MARKS = -2;

    /** What a row does on the page. A spool file stores the name. */
    public enum Role {
        /** A record, or a total of the lowest level printed. */
        LINE,
        /** A total under a rule. It ends its group. */
        TOTAL,
        /** The total that ends a table. */
        GRAND_TOTAL,
        GROUP_START,
        /** Ends a group that has no totals. */
        GROUP_END,
        /** Starts a summary, with its title. */
        TABLE_START,
        LETTER,
        NOTE,
        /** Prints nothing itself, and holds the values for the page heading and footing. */
        PAGE_VALUES,
        /** Prints nothing, and names the group that starts with the next row. */
        BOOKMARK,
        /** Starts a part of a burst. The caption is its name; the first cell, if it has a key, is its address. */
        PART_START,
        PART_END,
        /** No row has this shape or the next. They say how sums are carried over a page break within a group of their level. */
        CARRIED_FORWARD,
        BROUGHT_FORWARD,
        /** Prints nothing. Its one cell holds the bytes of the line before as a record of the extract. */
        EXTRACT
    }

    /**
     * One value of a row.
     *
     * @param key its name in csv and jsonl; empty if it is for the page only. On a bookmark or among the page values, it
     *     marks a field that the table has no column for
     */
    public record Cell(String key, Format format, int column) {
        public boolean hasColumn() {
            return column >= 0;
        }

        /** Its value as a bar code holds it: whole, with a decimal point, no thousands marks, and an ISO date. */
        public String exact(Values values, int slot) {
            return ValuePrinter.plain()
                    .text(
                            values,
                            slot,
                            format.decimals(),
                            format instanceof Format.Numeric number
                                    ? new Format.Numeric(number.digits(), number.decimals(), number.signed(), false)
                                    : format);
        }
    }

    /** Whether csv and jsonl have such rows. */
    public boolean isData() {
        return role == Role.LINE || role == Role.TOTAL || role == Role.GRAND_TOTAL || role == Role.LETTER;
    }

    public boolean isTotal() {
        return role == Role.TOTAL || role == Role.GRAND_TOTAL;
    }

    /** The value of its {@link #MARKS} cell, or 0. */
    public long marks(Values values) {
        for (int slot = cells.size() - 1; slot >= 0; slot--) {
            if (cells.get(slot).column() == MARKS) {
                return values.get(slot);
            }
        }
        return 0;
    }

    /** The caption as one line, with no value cut or padded. */
    public String label(Values values, ValuePrinter printer) {
        StringBuilder label = new StringBuilder();
        for (Caption.Part part : caption.parts()) {
            if (part instanceof Caption.Value place) {
                String text = printer.text(
                        values, place.cell(), cells.get(place.cell()).format().decimals(), place.format());
                label.append(text.isEmpty() ? place.blank() : text);
            } else if (part instanceof Caption.Code code) {
                label.append(code.inText(cells, values));
            } else if (!(part instanceof Caption.Mark)) {
                label.append(part instanceof Caption.Literal literal ? literal.text() : " ");
            }
        }
        return label.toString().strip().replaceAll("\\s+", " ");
    }

    /** The codec for a row with cell n in slot n. */
    public RowCodec codec() {
        return codec(IntStream.range(0, cells.size()).toArray());
    }

    /** The codec for a row whose cells are in the given slots. */
    public RowCodec codec(int[] slots) {
        return new RowCodec(slots, cells.stream().map(Cell::format).toList());
    }
}

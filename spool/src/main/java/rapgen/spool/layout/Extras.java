package rapgen.spool.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ChartKind;
import rapgen.definition.format.Tone;

/**
 * What a report asks of a styled document, beyond rows and texts. Columns are those of the main table.
 *
 * @param address its values are those of the page heading
 * @param barcodes by column
 */
public record Extras(
        Caption address,
        List<Highlight> highlights,
        List<Chart> charts,
        Map<Integer, Barcode> barcodes,
        Legend legend) {
    public static final Extras NONE = new Extras(Caption.NONE, List.of(), List.of(), Map.of());

    public Extras(Caption address, List<Highlight> highlights, List<Chart> charts, Map<Integer, Barcode> barcodes) {
        this(address, highlights, charts, barcodes, Legend.NONE);
    }

    /** The first highlight among a row's marks that covers a column. */
    public @Nullable Highlight highlightOf(long marks, int column) {
        for (long left = marks; left != 0; left &= left - 1) {
            Highlight highlight = highlights.get(Long.numberOfTrailingZeros(left));
            if (highlight.columns().isEmpty() || highlight.columns().contains(column)) {
                return highlight;
            }
        }
        return null;
    }

    /**
     * What a workbook needs to know about the cells.
     *
     * @param titles by the key of a cell
     * @param sums by table, the columns whose totals are meant to add up the rows above them
     */
    public record Legend(Map<String, String> titles, List<List<Integer>> sums) {
        public static final Legend NONE = new Legend(Map.of(), List.of());
    }

    /**
     * It applies to a row whose {@link RowShape#MARKS} cell has the bit of its index. Of several, the first counts.
     *
     * @param columns none for the whole row
     */
    public record Highlight(Tone tone, List<Integer> columns) {}

    /**
     * A picture of the rows that total a level's groups, within one group of the level around it.
     *
     * @param by the keys of the cells that name a group
     * @param columns one for each series
     * @param additive whether the values of several groups may be added up
     */
    public record Chart(
            ChartKind kind, String title, int level, List<String> by, List<Integer> columns, boolean additive) {}
}

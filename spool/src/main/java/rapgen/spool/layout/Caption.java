package rapgen.spool.layout;

import java.util.List;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Format;
import rapgen.value.Values;

/** Text with places for the cells of a row. */
public record Caption(List<Part> parts) {
    public static final Caption NONE = new Caption(List.of());

    /** A piece of a caption. */
    public sealed interface Part {}

    /** Fixed text, which may hold line feeds. */
    public record Literal(String text) implements Part {}

    /**
     * The value of a cell.
     *
     * @param blank what stands for an empty value
     */
    public record Value(int cell, Format format, boolean padded, String blank) implements Part {}

    /** The page's number, or the number of pages, aligned right in at least so many positions. */
    public record Page(boolean count, int width) implements Part {}

    /** Takes up the free room of its line. */
    public record Fill() implements Part {}

    /** Turns an emphasis on, or off if it is on. The end of a line turns all off. */
    public record Mark(Emphasis emphasis) implements Part {}

    /** The value of a cell as a bar code. */
    public record Code(int cell, Barcode kind) implements Part {
        /** What stands for it where nothing is drawn. A QR code's contents are not for people, so it has nothing. */
        public String inText(List<RowShape.Cell> cells, Values values) {
            return kind == Barcode.QR ? "" : cells.get(cell).exact(values, cell);
        }
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** The positions that its text and values take, if each value fills its format. */
    public int width() {
        return parts.stream()
                .mapToInt(part -> part instanceof Literal literal
                        ? literal.text().length()
                        : part instanceof Value value ? value.format().width() : 0)
                .sum();
    }

    public boolean needsPageCount() {
        return parts.stream().anyMatch(part -> part instanceof Page page && page.count());
    }
}

package rapgen.spool.html;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Writes one of a layout's tables. It opens with its first row, and can be closed and opened again. */
final class HtmlTable {
    /** A table of more characters does not fit a phone. */
    private static final int WIDEST_ON_PHONE = 50;

    /** Longer text is broken, and most is shorter than its format. */
    private static final int WIDEST_TEXT = 24;

    /** Longer text gets a line of its own on a phone. */
    private static final int WIDEST_IN_CARD = 12;

    private final Layout layout;
    private final int index;
    private final String title;
    private final List<Table.Column> columns;
    private final Medium medium;
    private final Bytes out;
    private final ValuePrinter printer;

    /** By column, what the line before had in it. */
    private final String[] before;

    private boolean open;
    private boolean inRowGroup;

    HtmlTable(Layout layout, int index, String title, Medium medium, Bytes out) {
        this.layout = layout;
        this.index = index;
        this.title = title;
        this.columns = layout.tables().get(index).columns();
        this.medium = medium;
        this.out = out;
        this.printer = new ValuePrinter(layout.language());
        this.before = new String[columns.size()];
    }

    /** About how many characters its rows take. */
    static int width(Table table) {
        return table.columns().stream()
                .mapToInt(column -> 2 + Math.min(WIDEST_TEXT, column.format().width()))
                .sum();
    }

    boolean isOpen() {
        return open;
    }

    /** Starts a row group with its heading. */
    void heading(String html, boolean outer) {
        endRowGroup();
        startRow();
        out.add("<th scope=\"rowgroup\" colspan=\"" + columns.size() + "\""
                + medium.look(outer ? "cell left group outer" : "cell left group") + ">" + html + "</th></tr>\n");
    }

    void line(RowShape shape, Values values) {
        startRow();
        cells(shape, values, 0, "line");
    }

    /** The label takes the columns before the first total, or a row of its own if there are none. */
    void total(RowShape shape, Values values, String label) {
        String look = shape.role() == RowShape.Role.TOTAL ? "total" : "grand";
        int first = shape.cells().stream()
                .filter(RowShape.Cell::hasColumn)
                .mapToInt(RowShape.Cell::column)
                .min()
                .orElse(columns.size());
        if (shape.role() == RowShape.Role.GRAND_TOTAL || first == 0) {
            endRowGroup();
        }
        startRow();
        Extras.Highlight highlight = layout.extras().highlightOf(shape.marks(values), 0);
        String looks =
                medium.look("cell left " + look + (highlight == null || first == 0 ? "" : " " + highlight.tone()));
        if (first == 0) {
            out.add("<th scope=\"rowgroup\" colspan=\"" + columns.size() + "\"" + looks + ">" + label + "</th></tr>\n");
            startRow();
        } else {
            out.add("<th scope=\"row\" colspan=\"" + first + "\"" + looks + ">" + sign(highlight) + label + "</th>");
        }
        cells(shape, values, first, look);
        endRowGroup();
    }

    /** Text or a picture between two groups. */
    void between(String html) {
        endRowGroup();
        startRow();
        out.add("<td colspan=\"" + columns.size() + "\"" + medium.look("cell") + ">" + html + "</td></tr>\n");
        endRowGroup();
    }

    void endRowGroup() {
        if (inRowGroup) {
            out.add("</tbody>\n");
        }
        inRowGroup = false;
        Arrays.fill(before, "");
    }

    void close() {
        endRowGroup();
        if (open) {
            out.add("</table></div>\n");
        }
        open = false;
    }

    private void startRow() {
        if (!open) {
            header();
        }
        out.add(inRowGroup ? "<tr>" : "<tbody>\n<tr>");
        open = true;
        inRowGroup = true;
    }

    /** The main table's title is that of the document, and stands above it already. */
    private void header() {
        boolean wide = width(layout.tables().get(index)) > WIDEST_ON_PHONE;
        out.add("<div" + medium.look("scroll") + " tabindex=\"0\"><table"
                + medium.look("list t" + index + (wide ? " cards" : "")) + ">\n");
        if (index > 0 || medium instanceof BrowserPage) {
            out.add("<caption" + medium.look(index > 0 ? "subtitle" : "unseen") + ">" + Medium.escaped(title)
                    + "</caption>\n");
        }
        out.add("<thead><tr>");
        for (Table.Column column : columns) {
            String looks = medium.look("cell head " + (column.format().type() == ValueType.NUMBER ? "right" : "left"));
            out.add(
                    column.title().isBlank()
                            ? "<td" + looks + "></td>"
                            : "<th scope=\"col\"" + looks + ">" + Medium.isolated(column.title()) + "</th>");
        }
        out.add("</tr></thead>\n");
    }

    /** A sign stands once for each stretch of cells that one highlight covers. */
    private void cells(RowShape shape, Values values, int from, String look) {
        int[] slots = new int[columns.size()];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < shape.cells().size(); slot++) {
            if (shape.cells().get(slot).hasColumn()) {
                slots[shape.cells().get(slot).column()] = slot;
            }
        }
        long marks = shape.marks(values);
        Extras.Highlight signed = from == 0 ? null : layout.extras().highlightOf(marks, 0);
        for (int column = from; column < columns.size(); column++) {
            Extras.Highlight highlight = layout.extras().highlightOf(marks, column);
            String html = (Objects.equals(highlight, signed) ? "" : sign(highlight))
                    + (slots[column] < 0 ? "" : value(shape, values, slots[column]));
            signed = highlight;
            ValueType type = columns.get(column).format().type();
            String side = type == ValueType.NUMBER
                    ? " right"
                    : type == ValueType.DATE
                            ? " whole"
                            : columns.get(column).format().width() > WIDEST_IN_CARD ? " long" : "";
            out.add("<td"
                    + medium.look(
                            "cell " + look + side + " c" + column + (highlight == null ? "" : " " + highlight.tone()))
                    + ">" + html + "</td>");
        }
        out.add("</tr>\n");
    }

    private String value(RowShape shape, Values values, int slot) {
        RowShape.Cell cell = shape.cells().get(slot);
        Table.Column column = columns.get(cell.column());
        Format format = cell.format().type() == column.format().type() ? column.format() : cell.format();
        String text =
                printer.text(values, slot, cell.format().decimals(), format).stripTrailing();
        boolean isLine = !shape.isTotal();
        boolean repeated = isLine && !column.repeat() && text.equals(before[cell.column()]);
        before[cell.column()] = text;
        if (repeated || (column.zeroSuppress() && format.type() == ValueType.NUMBER && values.get(slot) == 0)) {
            return "";
        }
        Barcode code = index == 0 && isLine ? layout.extras().barcodes().get(cell.column()) : null;
        return code != null
                ? medium.code(code, cell.exact(values, slot))
                : format.type() == ValueType.TEXT ? Medium.isolated(text) : text;
    }

    /** Says in a shape and in words what the colour says. */
    private String sign(Extras.@Nullable Highlight highlight) {
        return highlight == null
                ? ""
                : switch (highlight.tone()) {
                    case GOOD -> sign("✓", Language.Phrase.GOOD);
                    case WARNING -> sign("▲", Language.Phrase.WARNING);
                    case BAD -> sign("✕", Language.Phrase.BAD);
                    case STRONG -> "";
                };
    }

    private String sign(String shape, Language.Phrase meaning) {
        return "<span role=\"img\" aria-label=\""
                + Medium.escaped(layout.language().text(meaning)) + "\"" + medium.look("sign") + ">" + shape
                + "</span>&nbsp;";
    }
}

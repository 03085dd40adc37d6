package rapgen.spool.page;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;
import rapgen.value.RowCodec;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Draws the rows of one shape in the columns of their table. */
final class RowPrinter {
    private final RowShape shape;
    private final TableGeometry geometry;
    private final ValuePrinter printer;
    private final Spot[][] lines;
    private final boolean alwaysOneLine;
    private final boolean comparesRows;
    private final RowCodec cells;
    private final Values before;
    private final @Nullable QuickLine quick;
    /** What is left of a text that goes on in the next box. */
    private String overflow = "";

    /** A cell in its box. */
    private record Spot(
            TableGeometry.Box box,
            int cell,
            ValueType type,
            int decimals,
            Table.Column column,
            int width,
            boolean whole) {}

    RowPrinter(RowShape shape, Table table, TableGeometry geometry, Language language) {
        this.shape = shape;
        this.geometry = geometry;
        this.printer = new ValuePrinter(language);
        Map<Integer, Integer> cellOfColumn = new HashMap<>();
        for (int cell = 0; cell < shape.cells().size(); cell++) {
            cellOfColumn.put(shape.cells().get(cell).column(), cell);
        }
        this.lines = geometry.lines().stream()
                .map(line -> line.stream()
                        .filter(box -> cellOfColumn.containsKey(box.column()))
                        .map(box -> {
                            int cell = requireNonNull(cellOfColumn.get(box.column()));
                            Format format = shape.cells().get(cell).format();
                            Table.Column column = table.columns().get(box.column());
                            int width = (format.type() == column.format().type() ? column.format() : format).width();
                            return new Spot(
                                    box,
                                    cell,
                                    format.type(),
                                    format.decimals(),
                                    column,
                                    width,
                                    !box.continued() && box.width() >= width);
                        })
                        .toArray(Spot[]::new))
                .toArray(Spot[][]::new);
        this.comparesRows = table.columns().stream().anyMatch(column -> !column.repeat());
        this.alwaysOneLine =
                lines.length == 1 && !comparesRows && table.columns().stream().noneMatch(Table.Column::zeroSuppress);
        this.cells = shape.codec();
        this.before = new Values(shape.cells().size());
        this.quick = alwaysOneLine && Arrays.stream(lines[0]).allMatch(RowPrinter::isPlain)
                ? new QuickLine(Arrays.stream(lines[0]).map(RowPrinter::place).toList(), printer)
                : null;
    }

    /** Whether its box holds all of its format, and its value needs no rounding. */
    private static boolean isPlain(Spot spot) {
        return spot.whole()
                && spot.type() == spot.column().format().type()
                && spot.decimals() == spot.column().format().decimals();
    }

    private static QuickLine.Place place(Spot spot) {
        int from = spot.box().position();
        return spot.column().format() instanceof Format.Numeric number
                ? new QuickLine.Place(
                        spot.cell(), spot.type(), from, spot.box().end(), spot.decimals(), number.grouped())
                : new QuickLine.Place(spot.cell(), spot.type(), from, from + spot.width(), 0, false);
    }

    boolean isLine() {
        return shape.role() == RowShape.Role.LINE;
    }

    /** Whether a row's height is known without looking at it. */
    boolean alwaysOneLine() {
        return alwaysOneLine;
    }

    /** Whether a row can look different at the top of a page. */
    boolean comparesRows() {
        return comparesRows;
    }

    /** Saves the row that the next is compared with. */
    void save(Bytes out) {
        if (comparesRows && shape.role() == RowShape.Role.LINE) {
            cells.write(before, out);
        }
    }

    void restore(ByteBuffer in) {
        if (comparesRows && shape.role() == RowShape.Role.LINE) {
            in.position(cells.read(in.array(), in.arrayOffset() + in.position(), before) - in.arrayOffset());
        }
    }

    /** A fresh row, the first of a page or group, shows even the values that the row before had too. */
    void line(Values values, boolean fresh, Lines out) {
        for (Spot[] line : lines) {
            draw(line, 0, values, fresh, out.bytes());
            out.endLine(alwaysOneLine);
        }
        if (comparesRows) {
            cells.copy(values, before);
        }
    }

    /** Draws a row that is {@link #alwaysOneLine}, after at least {@link QuickLine#MARGIN} bytes. */
    void oneLine(Values values, Bytes out) {
        int start = out.size();
        if (quick == null || !quick.draw(values, out)) {
            draw(lines[0], 0, values, true, out);
        }
        out.trimSpaces(start);
    }

    /** A total: its label beside its numbers if there is room, else over them, and a rule over each number.
     * Sums that are carried forward have no rule. */
    void total(Values values, List<String> label, Lines out) {
        boolean grand = shape.role() == RowShape.Role.GRAND_TOTAL;
        List<String> unplaced = label;
        Spot[] lastLine = {};
        for (Spot[] line : lines) {
            if (line.length == 0) {
                continue;
            }
            boolean beside = unplaced.size() == 1
                    && Glyphs.width(unplaced.get(0)) < line[0].box().position();
            if (!beside) {
                unplaced.forEach(out::add);
            }
            if (lastLine.length == 0 && shape.isTotal()) {
                out.add(rule(line, grand ? "=" : "-"));
            }
            String start = beside ? unplaced.get(0) : "";
            out.bytes().add(start);
            draw(line, Glyphs.width(start), values, true, out.bytes());
            out.endLine(false);
            unplaced = List.of();
            lastLine = line;
        }
        unplaced.forEach(out::add);
        if (grand && lastLine.length > 0) {
            out.add(rule(lastLine, "="));
        }
    }

    private String rule(Spot[] line, String stroke) {
        return geometry.draw(Arrays.stream(line).map(Spot::box).toList(), box -> stroke.repeat(box.width()));
    }

    private void draw(Spot[] line, int start, Values values, boolean fresh, Bytes out) {
        int used = start;
        for (Spot spot : line) {
            if (isBlank(spot, values, fresh)) {
                continue;
            }
            TableGeometry.Box box = spot.box();
            if (spot.type() == ValueType.NUMBER && spot.column().format() instanceof Format.Numeric format) {
                printer.number(values, spot.cell(), spot.decimals(), format, box.end() - used, out);
                used = box.end();
                continue;
            }
            out.addSpaces(box.position() - used);
            if (spot.type() == ValueType.DATE) {
                printer.date(values.get(spot.cell()), out);
                used = box.position() + spot.width();
            } else {
                used = box.position() + text(spot, values, out);
            }
        }
    }

    private boolean isBlank(Spot spot, Values values, boolean fresh) {
        return values.isEmpty(spot.cell(), spot.type())
                || (spot.column().zeroSuppress() && spot.type() == ValueType.NUMBER && values.get(spot.cell()) == 0)
                || (!fresh && !spot.column().repeat() && values.same(spot.cell(), before, spot.type()));
    }

    /** Draws a text, cut to its format, and gives the positions that it took. */
    private int text(Spot spot, Values values, Bytes out) {
        byte[] bytes = values.textBytes(spot.cell());
        int from = values.textFrom(spot.cell());
        int to = values.textTo(spot.cell());
        int most = spot.width();
        if (spot.whole() && Glyphs.isPlainAscii(bytes, from, to)) {
            int length = Math.min(to - from, most);
            out.add(bytes, from, from + length);
            return length;
        }
        String rest = spot.box().continued() ? overflow : Glyphs.cut(Glyphs.printable(values.text(spot.cell())), most);
        String shown = Glyphs.cut(rest, spot.box().width());
        overflow = rest.substring(shown.length());
        out.add(shown);
        return Glyphs.width(shown);
    }
}

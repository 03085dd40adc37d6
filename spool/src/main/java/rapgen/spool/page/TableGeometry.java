package rapgen.spool.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.definition.format.ValueType;
import rapgen.problem.RunFailure;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.text.Glyphs;

/** Where each column of a table stands on a form. A line that is too wide breaks between columns. */
final class TableGeometry {
    private static final int INDENT = 2;

    private final Table table;
    private final int formWidth;
    private final List<List<Box>> lines = new ArrayList<>();
    private boolean broken;

    /**
     * A column's place on one line. Text that is wider than the form has a box on each of several lines.
     *
     * @param continued whether it goes on from a box on the line before
     */
    record Box(int column, int position, int width, boolean continued) {
        int end() {
            return position + width;
        }

        Box moved(int right) {
            return new Box(column, position + right, width, continued);
        }
    }

    private TableGeometry(
            Table table,
            IntUnaryOperator widestNumber,
            int formWidth,
            IntPredicate shown,
            int gap,
            boolean wholeTitles) {
        this.table = table;
        this.formWidth = formWidth;
        List<Table.Column> columns = table.columns();
        for (int line : IntStream.range(0, columns.size())
                .filter(shown)
                .mapToObj(index -> columns.get(index).line())
                .distinct()
                .sorted()
                .toList()) {
            lines.add(new ArrayList<>());
            int[] onLine = IntStream.range(0, columns.size())
                    .filter(index -> shown.test(index) && columns.get(index).line() == line)
                    .toArray();
            int firstLine = lines.size();
            for (int i = 0; i < onLine.length; i++) {
                Table.Column column = columns.get(onLine[i]);
                int nextAt = i + 1 < onLine.length ? columns.get(onLine[i + 1]).at() : Table.FOLLOWS;
                int position = position(column, gap, lines.size() == firstLine);
                int forTitle = Math.min(
                        titleWidth(column.title(), wholeTitles && column.at() == Table.FOLLOWS),
                        nextAt == Table.FOLLOWS ? formWidth : nextAt - position - 1);
                int widest = column.format().type() == ValueType.TEXT ? 0 : widestNumber.applyAsInt(onLine[i]);
                requireRoom(widest, formWidth);
                int forValues = Math.max(
                        widest,
                        column.format().type() == ValueType.TEXT
                                ? column.format().width()
                                : Math.min(formWidth, column.format().width()));
                place(onLine[i], position, Math.max(forValues, forTitle));
            }
            alignAmounts(firstLine - 1);
        }
    }

    /** The roomiest arrangement that needs no line to be broken, else the tightest. */
    static TableGeometry fit(Table table, IntUnaryOperator widestNumber, int formWidth) {
        return fit(table, widestNumber, formWidth, column -> true);
    }

    private static TableGeometry fit(Table table, IntUnaryOperator widestNumber, int formWidth, IntPredicate shown) {
        TableGeometry geometry = new TableGeometry(table, widestNumber, formWidth, shown, 2, true);
        if (geometry.broken) {
            geometry = new TableGeometry(table, widestNumber, formWidth, shown, 2, false);
        }
        return geometry.broken ? new TableGeometry(table, widestNumber, formWidth, shown, 1, false) : geometry;
    }

    /** A table in bands that each fit the form, with its first columns in all of them and as many of the others as there is room for. */
    static List<TableGeometry> inBands(Table table, IntUnaryOperator widestNumber, int formWidth, int keyColumns) {
        List<TableGeometry> bands = new ArrayList<>();
        int columns = table.columns().size();
        for (int from = keyColumns; from < columns || bands.isEmpty(); ) {
            int first = from;
            IntFunction<TableGeometry> upTo = end -> fit(
                    table, widestNumber, formWidth, column -> column < keyColumns || (column >= first && column < end));
            from++;
            while (from < columns && !upTo.apply(from + 1).broken) {
                from++;
            }
            bands.add(upTo.apply(from));
        }
        return bands;
    }

    /** Moves a total's columns right, so that its label fits beside them; but only if the form has the room. */
    void makeRoomForLabel(RowShape total) {
        Set<Integer> filled = total.cells().stream().map(RowShape.Cell::column).collect(Collectors.toSet());
        List<Box> line = lines.isEmpty() ? List.of() : lines.get(0);
        line.stream().filter(box -> filled.contains(box.column())).findFirst().ifPresent(first -> {
            int shift = total.caption().width() + 2 - first.position();
            boolean movable = !broken && table.columns().stream().allMatch(column -> column.at() == Table.FOLLOWS);
            if (shift > 0 && movable && line.get(line.size() - 1).end() + shift <= formWidth) {
                line.replaceAll(box -> box.position() < first.position() ? box : box.moved(shift));
            }
        });
    }

    static void requireRoom(int numberWidth, int formWidth) {
        if (numberWidth > formWidth) {
            throw new RunFailure("a number takes " + numberWidth + " positions, but the form has only " + formWidth
                    + ". Choose a printer with a wider form.");
        }
    }

    private int position(Table.Column column, int gap, boolean unbroken) {
        List<Box> line = lines.get(lines.size() - 1);
        int free = line.isEmpty() ? 0 : line.get(line.size() - 1).end();
        if (column.at() >= free && unbroken) {
            return column.at();
        }
        return line.isEmpty() ? 0 : free + (column.at() == Table.FOLLOWS ? gap : 1);
    }

    private void place(int column, int wanted, int width) {
        int position = wanted;
        if (position + width > formWidth) {
            broken = true;
            position = 0;
            if (!lines.get(lines.size() - 1).isEmpty()) {
                lines.add(new ArrayList<>());
                position = width + INDENT <= formWidth ? INDENT : 0;
            }
        }
        lines.get(lines.size() - 1).add(new Box(column, position, Math.min(width, formWidth), false));
        for (int rest = width - formWidth; rest > 0; rest -= formWidth) {
            lines.add(new ArrayList<>(List.of(new Box(column, 0, Math.min(rest, formWidth), true))));
        }
    }

    /** Moves each part of a broken line that ends in a number to the right edge, where amounts are looked for. */
    private void alignAmounts(int firstPart) {
        int edge = width();
        for (List<Box> part : lines.subList(firstPart + 1, lines.size())) {
            Box last = part.get(part.size() - 1);
            if (table.columns().get(last.column()).format().type() == ValueType.NUMBER) {
                part.replaceAll(box -> box.moved(edge - last.end()));
            }
        }
    }

    private static int titleWidth(String title, boolean whole) {
        return Arrays.stream(title.split(whole ? "\n" : "\\s"))
                .mapToInt(Glyphs::width)
                .max()
                .orElse(0);
    }

    List<List<Box>> lines() {
        return lines;
    }

    int width() {
        return lines.stream().flatMap(List::stream).mapToInt(Box::end).max().orElse(0);
    }

    /** The column titles, and the rule under them. */
    List<String> titles() {
        List<String> titles = new ArrayList<>();
        List<List<Box>> titled = lines.stream()
                .filter(line -> line.stream().anyMatch(box -> !title(box).isEmpty()))
                .toList();
        for (List<Box> line : titled) {
            List<List<String>> words = line.stream().map(this::title).toList();
            int height = words.stream().mapToInt(List::size).max().orElse(0);
            for (int row = height; row > 0; row--) {
                int fromBottom = row;
                titles.add(draw(line, box -> {
                    List<String> title = words.get(line.indexOf(box));
                    return title.size() < fromBottom ? "" : title.get(title.size() - fromBottom);
                }));
            }
        }
        if (!titles.isEmpty()) {
            titles.add(titled.size() == 1 ? draw(titled.get(0), box -> "-".repeat(box.width())) : "-".repeat(width()));
        }
        return titles;
    }

    private List<String> title(Box box) {
        String title = box.continued() ? "" : table.columns().get(box.column()).title();
        return title.lines()
                .flatMap(line -> Glyphs.wrap(Glyphs.printable(line), box.width()).stream())
                .map(line -> Glyphs.cut(line, box.width()))
                .toList();
    }

    /** One line with a text in each box, aligned as the box's values are. */
    String draw(List<Box> line, Function<Box, String> text) {
        StringBuilder out = new StringBuilder();
        int used = 0;
        for (Box box : line) {
            boolean right = table.columns().get(box.column()).format().type() == ValueType.NUMBER;
            out.append(" ".repeat(box.position() - used)).append(Glyphs.padded(text.apply(box), box.width(), right));
            used = box.end();
        }
        return out.toString().stripTrailing();
    }
}

package rapgen.spool.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.spool.layout.UnpagedText;
import rapgen.spool.layout.UsualHeading;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Reads a spool file through, to plan its typeset sheets by what they will hold. */
final class SheetSurvey {
    private static final String BETWEEN_PIECES = "  ·  ";

    /** More would leave no room under the frozen rows. */
    private static final int MOST_LINES_ABOVE = 6;

    private final SpoolFile file;
    private final String sender;
    private final Layout layout;
    private final ValuePrinter printer;
    private final List<RowShape.Cell> pageCells;
    private final Values firstPageValues;

    /** The cells of the page values that are not the same throughout. */
    private final BitSet changing = new BitSet();

    private final int[][] widths;
    private final Map<String, Integer> keyWidths = new HashMap<>();
    private boolean anyPageValues;

    SheetSurvey(SpoolFile file, String sender) {
        this.sender = sender;
        this.file = file;
        this.layout = file.layout();
        this.printer = new ValuePrinter(layout.language());
        this.pageCells = layout.pageCells();
        this.firstPageValues = new Values(pageCells.size());
        this.widths = IntStream.range(0, layout.tables().size())
                .mapToObj(table ->
                        new int[SheetPlan.plain(file, table, "").columns().size()])
                .toArray(int[][]::new);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = layout.shapes().get(rows.shape());
            if (shape.role() != RowShape.Role.EXTRACT) {
                take(shape, rows.values());
            }
        }
    }

    /** The outermost level's first. */
    List<KeyColumns.Key> keys() {
        int documentLevel = layout.documentLevel().orElse(layout.lowestLevel());
        Map<String, KeyColumns.Key> keys = new LinkedHashMap<>();
        layout.shapes().stream()
                .filter(shape -> shape.role() == RowShape.Role.BOOKMARK)
                .sorted(Comparator.comparing(RowShape::level).reversed())
                .forEach(shape -> shape.cells()
                        .forEach(cell -> keys.putIfAbsent(cell.key(), new KeyColumns.Key(cell, shape.level()))));
        changing.stream()
                .mapToObj(pageCells::get)
                .forEach(cell -> keys.putIfAbsent(cell.key(), new KeyColumns.Key(cell, documentLevel)));
        keys.remove("");
        return List.copyOf(keys.values());
    }

    SheetPlan plan(int table, String title) {
        SheetPlan plain = SheetPlan.plain(file, table, title);
        List<Table.Column> columns = new ArrayList<>();
        List<Integer> allWidths = new ArrayList<>();
        for (KeyColumns.Key key : table == 0 ? keys() : List.<KeyColumns.Key>of()) {
            columns.add(SheetPlan.column(titleOf(key.cell().key()), key.cell()));
            allWidths.add(keyWidths.getOrDefault(key.cell().key(), 0));
        }
        int keys = columns.size();
        List<RowShape.Cell> letter = SheetPlan.letterFields(layout);
        columns.addAll(
                letter.isEmpty()
                        ? plain.columns()
                        : letter.stream()
                                .map(cell -> SheetPlan.column(titleOf(cell.key()), cell))
                                .toList());
        Arrays.stream(widths[table]).forEach(allWidths::add);
        // Capitals and bold are wider than the digit by which a sheet measures.
        for (int column = 0; column < columns.size(); column++) {
            int width =
                    Math.max(allWidths.get(column), columns.get(column).title().length());
            allWidths.set(column, width + 1 + width / 10);
        }
        List<List<Integer>> sums = layout.extras().legend().sums();
        return new SheetPlan(
                title,
                Stream.concat(Stream.of(title), linesAbove(title).limit(MOST_LINES_ABOVE))
                        .toList(),
                columns,
                keys,
                allWidths,
                table < sums.size()
                        ? sums.get(table).stream().map(column -> keys + column).toList()
                        : List.of(),
                layout.language());
    }

    private String titleOf(String key) {
        return layout.extras().legend().titles().getOrDefault(key, Variable.titleOf(key));
    }

    /** Who sends it, and what the heading and the address say of all rows. Each of their paragraphs is one line here. */
    private Stream<String> linesAbove(String title) {
        Optional<UsualHeading> usual = UsualHeading.of(layout);
        Stream<String> heading = usual.isPresent()
                ? Stream.of(
                        usual.get().system() + BETWEEN_PIECES + usual.get().date(),
                        usual.get().notes())
                : paragraphs(layout.heading(), title);
        return Stream.of(
                        usual.isPresent() ? Stream.<String>empty() : Stream.of(sender),
                        heading,
                        paragraphs(layout.extras().address(), title))
                .flatMap(some -> some)
                .filter(line -> !line.isEmpty());
    }

    private Stream<String> paragraphs(Caption caption, String title) {
        List<List<String>> paragraphs = new ArrayList<>(List.of(new ArrayList<>()));
        UnpagedText text = anyPageValues
                ? UnpagedText.of(caption, pageCells, firstPageValues, layout.language())
                : UnpagedText.NONE;
        for (UnpagedText.Line line : text.lines()) {
            if (line.isBlank()) {
                paragraphs.add(new ArrayList<>());
            }
            List<List<UnpagedText.Run>> steady = line.pieces().stream()
                    .filter(piece ->
                            piece.stream().noneMatch(run -> run.cell() != UnpagedText.OWN && changing.get(run.cell())))
                    .toList();
            new UnpagedText.Line(steady)
                    .plain().stream()
                            .filter(piece -> !piece.equals(title))
                            .forEach(paragraphs.get(paragraphs.size() - 1)::add);
        }
        return paragraphs.stream().map(pieces -> String.join(BETWEEN_PIECES, pieces));
    }

    private void take(RowShape shape, Values values) {
        if (shape.role() == RowShape.Role.PAGE_VALUES) {
            comparePageValues(values);
        }
        for (int slot = 0; slot < shape.cells().size(); slot++) {
            RowShape.Cell cell = shape.cells().get(slot);
            int column = SheetPlan.columnOf(shape, slot);
            if (column >= 0) {
                boolean measured = cell.hasColumn() && cell.format().type() == ValueType.NUMBER;
                widen(shape.table(), column, measured ? 0 : width(cell, values, slot));
            } else if (!shape.isData() && !cell.key().isEmpty()) {
                keyWidths.merge(cell.key(), width(cell, values, slot), Math::max);
            }
        }
        if (shape.isTotal()) {
            makeRoomForLabel(shape, values);
        }
    }

    /** A label runs on over the empty cells beside it. */
    private void makeRoomForLabel(RowShape total, Values values) {
        int filled = total.cells().stream()
                .filter(RowShape.Cell::hasColumn)
                .mapToInt(RowShape.Cell::column)
                .min()
                .orElse(0);
        if (filled > 0) {
            widen(
                    total.table(),
                    0,
                    Glyphs.width(total.label(values, printer))
                            - Arrays.stream(widths[total.table()], 1, filled).sum());
        }
    }

    private void widen(int table, int column, int width) {
        int[] ofTable = widths[table];
        if (ofTable[column] == 0
                && column < layout.tables().get(table).columns().size()) {
            ofTable[column] = Math.max(1, file.widestNumber(table, column));
        }
        ofTable[column] = Math.max(ofTable[column], width);
    }

    private int width(RowShape.Cell cell, Values values, int slot) {
        return Glyphs.width(printer.text(values, slot, cell.format().decimals(), cell.format()));
    }

    private void comparePageValues(Values values) {
        for (int slot = 0; slot < pageCells.size(); slot++) {
            ValueType type = pageCells.get(slot).format().type();
            if (!anyPageValues) {
                firstPageValues.copy(slot, values, slot, type);
            } else if (!values.same(slot, firstPageValues, type)) {
                changing.set(slot);
            }
        }
        anyPageValues = true;
    }
}

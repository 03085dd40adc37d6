package rapgen.spool.file;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Scaled;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Measures the widest number in each column while rows are written, so that totals line up however large they get. */
final class ColumnWidths {
    private final Layout layout;
    private final ValuePrinter printer;
    private final int[][] widths;
    private final Extremes[][] byShape;

    ColumnWidths(Layout layout, List<int[]> slots) {
        this.layout = layout;
        this.printer = new ValuePrinter(layout.language());
        this.widths = layout.tables().stream()
                .map(table -> new int[table.columns().size()])
                .toArray(int[][]::new);
        for (RowShape shape : layout.shapes()) {
            shape.cells().stream()
                    .filter(cell -> cell.hasColumn() && cell.format().type() == ValueType.TEXT)
                    .filter(cell -> layout.tables()
                                    .get(shape.table())
                                    .columns()
                                    .get(cell.column())
                                    .format()
                                    .type()
                            != ValueType.TEXT)
                    // The text that names a group may stand in a column of numbers or dates.
                    .forEach(cell -> widths[shape.table()][cell.column()] = Math.max(
                            widths[shape.table()][cell.column()], cell.format().width()));
        }
        this.byShape = new Extremes[slots.size()][];
        Arrays.setAll(byShape, index -> {
            RowShape shape = layout.shapes().get(index);
            return IntStream.range(0, shape.cells().size())
                    .filter(cell -> shape.cells().get(cell).hasColumn()
                            && shape.cells().get(cell).format().type() == ValueType.NUMBER)
                    .mapToObj(cell -> new Extremes(shape.table(), shape.cells().get(cell), slots.get(index)[cell]))
                    .toArray(Extremes[]::new);
        });
    }

    void note(int shape, Values values) {
        for (Extremes cell : byShape[shape]) {
            long value = values.get(cell.slot);
            if (value >= cell.least && value <= cell.greatest) {
                continue;
            }
            if (value > Scaled.WIDE) {
                cell.least = Math.min(cell.least, value);
                cell.greatest = Math.max(cell.greatest, value);
            } else if (value == Scaled.WIDE) {
                cell.measure(values, cell.slot);
            }
        }
    }

    /** Adds the width of each column of each table. */
    void write(Bytes out) {
        Values both = new Values(2);
        Arrays.stream(byShape).flatMap(Arrays::stream).forEach(cell -> {
            both.set(0, cell.least);
            both.set(1, cell.greatest);
            cell.measure(both, 0);
            cell.measure(both, 1);
        });
        Arrays.stream(widths).flatMapToInt(Arrays::stream).forEach(out::addInt);
    }

    private final class Extremes {
        private final int table;
        private final RowShape.Cell cell;
        private final int slot;
        private long least;
        private long greatest;

        Extremes(int table, RowShape.Cell cell, int slot) {
            this.table = table;
            this.cell = cell;
            this.slot = slot;
        }

        void measure(Values values, int at) {
            Format shown =
                    layout.tables().get(table).columns().get(cell.column()).format();
            int width =
                    printer.text(values, at, cell.format().decimals(), shown).length();
            widths[table][cell.column()] = Math.max(widths[table][cell.column()], width);
        }
    }
}

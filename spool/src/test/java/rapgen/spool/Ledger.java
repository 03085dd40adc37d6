package rapgen.spool;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import rapgen.config.system.Language;
import rapgen.definition.format.Format;
import rapgen.spool.file.SpoolWriter;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Writes a spool file of lines with a text, an amount and a date, and totals of the amount. */
public final class Ledger {
    private static final List<RowShape.Cell> CELLS = List.of(
            new RowShape.Cell("code", Format.parse("30"), 0),
            new RowShape.Cell("amount", Format.parse("-,20,2"), 1),
            new RowShape.Cell("day", Format.date(), 2));

    private Ledger() {}

    /** A row is {@code code|amount|day}, or {@code |amount|} for a total. */
    public static Path write(Path file, List<String> rows) throws IOException {
        Layout layout = new Layout(
                "Ledger: 2026/1",
                Language.ENGLISH,
                20,
                0,
                List.of(new Table(CELLS.stream()
                        .map(cell -> new Table.Column(cell.key(), cell.format(), Table.FOLLOWS, 1, false, true))
                        .toList())),
                List.of(
                        new RowShape(RowShape.Role.LINE, 0, 0, CELLS, Caption.NONE, false),
                        new RowShape(
                                RowShape.Role.TOTAL,
                                1,
                                0,
                                List.of(CELLS.get(1)),
                                new Caption(List.of(new Caption.Literal("Total"))),
                                false)),
                Caption.NONE,
                Caption.NONE);
        try (SpoolWriter writer = new SpoolWriter(file, layout, List.of(new int[] {0, 1, 2}, new int[] {1}))) {
            Values values = new Values(3);
            for (String row : rows) {
                String[] cells = row.split("\\|", -1);
                values.setText(0, cells[0]);
                values.setDecimal(1, new BigDecimal(cells[1]).setScale(2));
                values.set(
                        2,
                        cells[2].isEmpty()
                                ? Scaled.EMPTY
                                : LocalDate.parse(cells[2]).toEpochDay());
                writer.add(cells[0].isEmpty() ? 1 : 0, values);
            }
            writer.finish();
        }
        return file;
    }
}

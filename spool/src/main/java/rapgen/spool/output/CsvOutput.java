package rapgen.spool.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;
import rapgen.bytes.Bytes;
import rapgen.config.printer.Route;
import rapgen.definition.format.ValueType;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.Scaled;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** A tidy table: a header, then the rows of the lowest level printed. */
final class CsvOutput {
    private final ValuePrinter printer = ValuePrinter.plain();
    private final Bytes buffer = new Bytes(OutputFormat.BUFFER);

    private final byte separator;
    private final char decimal;

    private CsvOutput(Route.Csv style) {
        this.separator = (byte) style.separator();
        this.decimal = style.decimal();
    }

    static void write(SpoolFile file, Route.Csv style, OutputStream out) throws IOException {
        Layout layout = file.layout();
        Predicate<RowShape> wanted =
                shape -> shape.isData() && shape.table() == 0 && shape.level() == layout.lowestLevel();
        CsvOutput csv = new CsvOutput(style);
        if (style.bom()) {
            csv.buffer.add("\uFEFF");
        }
        layout.shapes().stream().filter(wanted).findFirst().ifPresent(csv::header);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = layout.shapes().get(rows.shape());
            if (wanted.test(shape)) {
                csv.row(shape.cells(), rows.values());
            }
            if (csv.buffer.size() >= OutputFormat.BUFFER) {
                csv.buffer.drainTo(out);
            }
        }
        csv.buffer.drainTo(out);
    }

    private void header(RowShape shape) {
        List<String> keys = shape.cells().stream()
                .map(RowShape.Cell::key)
                .filter(key -> !key.isEmpty())
                .toList();
        for (int at = 0; at < keys.size(); at++) {
            if (at > 0) {
                buffer.add(separator);
            }
            byte[] key = keys.get(at).getBytes(UTF_8);
            text(key, 0, key.length);
        }
        buffer.add('\n');
    }

    private void row(List<RowShape.Cell> cells, Values values) {
        int start = buffer.size();
        boolean first = true;
        for (int slot = 0; slot < cells.size(); slot++) {
            RowShape.Cell cell = cells.get(slot);
            if (cell.key().isEmpty()) {
                continue;
            }
            if (!first) {
                buffer.add(separator);
            }
            first = false;
            if (cell.format().type() == ValueType.TEXT) {
                text(values.textBytes(slot), values.textFrom(slot), values.textTo(slot));
            } else if (values.get(slot) != Scaled.EMPTY) {
                int from = buffer.size();
                printer.exact(values, slot, cell.format(), buffer);
                for (int at = from; decimal != '.' && at < buffer.size(); at++) {
                    buffer.array()[at] = buffer.array()[at] == '.' ? (byte) decimal : buffer.array()[at];
                }
            }
        }
        if (buffer.size() == start) {
            // Readers skip an empty line, which would lose the row.
            buffer.add("\"\"");
        }
        buffer.add('\n');
    }

    private void text(byte[] bytes, int from, int to) {
        boolean quoted = false;
        for (int i = from; i < to && !quoted; i++) {
            // A semicolon or tab is the separator in many spreadsheets, where it could start a new cell.
            quoted = bytes[i] == separator
                    || bytes[i] == ','
                    || bytes[i] == '"'
                    || bytes[i] == ';'
                    || (bytes[i] >= 0 && bytes[i] < ' ');
        }
        if (quoted) {
            buffer.add('"');
        }
        // A spreadsheet would run text that starts with one of these as a formula.
        if (from < to && "=+-@\t\r".indexOf(bytes[from]) >= 0) {
            buffer.add('\'');
        }
        for (int i = from; i < to; i++) {
            if (bytes[i] == '"') {
                buffer.add('"');
            }
            buffer.add(bytes[i]);
        }
        if (quoted) {
            buffer.add('"');
        }
    }
}

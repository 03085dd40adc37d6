package rapgen.spool.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.RowShape;
import rapgen.value.Scaled;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** One JSON object for each line and total row, in print order. */
final class JsonLinesOutput {
    private static final byte[] NULL = "null".getBytes(UTF_8);

    private final ValuePrinter printer = ValuePrinter.plain();
    private final Bytes buffer;

    private JsonLinesOutput(int room) {
        this.buffer = new Bytes(room);
    }

    static void write(SpoolFile file, OutputStream out) throws IOException {
        List<RowShape> shapes = file.layout().shapes();
        List<byte[]> openings = shapes.stream().map(JsonLinesOutput::opening).toList();

        List<byte[][]> keys = shapes.stream()
                .map(shape ->
                        shape.cells().stream().map(cell -> name(cell.key())).toArray(byte[][]::new))
                .toList();
        JsonLinesOutput json = new JsonLinesOutput(OutputFormat.BUFFER);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            RowShape shape = shapes.get(rows.shape());
            if (shape.isData()) {
                json.buffer.add(openings.get(rows.shape()));
                json.members(shape.cells(), keys.get(rows.shape()), rows.values());
            }
            if (json.buffer.size() >= OutputFormat.BUFFER) {
                json.buffer.drainTo(out);
            }
        }
        json.buffer.drainTo(out);
    }

    /** The key of a column across holds a value from the data. */
    private static byte[] name(String key) {
        JsonLinesOutput json = new JsonLinesOutput(0);
        byte[] bytes = key.getBytes(UTF_8);
        json.buffer.add(',');
        json.text(bytes, 0, bytes.length);
        json.buffer.add(':');
        return json.buffer.toArray(0);
    }

    /** A summary's rows have no level, so that adding up a level never counts an amount twice. */
    private static byte[] opening(RowShape shape) {
        return (shape.table() == 0 ? "{\"_level\":" + shape.level() : "{\"_level\":null,\"_summary\":" + shape.table())
                .getBytes(UTF_8);
    }

    private void members(List<RowShape.Cell> cells, byte[][] keys, Values values) {
        for (int slot = 0; slot < cells.size(); slot++) {
            RowShape.Cell cell = cells.get(slot);
            if (!cell.key().isEmpty()) {
                buffer.add(keys[slot]);
                value(cell.format(), values, slot);
            }
        }
        buffer.add('}');
        buffer.add('\n');
    }

    private void value(Format format, Values values, int slot) {
        if (format.type() == ValueType.TEXT) {
            text(values.textBytes(slot), values.textFrom(slot), values.textTo(slot));
        } else if (values.get(slot) == Scaled.EMPTY) {
            buffer.add(NULL);
        } else if (format.type() == ValueType.DATE) {
            buffer.add('"');
            printer.exact(values, slot, format, buffer);
            buffer.add('"');
        } else {
            printer.exact(values, slot, format, buffer);
        }
    }

    private void text(byte[] bytes, int from, int to) {
        buffer.add('"');
        for (int i = from; i < to; i++) {
            byte next = bytes[i];
            if (next == '"' || next == '\\') {
                buffer.add('\\');
                buffer.add(next);
            } else if (next >= 0 && next < ' ') {
                buffer.add("\\u00" + HexFormat.of().toHexDigits(next));
            } else {
                buffer.add(next);
            }
        }
        buffer.add('"');
    }
}

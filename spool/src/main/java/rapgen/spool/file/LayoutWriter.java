package rapgen.spool.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import rapgen.bytes.Bytes;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;

/** Writes a {@link Layout} as {@link LayoutReader} reads it. */
final class LayoutWriter {
    private final Bytes out = new Bytes();

    private LayoutWriter() {}

    static Bytes write(Layout layout) {
        LayoutWriter writer = new LayoutWriter();
        writer.text(layout.title());
        writer.text(layout.language().stored());
        writer.numbers(layout.pageLength(), layout.lowestLevel());
        writer.list(layout.tables(), table -> writer.list(table.columns(), writer::column));
        writer.list(layout.shapes(), writer::shape);
        writer.list(layout.heading().parts(), writer::part);
        writer.list(layout.footing().parts(), writer::part);
        PageRules.Labels labels = layout.rules().labels();
        writer.numbers(
                layout.rules().keyColumns(),
                layout.rules().restartLevel(),
                labels.across(),
                labels.down(),
                labels.width(),
                labels.height());
        writer.extras(layout.extras());
        return writer.out;
    }

    private void extras(Extras extras) {
        list(extras.address().parts(), this::part);
        list(extras.highlights(), highlight -> {
            text(highlight.tone().name());
            list(highlight.columns(), this::numbers);
        });
        list(extras.charts(), chart -> {
            text(chart.kind().name());
            text(chart.title());
            numbers(chart.level());
            list(chart.by(), this::text);
            list(chart.columns(), this::numbers);
            flag(chart.additive());
        });
        list(List.copyOf(new TreeMap<>(extras.barcodes()).entrySet()), barcode -> {
            numbers(barcode.getKey());
            text(barcode.getValue().name());
        });
        list(List.copyOf(new TreeMap<>(extras.legend().titles()).entrySet()), title -> {
            text(title.getKey());
            text(title.getValue());
        });
        list(extras.legend().sums(), columns -> list(columns, this::numbers));
    }

    private void column(Table.Column column) {
        text(column.title());
        text(column.format().toString());
        numbers(column.at(), column.line());
        flag(column.zeroSuppress());
        flag(column.repeat());
    }

    private void shape(RowShape shape) {
        text(shape.role().name());
        numbers(shape.level(), shape.table());
        list(shape.cells(), cell -> {
            text(cell.key());
            text(cell.format().toString());
            numbers(cell.column());
        });
        list(shape.caption().parts(), this::part);
        flag(shape.newPage());
    }

    private void part(Caption.Part part) {
        if (part instanceof Caption.Literal literal) {
            text("literal");
            text(literal.text());
        } else if (part instanceof Caption.Value value) {
            text("value");
            numbers(value.cell());
            text(value.format().toString());
            flag(value.padded());
            text(value.blank());
        } else if (part instanceof Caption.Page page) {
            text("page");
            flag(page.count());
            numbers(page.width());
        } else if (part instanceof Caption.Mark mark) {
            text("mark");
            text(mark.emphasis().name());
        } else if (part instanceof Caption.Code code) {
            text("code");
            numbers(code.cell());
            text(code.kind().name());
        } else {
            text("fill");
        }
    }

    private <T> void list(List<T> items, Consumer<T> writer) {
        numbers(items.size());
        items.forEach(writer);
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        numbers(bytes.length);
        out.add(bytes);
    }

    private void flag(boolean flag) {
        numbers(flag ? 1 : 0);
    }

    private void numbers(int... numbers) {
        Arrays.stream(numbers).forEach(out::addInt);
    }
}

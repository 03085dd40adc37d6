package rapgen.spool.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StreamCorruptedException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.config.system.Language;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ChartKind;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Format;
import rapgen.definition.format.Tone;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.PageRules;
import rapgen.spool.layout.RowShape;
import rapgen.spool.layout.Table;

/** Reads what {@link LayoutWriter} wrote. */
final class LayoutReader {
    private final ByteBuffer in;

    LayoutReader(Bytes contents) {
        in = ByteBuffer.wrap(contents.toArray(0)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** No checksum covers the version, so a wrong one shows only in that the layout does not end with its frame. */
    Layout layout(int version) throws StreamCorruptedException {
        try {
            Layout layout = read(version);
            if (!in.hasRemaining()) {
                return layout;
            }
        } catch (BufferUnderflowException e) {
            throw new StreamCorruptedException("its layout is too short for its version");
        }
        throw new StreamCorruptedException("its layout is too long for its version");
    }

    private Layout read(int version) {
        return new Layout(
                text(),
                Language.restored(text()),
                in.getInt(),
                in.getInt(),
                list(() -> new Table(list(this::column))),
                list(this::shape),
                caption(),
                caption(),
                version == 1
                        ? PageRules.PLAIN
                        : new PageRules(
                                in.getInt(),
                                in.getInt(),
                                new PageRules.Labels(in.getInt(), in.getInt(), in.getInt(), in.getInt())),
                version < 3 ? Extras.NONE : extras());
    }

    private Extras extras() {
        return new Extras(
                caption(),
                list(() -> new Extras.Highlight(Tone.valueOf(text()), list(in::getInt))),
                list(() -> new Extras.Chart(
                        ChartKind.valueOf(text()), text(), in.getInt(), list(this::text), list(in::getInt), flag())),
                map(() -> Map.entry(in.getInt(), Barcode.valueOf(text()))),
                new Extras.Legend(map(() -> Map.entry(text(), text())), list(() -> list(in::getInt))));
    }

    private <K, V> Map<K, V> map(Supplier<Map.Entry<K, V>> reader) {
        return list(reader).stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Table.Column column() {
        return new Table.Column(text(), format(), in.getInt(), in.getInt(), flag(), flag());
    }

    private RowShape shape() {
        return new RowShape(
                RowShape.Role.valueOf(text()),
                in.getInt(),
                in.getInt(),
                list(() -> new RowShape.Cell(text(), format(), in.getInt())),
                caption(),
                flag());
    }

    private Caption caption() {
        return new Caption(list(() -> switch (text()) {
            case "literal" -> new Caption.Literal(text());
            case "value" -> new Caption.Value(in.getInt(), format(), flag(), text());
            case "page" -> new Caption.Page(flag(), in.getInt());
            case "mark" -> new Caption.Mark(Emphasis.valueOf(text()));
            case "code" -> new Caption.Code(in.getInt(), Barcode.valueOf(text()));
            default -> new Caption.Fill();
        }));
    }

    private <T> List<T> list(Supplier<T> reader) {
        return IntStream.range(0, in.getInt()).mapToObj(unused -> reader.get()).toList();
    }

    private Format format() {
        return Format.parse(text());
    }

    private String text() {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private boolean flag() {
        return in.getInt() != 0;
    }
}

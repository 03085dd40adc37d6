package rapgen.spool.file;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.spool.layout.Layout;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Writes a spool file. It is whole, and can be read, only after {@link #finish}. */
public final class SpoolWriter implements Closeable {
    static final int LARGEST_FRAME = 64 << 20;

    /** Every row starts within so many bytes of its frame, which a row's position relies on. */
    private static final int FRAME = 64 << 10;

    private final FileOutputStream out;
    private final RowCodec[] codecs;
    private final ColumnWidths widths;
    private final Bytes rows = new Bytes(FRAME + 1024);
    private long offset;

    /** For each shape of the layout, {@code slots} says where the values of its cells will be. */
    public SpoolWriter(Path file, Layout layout, List<int[]> slots) throws IOException {
        this.codecs = IntStream.range(0, slots.size())
                .mapToObj(shape -> layout.shapes().get(shape).codec(slots.get(shape)))
                .toArray(RowCodec[]::new);
        this.widths = new ColumnWidths(layout, slots);
        this.out = new FileOutputStream(file.toFile());
        try {
            out.write(Frames.SIGNATURE);
            out.write(Frames.VERSION);
            offset = Frames.SIGNATURE.length + 1L + Frames.write(Frames.LAYOUT, LayoutWriter.write(layout), out);
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    /** Adds a row: its shape in two bytes, the length of its values in four, and the values. */
    public void add(int shape, Values values) throws IOException {
        rows.addLittleEndian(shape, Short.BYTES + Integer.BYTES);
        int start = rows.size();
        codecs[shape].write(values, rows);
        rows.setInt(start - Integer.BYTES, rows.size() - start);
        endRow(shape, values);
    }

    /** Adds a row whose values are also at hand as the bytes that its shape's codec makes of them. */
    public void addCoded(int shape, Values values, byte[] coded, int from, int to) throws IOException {
        rows.addLittleEndian((long) (to - from) << Short.SIZE | shape, Short.BYTES + Integer.BYTES);
        rows.add(coded, from, to);
        endRow(shape, values);
    }

    private void endRow(int shape, Values values) throws IOException {
        widths.note(shape, values);
        if (rows.size() >= FRAME) {
            flush();
        }
    }

    public void finish() throws IOException {
        flush();
        widths.write(rows);
        Frames.write(Frames.END, rows, out);
        out.write(ByteBuffer.allocate(Long.BYTES).putLong(offset).array());
        out.close();
    }

    private void flush() throws IOException {
        if (rows.size() > LARGEST_FRAME) {
            throw new RunFailure("a line of the report holds more than " + (LARGEST_FRAME >> 20) + " MB.");
        }
        if (rows.size() > 0) {
            offset += Frames.write(Frames.ROWS, rows, out);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}

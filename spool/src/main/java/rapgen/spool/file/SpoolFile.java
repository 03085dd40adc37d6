package rapgen.spool.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StreamCorruptedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** A whole spool file, open for reading. Damage gives a {@link RunFailure}, never wrong rows. */
public final class SpoolFile implements Closeable {
    /** A row's position is its frame's offset, and in these low bits its own offset within the frame. */
    private static final int WITHIN_FRAME = 16;

    private final Path path;
    private final RandomAccessFile file;
    private final Layout layout;
    private final long rowsStart;
    private final long rowsEnd;
    private final Bytes end;
    private final long part;

    private SpoolFile(SpoolFile whole, long part) {
        this.path = whole.path;
        this.file = whole.file;
        this.layout = whole.layout;
        this.rowsStart = whole.rowsStart;
        this.rowsEnd = whole.rowsEnd;
        this.end = whole.end;
        this.part = part;
    }

    private SpoolFile(Path path, RandomAccessFile file) throws IOException {
        this.path = path;
        this.file = file;
        this.end = new Bytes();
        this.part = Part.WHOLE;
        byte[] signature = new byte[Frames.SIGNATURE.length];
        file.readFully(signature);
        if (!Arrays.equals(signature, Frames.SIGNATURE)) {
            throw new StreamCorruptedException("no signature");
        }
        int version = file.read();
        if (version < 1 || version > Frames.VERSION) {
            throw new RunFailure("spool file " + path + " is damaged, or of a later format than this rapgen knows.");
        }
        Bytes head = new Bytes();
        rowsStart = Frames.read(file, file.getFilePointer(), Frames.LAYOUT, head);
        layout = new LayoutReader(head).layout(version);
        file.seek(file.length() - Long.BYTES);
        rowsEnd = file.readLong();
        if (rowsEnd < rowsStart || rowsEnd > file.length()) {
            throw new StreamCorruptedException("its end is missing");
        }
        Frames.read(file, rowsEnd, Frames.END, end);
    }

    public static SpoolFile open(Path path) {
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            try {
                return new SpoolFile(path, file);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    public Layout layout() {
        return layout;
    }

    /** The positions that the widest number in a column takes. */
    public int widestNumber(int table, int column) {
        int before = layout.tables().stream()
                .limit(table)
                .mapToInt(earlier -> earlier.columns().size())
                .sum();
        return Bytes.intAt(end.array(), (before + column) * Integer.BYTES);
    }

    /** The rows, from the first. */
    public Rows rows() {
        return part == Part.WHOLE ? new Rows() : rowsAfter(part);
    }

    /** The rows that follow the one at a {@link Rows#position}. */
    public Rows rowsAfter(long position) {
        Rows rows = new Rows();
        rows.nextFrame = position >>> WITHIN_FRAME;
        rows.readFrame();
        rows.returnTo(position);
        return rows;
    }

    /** The same open file, with only the rows of the {@link Part} at a position. Closing either closes both. */
    public SpoolFile part(long position) {
        return new SpoolFile(this, position);
    }

    public boolean isPart() {
        return part != Part.WHOLE;
    }

    /** Checks the checksum of every frame that holds one of its rows. */
    public void verify() {
        Rows rows = rows();
        while (rows.next()) {
            if (part == Part.WHOLE) {
                rows.nextRow = rows.frame.size();
            }
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    private static RunFailure failure(Path path, IOException cause) {
        if (cause instanceof StreamCorruptedException || cause instanceof EOFException) {
            return new RunFailure(
                    "spool file " + path + " is damaged: "
                            + Objects.requireNonNullElse(cause.getMessage(), "it is cut short")
                            + ". Run its job again.",
                    cause);
        }
        return RunFailure.of("cannot read spool file " + path, cause);
    }

    /** A cursor over the rows. A row's values are decoded only if they are asked for. */
    public final class Rows {
        private final RowCodec[] codecs =
                layout.shapes().stream().map(RowShape::codec).toArray(RowCodec[]::new);
        private final Values values = new Values(layout.shapes().stream()
                .mapToInt(shape -> shape.cells().size())
                .max()
                .orElse(0));
        private final Bytes frame = new Bytes();
        private final int lastShape = IntStream.range(0, codecs.length)
                .filter(index ->
                        part != Part.WHOLE && layout.shapes().get(index).role() == RowShape.Role.PART_END)
                .findFirst()
                .orElse(-1);
        private long thisFrame;
        private long nextFrame = rowsStart;
        private int start;
        private int nextRow;
        private int shape;

        public boolean next() {
            if (nextRow == frame.size()) {
                if (nextFrame >= rowsEnd) {
                    return false;
                }
                readFrame();
            }
            shape = Bytes.intAt(frame.array(), nextRow) & 0xFFFF;
            start = nextRow + Short.BYTES + Integer.BYTES;
            nextRow = start + Bytes.intAt(frame.array(), nextRow + Short.BYTES);
            return shape != lastShape;
        }

        /** Takes the next frame away from another cursor, and then has only the rows of that frame. False at the end. */
        public boolean takeFrameOf(Rows other) {
            if (other.nextFrame >= rowsEnd) {
                return false;
            }
            nextFrame = other.nextFrame;
            readFrame();
            other.nextFrame = nextFrame;
            nextFrame = rowsEnd;
            return true;
        }

        /** Moves to the row at a position in the frame at hand. */
        public void returnTo(long position) {
            nextRow = (int) (position & ((1 << WITHIN_FRAME) - 1));
            next();
        }

        public long position() {
            return thisFrame << WITHIN_FRAME | (start - Short.BYTES - Integer.BYTES);
        }

        /** The index of the row's shape in the layout. */
        public int shape() {
            return shape;
        }

        /** The row's values, with cell n in slot n. They last until the next row. */
        public Values values() {
            codecs[shape].read(frame.array(), start, values);
            return values;
        }

        private void readFrame() {
            try {
                thisFrame = nextFrame;
                // Cursors on two threads share the file's position.
                synchronized (file) {
                    nextFrame = Frames.read(file, nextFrame, Frames.ROWS, frame);
                }
                nextRow = 0;
            } catch (IOException e) {
                throw failure(path, e);
            }
        }
    }
}

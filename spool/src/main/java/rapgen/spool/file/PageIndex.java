package rapgen.spool.file;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;

/**
 * A file of places from which a layout can go on, each with the page that is open there. It only saves time: one that is
 * missing, damaged or of another version is as good as none, and is made again.
 */
public final class PageIndex {
    /** Raise it whenever pages come to break differently. */
    private static final int VERSION = 1;

    private static final int PLACE = 'P';
    private static final int TABLE_LINE = 2 * Long.BYTES;
    private static final int END_SIZE = Frames.HEAD + 3 * Long.BYTES;

    private PageIndex() {}

    /** The number of pages, and the last place before a page. It is empty if the layout must start at the top. */
    public record Found(long pages, Bytes place) {}

    public static Optional<Found> find(Path path, long page) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            Bytes end = new Bytes();
            long tableEnd = file.length() - END_SIZE;
            Frames.read(file, tableEnd, Frames.END, end);
            if (Bytes.littleEndian(end.array(), 0) != VERSION) {
                return Optional.empty();
            }
            long table = Bytes.littleEndian(end.array(), 2 * Long.BYTES);
            Bytes place = new Bytes();
            long offset = lastBefore(page, file, table, (tableEnd - table) / TABLE_LINE);
            if (offset >= 0) {
                Frames.read(file, offset, PLACE, place);
            }
            // The table has no checksum, but a place has, and starts with its own page.
            return offset >= 0 && Bytes.littleEndian(place.array(), 0) >= page
                    ? Optional.empty()
                    : Optional.of(new Found(Bytes.littleEndian(end.array(), Long.BYTES), place));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static long lastBefore(long page, RandomAccessFile file, long table, long lines) throws IOException {
        byte[] line = new byte[TABLE_LINE];
        long offset = -1;
        long low = 0;
        long high = lines;
        while (low < high) {
            long middle = (low + high) >>> 1;
            file.seek(table + middle * TABLE_LINE);
            file.readFully(line);
            if (Bytes.littleEndian(line, 0) < page) {
                offset = Bytes.littleEndian(line, Long.BYTES);
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return offset;
    }

    /** Writes an index, which appears only when it is whole. A short document touches no disk. */
    public static final class Writer implements Closeable {
        private static final int BUFFER = 64 << 10;

        private final Path target;
        private final Bytes table = new Bytes();
        private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
        private @Nullable Path draft;
        private long offset;

        public Writer(Path target) {
            this.target = target;
        }

        /** Adds and clears a place, whose first eight bytes are its page. */
        public void add(Bytes place) throws IOException {
            table.add(place.array(), 0, Long.BYTES);
            table.addLittleEndian(offset, Long.BYTES);
            offset += Frames.write(PLACE, place, pending);
            if (pending.size() >= BUFFER) {
                flush();
            }
        }

        public void finish(long pages) throws IOException {
            table.drainTo(pending);
            LongStream.of(VERSION, pages, offset).forEach(number -> table.addLittleEndian(number, Long.BYTES));
            Frames.write(Frames.END, table, pending);
            Files.move(flush(), target, StandardCopyOption.ATOMIC_MOVE);
        }

        private Path flush() throws IOException {
            if (draft == null) {
                draft = Files.createTempFile(Files.createDirectories(requireNonNull(target.getParent())), "draft", "");
            }
            Files.write(draft, pending.toByteArray(), StandardOpenOption.APPEND);
            pending.reset();
            return draft;
        }

        @Override
        public void close() throws IOException {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}

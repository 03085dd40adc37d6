package rapgen.engine.sortwork;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Writes entries to one work file, in the order in which they come. */
public final class EntryWriter implements EntrySink {
    static final int BUFFER = 64 << 10;

    private final Path file;
    private final OutputStream out;
    private final Bytes buffer = new Bytes(1024);

    public EntryWriter(Path file) throws IOException {
        this.file = file;
        this.out = new FileOutputStream(file.toFile());
    }

    public void add(KeyWriter key, RowCodec row, Values values) throws IOException {
        int start = Entries.begin(key, buffer);
        row.write(values, buffer);
        Entries.end(start, buffer);
        buffer.drainPiecesTo(out, BUFFER);
    }

    /** Adds the entry that starts at an offset. */
    public void copy(byte[] bytes, int start) throws IOException {
        copy(bytes, start, Entries.size(bytes, start));
    }

    void copy(byte[] bytes, int start, int size) throws IOException {
        buffer.add(bytes, start, start + size);
        buffer.drainPiecesTo(out, BUFFER);
    }

    @Override
    public void drain(Bytes entries) throws IOException {
        if (buffer.size() > 0) {
            buffer.drainTo(out);
        }
        entries.drainTo(out);
    }

    @Override
    public List<Path> finish() throws IOException {
        close();
        return List.of(file);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            buffer.drainTo(out);
        }
    }
}

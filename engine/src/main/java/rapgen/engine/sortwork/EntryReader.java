package rapgen.engine.sortwork;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import rapgen.bytes.Bytes;

/** Reads a work file's entries in order. The entry before the current one stays readable too. */
public final class EntryReader implements Closeable {
    private final InputStream in;
    private byte[] bytes;
    private byte[] spare;
    private int start;
    private int end;
    private int filled;

    public EntryReader(Path file) throws IOException {
        bytes = new byte[(int) Math.min(EntryWriter.BUFFER, Files.size(file)) + Bytes.SLACK];
        spare = new byte[0];
        in = new FileInputStream(file.toFile());
    }

    public boolean next() throws IOException {
        int size = filled - end < Entries.HEAD ? Integer.MAX_VALUE : Entries.size(bytes, end);
        if (size > filled - end) {
            return nextFromFile();
        }
        start = end;
        end += size;
        return true;
    }

    private boolean nextFromFile() throws IOException {
        start = end;
        refill();
        if (filled == 0) {
            return false;
        }
        end = start + Entries.size(bytes, start);
        return true;
    }

    /** Moves to the other buffer, so that the entry before is left alone. */
    private void refill() throws IOException {
        byte[] old = bytes;
        bytes = spare.length < old.length ? new byte[old.length] : spare;
        spare = old;
        filled -= start;
        System.arraycopy(old, start, bytes, 0, filled);
        start = 0;
        end = 0;
        fill();
        if (filled >= Entries.HEAD && filled < Entries.size(bytes, 0)) {
            bytes = Arrays.copyOf(bytes, Entries.size(bytes, 0) + Bytes.SLACK);
            fill();
        }
        if (filled > 0 && (filled < Entries.HEAD || filled < Entries.size(bytes, 0))) {
            throw new EOFException("a work file is cut short");
        }
    }

    private void fill() throws IOException {
        filled += in.readNBytes(bytes, filled, bytes.length - Bytes.SLACK - filled);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int keyFrom() {
        return start + Entries.HEAD;
    }

    /** Where the key ends and the row starts. */
    public int keyTo() {
        return Entries.keyEnd(bytes, start);
    }

    public int size() {
        return end - start;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

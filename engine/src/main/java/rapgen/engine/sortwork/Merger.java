package rapgen.engine.sortwork;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads sorted runs as one. Among equal keys the earlier run comes first, which keeps the sort stable. */
public final class Merger implements Closeable {
    private final List<EntryReader> opened = new ArrayList<>();
    private final Run[] heap;
    private int size;
    private boolean started;

    private static final class Run {
        final EntryReader reader;
        final int order;
        long prefix;

        Run(EntryReader reader, int order) {
            this.reader = reader;
            this.order = order;
        }

        boolean advance() throws IOException {
            if (!reader.next()) {
                return false;
            }
            prefix = KeyBytes.prefix(reader.bytes(), reader.keyFrom(), reader.keyTo());
            return true;
        }

        boolean isBefore(Run other) {
            if (prefix != other.prefix) {
                return prefix < other.prefix;
            }
            EntryReader theirs = other.reader;
            int keys = Arrays.compareUnsigned(
                    reader.bytes(), reader.keyFrom(), reader.keyTo(), theirs.bytes(), theirs.keyFrom(), theirs.keyTo());
            return keys != 0 ? keys < 0 : order < other.order;
        }
    }

    public Merger(List<Path> runs) throws IOException {
        heap = new Run[runs.size()];
        try {
            for (Path file : runs) {
                Run run = new Run(new EntryReader(file), opened.size());
                opened.add(run.reader);
                if (run.advance()) {
                    heap[size++] = run;
                }
            }
        } catch (IOException e) {
            close();
            throw e;
        }
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i);
        }
    }

    /** Moves to the next entry. The entry before stays readable until the call after this. */
    public boolean next() throws IOException {
        if (started && size > 0) {
            if (!heap[0].advance()) {
                heap[0] = heap[--size];
            }
            sink(0);
        }
        started = true;
        return size > 0;
    }

    public EntryReader entry() {
        return heap[0].reader;
    }

    private void sink(int start) {
        Run run = heap[start];
        int at = start;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && heap[child + 1].isBefore(heap[child])) {
                child++;
            }
            if (!heap[child].isBefore(run)) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        if (at != start) {
            heap[at] = run;
        }
    }

    @Override
    public void close() throws IOException {
        for (EntryReader reader : opened) {
            reader.close();
        }
    }
}

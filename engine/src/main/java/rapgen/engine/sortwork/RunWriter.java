package rapgen.engine.sortwork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.engine.threads.Cancellation;

/** Sorts entries into runs as they come. A full buffer is sorted by one thread while the others fill the next. */
public final class RunWriter implements EntrySink {
    /** A run that fits the processor's cache sorts faster than a large one, and merging many runs costs little. */
    private static final long FIRST_RUN = 2 << 20;

    /** Runs double in size after so many, so that a long input gives few. */
    private static final int RUNS_OF_ONE_SIZE = 32;

    private final Path name;
    private final int mostBuffers;
    private final long memoryOfBuffer;
    private final Cancellation cancellation;
    private final List<Path> runs = new ArrayList<>();
    private final Queue<Full> full = new ConcurrentLinkedQueue<>();
    private final Queue<SortBuffer> free = new ConcurrentLinkedQueue<>();
    private @Nullable SortBuffer filling;
    private int made;

    private record Full(SortBuffer buffer, Path run) {}

    /** The runs' names start with {@code name}. */
    public RunWriter(Path name, long memory, int threads, Cancellation cancellation) {
        this.name = name;
        this.mostBuffers = threads == 1 ? 1 : threads + 1;
        this.memoryOfBuffer = memory / mostBuffers;
        this.cancellation = cancellation;
    }

    @Override
    public void drain(Bytes entries) throws IOException {
        for (int at = 0; at < entries.size(); ) {
            SortBuffer buffer = filling == null ? emptyBuffer() : filling;
            filling = buffer;
            at = buffer.fill(entries, at);
            if (at < entries.size()) {
                setAside(buffer);
            }
        }
        entries.clear();
    }

    /** If all buffers are taken, one of them is waiting to be sorted, since each other thread holds one at most. */
    private SortBuffer emptyBuffer() throws IOException {
        if (free.isEmpty() && made == mostBuffers) {
            catchUp();
        }
        SortBuffer buffer = free.poll();
        if (buffer == null) {
            buffer = new SortBuffer(memoryOfBuffer);
            made++;
        }
        buffer.start(FIRST_RUN << Math.min(runs.size() / RUNS_OF_ONE_SIZE, Byte.SIZE));
        return buffer;
    }

    private void setAside(SortBuffer buffer) {
        runs.add(name.resolveSibling(name.getFileName() + "-run-" + (runs.size() + 1)));
        full.add(new Full(buffer, runs.get(runs.size() - 1)));
        filling = null;
    }

    @Override
    public void catchUp() throws IOException {
        for (Full next = full.poll(); next != null; next = full.poll()) {
            next.buffer().sort(cancellation);
            try (EntryWriter out = new EntryWriter(next.run())) {
                next.buffer().writeTo(out);
            }
            free.add(next.buffer());
        }
    }

    @Override
    public List<Path> finish() throws IOException {
        if (filling != null) {
            setAside(filling);
        }
        catchUp();
        close();
        return List.copyOf(runs);
    }

    @Override
    public void close() {
        free.clear();
    }
}

package rapgen.engine.aggregate;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.KeyBytes;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;

/** Counts distinct keys exactly. They are kept in a hash table, which is emptied into a work file when memory is short. */
final class DistinctValues {

    private static final int LEAST_TABLE = 16;

    /** Unknown to whoever makes the data, who so cannot make keys collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final Pool pool;

    /** Each key as an entry of a work file. */
    private Bytes entries = new Bytes(0);

    /** The offset of an entry plus 1; 0 is free. */
    private int[] table = new int[LEAST_TABLE];

    private int size;
    private long held;
    private @Nullable Path spilled;

    /** The memory that some sets share. When it is used up, the largest of them goes to disk. */
    static final class Pool implements Closeable {
        private final RunContext context;
        private final long memory;
        private final List<DistinctValues> sets = new ArrayList<>();
        private long used;

        Pool(RunContext context, long memory) {
            this.context = context;
            this.memory = Math.min(memory, 1 << 30);
        }

        @Override
        public void close() throws IOException {
            for (DistinctValues set : sets) {
                set.clear();
            }
        }
    }

    DistinctValues(Pool pool) {
        this.pool = pool;
        pool.sets.add(this);
    }

    void add(Bytes key) throws IOException {
        int place = placeOf(key.array(), 0, key.size());
        if (table[place] != 0) {
            return;
        }
        int start = Entries.begin(out -> out.add(key), entries);
        table[place] = start + 1;
        if (++size * 2 > table.length) {
            grow();
        }
        // A growing buffer is up to twice its contents, and the table has up to four places for a key.
        long bytes = 2L * (entries.size() - start) + 4L * Integer.BYTES;
        held += bytes;
        pool.used += bytes;
        if (pool.used > pool.memory) {
            Collections.max(pool.sets, Comparator.comparingLong(set -> set.held))
                    .spill();
        }
    }

    long count() throws IOException {
        if (spilled == null) {
            return size;
        }
        spill();
        List<Path> runs = SortWork.sort(requireNonNull(spilled), pool.context);
        spilled = null;
        long count = 0;
        Bytes before = new Bytes();
        try (Merger keys = new Merger(runs)) {
            while (keys.next()) {
                pool.context.cancellation().check();
                EntryReader entry = keys.entry();
                if (count == 0
                        || !Arrays.equals(
                                before.array(), 0, before.size(), entry.bytes(), entry.keyFrom(), entry.keyTo())) {
                    count++;
                    before.clear().add(entry.bytes(), entry.keyFrom(), entry.keyTo());
                }
            }
        }
        for (Path run : runs) {
            Files.delete(run);
        }
        return count;
    }

    void clear() throws IOException {
        empty();
        if (spilled != null) {
            Files.deleteIfExists(spilled);
            spilled = null;
        }
    }

    private void spill() throws IOException {
        if (spilled == null) {
            spilled = pool.context.scratchFile();
        }
        try (OutputStream out = new FileOutputStream(spilled.toFile(), true)) {
            entries.drainTo(out);
        }
        empty();
    }

    private void empty() {
        if (table.length > LEAST_TABLE) {
            table = new int[LEAST_TABLE];
            entries = new Bytes(0);
        } else {
            Arrays.fill(table, 0);
            entries.clear();
        }
        size = 0;
        pool.used -= held;
        held = 0;
    }

    private void grow() {
        int[] old = table;
        table = new int[old.length * 2];
        for (int offset : old) {
            if (offset != 0) {
                table[
                        placeOf(
                                entries.array(),
                                offset - 1 + Entries.HEAD,
                                Entries.keyEnd(entries.array(), offset - 1))] = offset;
            }
        }
    }

    /** The place that holds a key, or the free one that it would get. */
    private int placeOf(byte[] bytes, int from, int to) {
        long hash = SEED;
        for (int at = from; at < to; at += Long.BYTES) {
            hash = (hash ^ KeyBytes.prefix(bytes, at, to)) * SCATTER;
            hash ^= hash >>> Integer.SIZE;
        }
        int mask = table.length - 1;
        int place = (int) ((hash * SCATTER) >>> Integer.SIZE) & mask;
        byte[] kept = entries.array();
        while (table[place] != 0
                && !Arrays.equals(
                        kept,
                        table[place] - 1 + Entries.HEAD,
                        Entries.keyEnd(kept, table[place] - 1),
                        bytes,
                        from,
                        to)) {
            place = (place + 1) & mask;
        }
        return place;
    }
}

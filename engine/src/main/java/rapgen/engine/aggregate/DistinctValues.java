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
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.KeyTable;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;

/** Counts distinct keys exactly. They are kept in a hash table, which is emptied into a work file when memory is short. */
final class DistinctValues {

    private final Pool pool;
    private final KeyTable table = new KeyTable();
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
        int known = table.size();
        if (table.numberOf(key) < known) {
            return;
        }
        pool.used += table.memory() - held;
        held = table.memory();
        if (pool.used > pool.memory) {
            Collections.max(pool.sets, Comparator.comparingLong(set -> set.held))
                    .spill();
        }
    }

    long count() throws IOException {
        if (spilled == null) {
            return table.size();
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
            table.entries().drainTo(out);
        }
        empty();
    }

    private void empty() {
        table.clear();
        pool.used -= held;
        held = 0;
    }
}

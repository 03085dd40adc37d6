package rapgen.engine.lookup;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.KeyBytes;
import rapgen.engine.sortwork.KeyTable;
import rapgen.engine.sortwork.Merger;

/** A file's entries in key order, with a directory that has the first eight key bytes and the offset of each. */
final class LookupTable {
    private final WorkFileBytes entries;
    private final WorkFileBytes directory;
    private final long count;
    private final long heapBytes;

    /**
     * Where searches have ended, by a hash of their keys. Threads share it without a lock, since each position is checked
     * before it is believed.
     */
    private final int[] remembered;

    /** Merges sorted runs into a table, and deletes them. */
    LookupTable(List<Path> runs, long heapBudget, RunContext context) throws IOException {
        Path entriesFile = context.scratchFile();
        Path directoryFile = context.scratchFile();
        long offset = 0;
        long written = 0;
        try (Merger merger = new Merger(runs);
                EntryWriter out = new EntryWriter(entriesFile);
                OutputStream lines = new FileOutputStream(directoryFile.toFile())) {
            Bytes buffer = new Bytes();
            for (; merger.next(); written++) {
                EntryReader entry = merger.entry();
                out.copy(entry.bytes(), entry.start());
                buffer.addLittleEndian(offset, Long.BYTES);
                buffer.addLittleEndian(KeyBytes.prefix(entry.bytes(), entry.keyFrom(), entry.keyTo()), Long.BYTES);
                offset += entry.size();
                if (buffer.size() >= 1 << 16) {
                    context.cancellation().check();
                    buffer.drainTo(lines);
                }
            }
            buffer.addLittleEndian(offset, Long.BYTES);
            buffer.drainTo(lines);
        }
        for (Path run : runs) {
            Files.delete(run);
        }
        this.count = written;
        this.remembered =
                new int[(int) Long.highestOneBit(Math.max(1, Math.min(8 * count, Math.min(heapBudget / 16, 1 << 24))))];
        long taken = (long) Integer.BYTES * remembered.length;
        long size = offset + Files.size(directoryFile);
        boolean inHeap = taken + size <= heapBudget;
        this.heapBytes = inHeap ? taken + size : taken;
        this.entries = WorkFileBytes.of(entriesFile, inHeap);
        this.directory = WorkFileBytes.of(directoryFile, inHeap);
    }

    long heapBytes() {
        return heapBytes;
    }

    /** The position of the first entry that is not below a key. The hint, where the last search ended, is tried first. */
    long find(Bytes key, long hint, Bytes scratch) {
        long prefix = KeyBytes.prefix(key.array(), 0, key.size());
        // Files are often in the same order, so the answer tends to be at the hint or just after it.
        for (long near = hint + 1; near >= hint; near--) {
            if (isAnswer(near, prefix, key, scratch)) {
                return near;
            }
        }
        int place = KeyTable.hash(prefix, key.array(), 0, key.size()) & (remembered.length - 1);
        long known = remembered[place];
        if (isAnswer(known, prefix, key, scratch)) {
            return known;
        }
        long found = search(prefix, key, scratch);
        remembered[place] = (int) Math.min(found, Integer.MAX_VALUE);
        return found;
    }

    private boolean isAnswer(long position, long prefix, Bytes key, Bytes scratch) {
        return position <= count
                && (position == 0 || isBelow(position - 1, prefix, key, scratch))
                && (position == count || !isBelow(position, prefix, key, scratch));
    }

    private long search(long prefix, Bytes key, Bytes scratch) {
        long low = 0;
        long high = count;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (isBelow(middle, prefix, key, scratch)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Copies the entry at a position, and says whether there is one whose key starts with the given key. */
    boolean fetch(long position, Bytes key, Bytes entry) {
        if (position >= count) {
            return false;
        }
        copy(position, entry);
        return Entries.HEAD + key.size() <= Entries.keyEnd(entry.array(), 0)
                && key.standsAt(entry.array(), Entries.HEAD);
    }

    private boolean isBelow(long position, long prefix, Bytes key, Bytes scratch) {
        long own = directory.longAt(2 * position + 1);
        if (own != prefix || key.size() <= Long.BYTES) {
            return own < prefix;
        }
        copy(position, scratch);
        return Arrays.compareUnsigned(
                        scratch.array(), Entries.HEAD, Entries.keyEnd(scratch.array(), 0), key.array(), 0, key.size())
                < 0;
    }

    private void copy(long position, Bytes out) {
        entries.copy(directory.longAt(2 * position), directory.longAt(2 * position + 2), out.clear());
    }
}

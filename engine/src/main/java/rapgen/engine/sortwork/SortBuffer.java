package rapgen.engine.sortwork;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.engine.threads.Cancellation;

/**
 * Sorts as many entries as fit in memory. It radix-sorts eight bytes of each key at a time, kept beside the entry's
 * offset, and looks at the next eight only among keys that were equal so far.
 */
final class SortBuffer {
    /** Two prefixes and two offsets. */
    static final int BYTES_PER_ENTRY = 2 * (Long.BYTES + Integer.BYTES);

    private static final int FEW = 48;
    private static final int FETCHED_TOGETHER = 64;

    private final long memory;
    private final int mostEntries;
    private Bytes arena = new Bytes(0);
    private int capacity;
    private int[] offsets = new int[256];
    private int[] spareOffsets = new int[0];
    private long[] prefixes = new long[0];
    private long[] sparePrefixes = new long[0];
    private final int[] starts = new int[257];
    private int count;

    private record Range(int from, int to, int depth) {}

    SortBuffer(long memory) {
        this.memory = memory;
        this.mostEntries = (int) Math.max(1, Math.min(memory * 2 / 5 / BYTES_PER_ENTRY, 1 << 26));
    }

    /** Starts on a run of at most so many bytes. */
    void start(long runSize) {
        capacity = (int) Math.min(memory * 3 / 5, runSize);
        arena = arena.array().length >= capacity ? arena.clear() : new Bytes(0);
        count = 0;
    }

    /** Takes entries from an offset on while there is room, and gives the offset of the next. One always fits. */
    int fill(Bytes entries, int from) {
        byte[] bytes = entries.array();
        int shift = arena.size() - from;
        int at = from;
        while (at < entries.size() && count < mostEntries) {
            int end = at + Entries.size(bytes, at);
            if (end + shift > capacity && count > 0) {
                break;
            }
            if (count == offsets.length) {
                offsets = Arrays.copyOf(offsets, Math.min(mostEntries, count * 2));
            }
            offsets[count++] = at + shift;
            at = end;
        }
        if (at + shift > capacity / 16) {
            // A small report takes little memory, and a large one all at once.
            arena.reserve(capacity - arena.size());
        }
        arena.add(bytes, from, at);
        return at;
    }

    void sort(Cancellation cancellation) {
        if (prefixes.length < count) {
            int length = Math.min(offsets.length, count + count / 16);
            prefixes = new long[length];
            sparePrefixes = new long[length];
            spareOffsets = new int[length];
        }
        Deque<Range> unsorted = new ArrayDeque<>(List.of(new Range(0, count, 0)));
        while (!unsorted.isEmpty()) {
            cancellation.check();
            Range range = unsorted.pop();
            long differing = loadPrefixes(range);
            if (range.to() - range.from() <= FEW) {
                insertionSort(range.from(), range.to());
            } else {
                radixSort(range.from(), range.to(), differing);
                findTies(range, unsorted);
            }
        }
    }

    void writeTo(EntryWriter out) throws IOException {
        byte[] bytes = arena.array();
        int[] sizes = spareOffsets;
        for (int from = 0; from < count; from += FETCHED_TOGETHER) {
            int to = Math.min(count, from + FETCHED_TOGETHER);
            // A loop of its own lets the processor wait for many entries' memory at once.
            for (int i = from; i < to; i++) {
                sizes[i] = Entries.size(bytes, offsets[i]);
            }
            for (int i = from; i < to; i++) {
                out.copy(bytes, offsets[i], sizes[i]);
            }
        }
    }

    /** Gives the bits in which the prefixes differ. */
    private long loadPrefixes(Range range) {
        byte[] bytes = arena.array();
        long differing = 0;
        for (int i = range.from(); i < range.to(); i++) {
            prefixes[i] = KeyBytes.prefix(
                    bytes, offsets[i] + Entries.HEAD + range.depth(), Entries.keyEnd(bytes, offsets[i]));
            differing |= prefixes[i] ^ prefixes[range.from()];
        }
        return differing;
    }

    private void radixSort(int from, int to, long differing) {
        boolean inSpare = false;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            if ((differing >>> shift & 0xFF) != 0) {
                if (inSpare) {
                    distribute(sparePrefixes, spareOffsets, prefixes, offsets, from, to, shift);
                } else {
                    distribute(prefixes, offsets, sparePrefixes, spareOffsets, from, to, shift);
                }
                inSpare = !inSpare;
            }
        }
        if (inSpare) {
            System.arraycopy(sparePrefixes, from, prefixes, from, to - from);
            System.arraycopy(spareOffsets, from, offsets, from, to - from);
        }
    }

    private void distribute(long[] keys, int[] entries, long[] newKeys, int[] newEntries, int from, int to, int shift) {
        Arrays.fill(starts, 0);
        starts[0] = from;
        for (int i = from; i < to; i++) {
            starts[digit(keys[i], shift) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int i = from; i < to; i++) {
            int place = starts[digit(keys[i], shift)]++;
            newKeys[place] = keys[i];
            newEntries[place] = entries[i];
        }
    }

    private static int digit(long prefix, int shift) {
        return (int) ((prefix ^ Long.MIN_VALUE) >>> shift) & 0xFF;
    }

    private void findTies(Range range, Deque<Range> unsorted) {
        int depth = range.depth() + Long.BYTES;
        int from = range.from();
        while (from < range.to()) {
            int to = from + 1;
            while (to < range.to() && prefixes[to] == prefixes[from]) {
                to++;
            }
            // No key is the start of another, so if one of them has ended they are all the same.
            if (to - from > 1 && Bytes.intAt(arena.array(), offsets[from]) > depth) {
                if (to - from <= FEW) {
                    loadPrefixes(new Range(from, to, depth));
                    insertionSort(from, to);
                } else {
                    unsorted.push(new Range(from, to, depth));
                }
            }
            from = to;
        }
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long prefix = prefixes[i];
            int offset = offsets[i];
            int place = i;
            while (place > from
                    && (prefixes[place - 1] > prefix
                            || (prefixes[place - 1] == prefix && compareKeys(offsets[place - 1], offset) > 0))) {
                prefixes[place] = prefixes[place - 1];
                offsets[place] = offsets[place - 1];
                place--;
            }
            prefixes[place] = prefix;
            offsets[place] = offset;
        }
    }

    private int compareKeys(int one, int other) {
        byte[] bytes = arena.array();
        return Arrays.compareUnsigned(
                bytes,
                one + Entries.HEAD,
                Entries.keyEnd(bytes, one),
                bytes,
                other + Entries.HEAD,
                Entries.keyEnd(bytes, other));
    }
}

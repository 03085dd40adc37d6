package rapgen.engine.source.fixed;

import java.util.Arrays;
import java.util.BitSet;
import rapgen.bytes.Bytes;

/** A stretch of a file, and the whole records that have been found in it. */
final class RecordBlock {
    final byte[] bytes;
    final int capacity;

    /** The records that were put together from segments, and so do not lie in the file as they do here. */
    final BitSet spanned = new BitSet();

    int size;
    long offsetInFile;
    long firstRecord;
    int count;

    /** The bytes up to the end of the last record that was found. */
    int taken;

    private int[] bounds = new int[64];

    RecordBlock(int capacity) {
        this.capacity = capacity;
        this.bytes = new byte[capacity + Bytes.SLACK];
    }

    void clear() {
        count = 0;
        taken = 0;
        spanned.clear();
    }

    boolean endsFile() {
        return size < capacity;
    }

    void add(int start, int end, int next) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        count++;
        taken = next;
    }

    int start(int record) {
        return bounds[2 * record];
    }

    int end(int record) {
        return bounds[2 * record + 1];
    }
}

package rapgen.engine.source;

import rapgen.value.Scaled;
import rapgen.value.Values;

/**
 * One field in all records of a block. A value is a long as {@link Values} has it, so characters are a {@link
 * Values#range range} of the bytes. {@link #UNUSUAL} stands for one that must be read with its record.
 */
public final class BlockColumn {
    public static final long UNUSUAL = Scaled.WIDE;

    private byte[] bytes = new byte[0];
    private long[] values = new long[0];
    private int count;

    /** Starts on a block, and gives the array that takes its values. */
    public long[] start(byte[] block, int records) {
        if (values.length < records) {
            values = new long[records + records / 8];
        }
        bytes = block;
        count = records;
        return values;
    }

    public byte[] bytes() {
        return bytes;
    }

    public long[] values() {
        return values;
    }

    public int count() {
        return count;
    }
}

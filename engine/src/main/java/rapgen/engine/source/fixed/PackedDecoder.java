package rapgen.engine.source.fixed;

import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Days;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.BlockDecoder;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Scaled;

/** Decodes a packed decimal of at most eight bytes as one word. What is not plainly valid goes to the general decoder. */
final class PackedDecoder implements BlockDecoder {
    private static final long TOP_OF_NIBBLES = 0x8888888888888888L;

    /** A bit for each of the signs B and D. */
    private static final int MINUS = 1 << 0xB | 1 << 0xD;

    private final FieldDecoders block;
    private final int at;
    private final int length;
    private final @Nullable DatePattern pattern;
    private final int centuryFrom;
    private final FieldSlot target;
    private final Runnable general;

    PackedDecoder(FieldDecoders block, FieldSlot target, int centuryFrom, Runnable general) {
        Field.Span span = (Field.Span) target.field().position();
        this.block = block;
        this.at = span.at();
        this.length = span.length();
        this.pattern = target.field().stored();
        this.centuryFrom = centuryFrom;
        this.target = target;
        this.general = general;
    }

    @Override
    public FieldSlot target() {
        return target;
    }

    @Override
    public void run() {
        long value = valueAt(block.start);
        if (value == Scaled.WIDE) {
            general.run();
        } else {
            target.set(value);
        }
    }

    @Override
    public boolean decodeAll(BlockColumn column) {
        long[] values = column.start(block.bytes, block.evenRecords);
        for (int record = 0; record < column.count(); record++) {
            values[record] = valueAt(record * block.recordLength());
        }
        return block.evenRecords > 0;
    }

    private long valueAt(int recordStart) {
        long number = read(block.bytes, recordStart + at, length);
        long value = pattern == null ? number : pattern.read(number, centuryFrom);
        return value == Days.INVALID ? Scaled.WIDE : value;
    }

    /** The number without its decimal point, or {@link Scaled#WIDE} if the bytes are none. The array has slack. */
    static long read(byte[] bytes, int from, int length) {
        long word = Bytes.bigEndian(bytes, from) >>> ((Long.BYTES - length) * Byte.SIZE);
        int sign = (int) word & 0xF;
        long digits = word >>> 4;
        // A nibble above 9 has its top bit, and one of the two below that.
        if (sign < 0xA || (digits & (digits << 1 | digits << 2) & TOP_OF_NIBBLES) != 0) {
            return Scaled.WIDE;
        }
        long twos = digits - (digits >>> 4 & 0x0F0F0F0F0F0F0F0FL) * (0x10 - 10);
        long fours = twos - (twos >>> 8 & 0x00FF00FF00FF00FFL) * (0x100 - 100);
        long eights = fours - (fours >>> 16 & 0x0000FFFF0000FFFFL) * (0x10000 - 10_000);
        long value = (eights >>> 32) * 100_000_000 + (eights & 0xFFFFFFFFL);
        return value * (1 - 2 * (MINUS >> sign & 1));
    }
}

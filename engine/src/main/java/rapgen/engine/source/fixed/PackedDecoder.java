package rapgen.engine.source.fixed;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Days;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Decodes a packed decimal of at most eight bytes as one word. What is not plainly valid goes to the general decoder. */
public final class PackedDecoder implements Runnable {
    private static final long TOP_OF_NIBBLES = 0x8888888888888888L;

    /** A bit for each of the signs B and D. */
    private static final int MINUS = 1 << 0xB | 1 << 0xD;

    private final byte[] block;
    private final IntSupplier recordStart;
    private final int at;
    private final int length;
    private final @Nullable DatePattern pattern;
    private final int centuryFrom;
    private final Values values;
    private final int slot;
    private final Runnable general;

    PackedDecoder(byte[] block, IntSupplier recordStart, FieldSlot target, int centuryFrom, Runnable general) {
        Field.Span span = (Field.Span) target.field().position();
        this.block = block;
        this.recordStart = recordStart;
        this.at = span.at();
        this.length = span.length();
        this.pattern = target.field().stored();
        this.centuryFrom = centuryFrom;
        this.values = target.values();
        this.slot = target.slot();
        this.general = general;
    }

    @Override
    public void run() {
        long number = read(block, recordStart.getAsInt() + at, length);
        long value = pattern == null ? number : pattern.read(number, centuryFrom);
        if (value == Scaled.WIDE || value == Days.INVALID) {
            general.run();
        } else {
            values.set(slot, value);
        }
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

package rapgen.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import rapgen.bytes.Bytes;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/**
 * Writes some slots as bytes and reads them back, for work files and spool files.
 *
 * <p>A number or date is a byte from 0 to 8 and then so many bytes of its zigzag form, least significant first; or the
 * byte 9 for empty; or the byte 10 and a wide number's two's complement as a run. Text is a run. A run is a length and
 * then so many bytes; the length is one byte, or the byte 255 and four more.
 */
public final class RowCodec {
    private static final int EMPTY = 9;
    private static final int WIDE = 10;
    private static final int LONG_RUN = 255;
    private static final long[] MASKS = LongStream.rangeClosed(0, Long.BYTES)
            .map(count -> count == Long.BYTES ? -1 : (1L << (count * Byte.SIZE)) - 1)
            .toArray();

    private final int[] slots;
    private final ValueType[] types;
    private final int[] decimals;

    public RowCodec(int[] slots, List<Format> formats) {
        this.slots = slots.clone();
        this.types = formats.stream().map(Format::type).toArray(ValueType[]::new);
        this.decimals = formats.stream().mapToInt(Format::decimals).toArray();
    }

    public void write(Values values, Bytes out) {
        for (int i = writeShortNumbers(0, values, out); i < slots.length; i = writeShortNumbers(i + 1, values, out)) {
            int slot = slots[i];
            long value = values.get(slot);
            if (types[i] == ValueType.TEXT) {
                writeRun(values.textBytes(slot), values.textFrom(slot), values.textTo(slot), out);
            } else if (value > Scaled.WIDE) {
                out.add(Long.BYTES);
                out.addLittleEndian(zigzag(value), Long.BYTES);
            } else if (value == Scaled.EMPTY) {
                out.add(EMPTY);
            } else {
                byte[] unscaled =
                        values.decimal(slot, decimals[i]).unscaledValue().toByteArray();
                out.add(WIDE);
                writeRun(unscaled, 0, unscaled.length, out);
            }
        }
    }

    /** Writes values for as long as each fits one word with its count, and gives the index of the first that does not. */
    private int writeShortNumbers(int first, Values values, Bytes out) {
        byte[] bytes = out.reserve(Long.BYTES * slots.length);
        int at = out.size();
        int i = first;
        for (; i < slots.length && types[i] != ValueType.TEXT; i++) {
            long zigzag = zigzag(values.get(slots[i]));
            int count = (Long.SIZE + 7 - Long.numberOfLeadingZeros(zigzag)) >>> 3;
            if (count == Long.BYTES) {
                break;
            }
            Bytes.setLittleEndian(bytes, at, zigzag << Byte.SIZE | count);
            at += 1 + count;
        }
        out.resize(at);
        return i;
    }

    private static long zigzag(long value) {
        return (value << 1) ^ (value >> (Long.SIZE - 1));
    }

    /** Reads a row from bytes that have {@link Bytes#SLACK} after it. Text is borrowed. Gives the offset after it. */
    public int read(byte[] bytes, int start, Values values) {
        int at = start;
        for (int i = 0; i < slots.length; i++) {
            if (types[i] == ValueType.TEXT) {
                int from = runStart(bytes, at);
                at = from + runLength(bytes, at);
                values.borrowText(slots[i], bytes, from, at);
                continue;
            }
            int tag = bytes[at++];
            if (tag <= Long.BYTES) {
                long zigzag = Bytes.littleEndian(bytes, at) & MASKS[tag];
                values.set(slots[i], (zigzag >>> 1) ^ -(zigzag & 1));
                at += tag;
            } else if (tag == EMPTY) {
                values.set(slots[i], Scaled.EMPTY);
            } else {
                int from = runStart(bytes, at);
                at = from + runLength(bytes, at);
                values.setDecimal(slots[i], new BigDecimal(new BigInteger(bytes, from, at - from), decimals[i]));
            }
        }
        return at;
    }

    /** Copies these slots, so that they no longer depend on any buffer. Both may be the same values. */
    public void copy(Values from, Values to) {
        for (int i = 0; i < slots.length; i++) {
            to.copy(slots[i], from, slots[i], types[i]);
        }
    }

    public boolean same(Values one, Values other) {
        for (int i = 0; i < slots.length; i++) {
            if (!one.same(slots[i], other, types[i])) {
                return false;
            }
        }
        return true;
    }

    public void setEmpty(Values values) {
        for (int i = 0; i < slots.length; i++) {
            values.setEmpty(slots[i], types[i]);
        }
    }

    public void reset(Values values) {
        for (int i = 0; i < slots.length; i++) {
            values.reset(slots[i], types[i]);
        }
    }

    private static void writeRun(byte[] bytes, int from, int to, Bytes out) {
        if (to - from < LONG_RUN) {
            out.add(to - from);
        } else {
            out.add(LONG_RUN);
            out.addInt(to - from);
        }
        out.add(bytes, from, to);
    }

    private static int runStart(byte[] bytes, int at) {
        return at + ((bytes[at] & 0xFF) == LONG_RUN ? 1 + Integer.BYTES : 1);
    }

    private static int runLength(byte[] bytes, int at) {
        int length = bytes[at] & 0xFF;
        return length == LONG_RUN ? Bytes.intAt(bytes, at + 1) : length;
    }
}

package rapgen.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import rapgen.definition.calc.Expression;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/**
 * The values of one record, in numbered slots. A number or date is a long; a number that is too wide for one has its
 * {@link BigDecimal} beside it. Text is a range of bytes, which is either borrowed from a buffer or the slot's own.
 */
public final class Values {
    private static final byte[] NO_BYTES = new byte[0];

    private final long[] longs;
    private final BigDecimal[] wide;
    private final byte[][] texts;
    private final byte[][] owned;

    /** Each slot starts as 0, or as empty text. */
    public Values(int slots) {
        longs = new long[slots];
        wide = new BigDecimal[slots];
        texts = new byte[slots][];
        owned = new byte[slots][];
        Arrays.fill(texts, NO_BYTES);
        Arrays.fill(owned, NO_BYTES);
    }

    /** A day number, a scaled number, {@link Scaled#EMPTY} or {@link Scaled#WIDE}. */
    public long get(int slot) {
        return longs[slot];
    }

    public void set(int slot, long value) {
        longs[slot] = value;
    }

    /** A number; 0 if it is empty. */
    public BigDecimal decimal(int slot, int decimals) {
        long value = longs[slot];
        return value == Scaled.WIDE ? wide[slot] : BigDecimal.valueOf(value == Scaled.EMPTY ? 0 : value, decimals);
    }

    /** Sets a number that already has the slot's decimals. */
    public void setDecimal(int slot, BigDecimal value) {
        longs[slot] = Scaled.of(value);
        wide[slot] = value;
    }

    /** Adds a number of other values, with the same decimals, to a slot. Empty counts as 0. */
    public void add(int slot, Values other, int otherSlot, int decimals) {
        long addend = other.longs[otherSlot];
        if (addend != Scaled.EMPTY) {
            long sum = Scaled.add(longs[slot], addend);
            if (sum == Scaled.WIDE) {
                setDecimal(slot, decimal(slot, decimals).add(other.decimal(otherSlot, decimals)));
            } else {
                longs[slot] = sum;
            }
        }
    }

    public byte[] textBytes(int slot) {
        return texts[slot];
    }

    /** Where a text starts and ends in its bytes, as one long. */
    public static long range(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    public static int from(long range) {
        return (int) (range >>> Integer.SIZE);
    }

    public static int to(long range) {
        return (int) range;
    }

    public int textFrom(int slot) {
        return from(longs[slot]);
    }

    public int textTo(int slot) {
        return to(longs[slot]);
    }

    public String text(int slot) {
        return new String(texts[slot], textFrom(slot), textTo(slot) - textFrom(slot), UTF_8);
    }

    /** Points a slot at bytes that must stay as they are while it is used. */
    public void borrowText(int slot, byte[] bytes, int from, int to) {
        borrowText(slot, bytes, range(from, to));
    }

    @SuppressWarnings("ReferenceEquality")
    public void borrowText(int slot, byte[] bytes, long range) {
        // Storing a reference costs a garbage collector's barrier, and the buffer seldom changes.
        if (texts[slot] != bytes) {
            texts[slot] = bytes;
        }
        longs[slot] = range;
    }

    public void copyText(int slot, byte[] bytes, int from, int to) {
        if (owned[slot].length < to - from) {
            owned[slot] = new byte[(to - from) * 2];
        }
        System.arraycopy(bytes, from, owned[slot], 0, to - from);
        borrowText(slot, owned[slot], 0, to - from);
    }

    public void setText(int slot, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        borrowText(slot, bytes, 0, bytes.length);
    }

    public void set(int slot, Expression.Constant constant) {
        if (constant instanceof Expression.NumberConstant number) {
            setDecimal(slot, number.value());
        } else if (constant instanceof Expression.DateConstant date) {
            longs[slot] = date.value() == null ? Scaled.EMPTY : date.value().toEpochDay();
        } else {
            setText(slot, constant.toString());
        }
    }

    public void setEmpty(int slot, ValueType type) {
        longs[slot] = type == ValueType.TEXT ? 0 : Scaled.EMPTY;
    }

    /** What a work field starts as: 0 for a number, else empty. */
    public void reset(int slot, ValueType type) {
        longs[slot] = type == ValueType.DATE ? Scaled.EMPTY : 0;
    }

    public boolean isEmpty(int slot, ValueType type) {
        return type == ValueType.TEXT ? textFrom(slot) == textTo(slot) : longs[slot] == Scaled.EMPTY;
    }

    /** Copies a value, which then no longer depends on any buffer. */
    public void copy(int slot, Values other, int otherSlot, ValueType type) {
        if (type == ValueType.TEXT) {
            copyText(slot, other.texts[otherSlot], other.textFrom(otherSlot), other.textTo(otherSlot));
        } else {
            longs[slot] = other.longs[otherSlot];
            if (longs[slot] == Scaled.WIDE) {
                wide[slot] = other.wide[otherSlot];
            }
        }
    }

    /** Whether a slot holds the same here as in other values. */
    public boolean same(int slot, Values other, ValueType type) {
        if (type == ValueType.TEXT) {
            return Arrays.equals(
                    texts[slot],
                    textFrom(slot),
                    textTo(slot),
                    other.texts[slot],
                    other.textFrom(slot),
                    other.textTo(slot));
        }
        return longs[slot] == other.longs[slot]
                && (longs[slot] != Scaled.WIDE || wide[slot].compareTo(other.wide[slot]) == 0);
    }

    /** A slot's value. An empty number is 0. */
    public Expression.Constant constant(int slot, Format format) {
        return switch (format.type()) {
            case NUMBER -> new Expression.NumberConstant(decimal(slot, format.decimals()));
            case DATE ->
                new Expression.DateConstant(longs[slot] == Scaled.EMPTY ? null : LocalDate.ofEpochDay(longs[slot]));
            default -> new Expression.TextConstant(text(slot));
        };
    }
}

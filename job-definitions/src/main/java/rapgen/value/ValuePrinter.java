package rapgen.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rapgen.bytes.Bytes;
import rapgen.bytes.Digits;
import rapgen.config.system.Language;
import rapgen.definition.format.Days;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** Writes numbers and dates straight into bytes, in a language's spelling. */
public final class ValuePrinter {
    /** The most spaces that {@link #shortNumber} writes before a number. */
    public static final int SPACES_BEFORE = Long.BYTES;

    private static final long SPACES = 0x2020202020202020L;

    /** The most positions that a long takes, with sign, marks and 38 decimals. */
    private static final int ROOM = 72;

    private static final int DATE_WIDTH = Format.date().width();

    private final byte decimalMark;
    private final byte thousandsMark;
    private final boolean dayFirst;
    private final byte[] scratch = new byte[ROOM];

    public ValuePrinter(Language language) {
        this.decimalMark = (byte) language.decimalMark();
        this.thousandsMark = (byte) language.thousandsMark();
        this.dayFirst = language.dayFirst();
    }

    /** The spelling for programs: a decimal point, and ISO dates. */
    public static ValuePrinter plain() {
        return new ValuePrinter(Language.ENGLISH);
    }

    /** A number or date that is not empty, with all its decimals and no thousands marks. */
    public void exact(Values values, int slot, Format format, Bytes out) {
        if (format.type() == ValueType.DATE) {
            date(values.get(slot), out);
        } else {
            number(values, slot, format.decimals(), format.decimals(), false, 0, out);
        }
    }

    /** A number that has {@code decimals}, rounded to a format and aligned right in at least {@code width}. */
    public void number(Values values, int slot, int decimals, Format.Numeric format, int width, Bytes out) {
        number(values, slot, decimals, format.decimals(), format.grouped(), width, out);
    }

    private void number(Values values, int slot, int decimals, int shown, boolean grouped, int width, Bytes out) {
        long value = Scaled.rescale(values.get(slot), decimals, shown);
        if (value == Scaled.WIDE) {
            String text = wide(values.decimal(slot, decimals).setScale(shown, RoundingMode.HALF_UP), grouped);
            out.addSpaces(width - text.length());
            out.add(text);
            return;
        }
        int start = isShort(value, shown)
                ? shortNumber((int) value, shown, grouped, scratch, ROOM)
                : longNumber(value, shown, grouped);
        out.addSpaces(width - (ROOM - start));
        out.add(scratch, start, ROOM);
    }

    /** Whether a scaled number is printed with at most eight digits. */
    public static boolean isShort(long value, int decimals) {
        return value > -Digits.LIMIT && value < Digits.LIMIT && decimals < Long.BYTES;
    }

    /** Writes a number that {@link #isShort} so that it ends at an offset, a word at a time. Gives where it starts. */
    public int shortNumber(int value, int decimals, boolean grouped, byte[] bytes, int end) {
        long digits = Digits.of(Math.abs(value));
        // The digit before the decimals is shown even if it is zero.
        int zeros = Long.numberOfTrailingZeros(digits | Long.MIN_VALUE >>> (decimals * Byte.SIZE)) >>> 3;
        long characters = digits | SPACES | Digits.ZEROS << (zeros * Byte.SIZE);
        int whole = Long.BYTES - zeros - decimals;
        int at = end;
        if (decimals > 0) {
            characters = markAndLast(decimalMark, characters, decimals, bytes, at);
            at -= 1 + decimals;
        }
        for (; grouped && whole > 3; whole -= 3, at -= 1 + 3) {
            characters = markAndLast(thousandsMark, characters, 3, bytes, at);
        }
        Bytes.setLittleEndian(bytes, at - Long.BYTES, characters);
        at -= whole;
        if (value < 0) {
            bytes[--at] = '-';
        }
        return at;
    }

    /** Writes a mark and the last so many characters before an offset, and gives the other characters, moved right. */
    private static long markAndLast(byte mark, long characters, int count, byte[] bytes, int end) {
        Bytes.setLittleEndian(bytes, end - Long.BYTES, characters);
        bytes[end - count - 1] = mark;
        return characters << (count * Byte.SIZE) | SPACES;
    }

    /** Writes a number at the end of the scratch bytes, and gives where it starts. */
    private int longNumber(long value, int shown, boolean grouped) {
        int at = ROOM;
        long rest = Math.abs(value);
        for (int i = 0; i < shown; i++, rest /= 10) {
            scratch[--at] = (byte) ('0' + rest % 10);
        }
        if (shown > 0) {
            scratch[--at] = decimalMark;
        }
        int untilMark = grouped ? 3 : -1;
        do {
            if (untilMark-- == 0) {
                scratch[--at] = thousandsMark;
                untilMark = 2;
            }
            scratch[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        if (value < 0) {
            scratch[--at] = '-';
        }
        return at;
    }

    private String wide(BigDecimal number, boolean grouped) {
        StringBuilder text = new StringBuilder(number.abs().toPlainString().replace('.', (char) decimalMark));
        int whole = text.length() - (number.scale() > 0 ? number.scale() + 1 : 0);
        for (int at = whole - 3; grouped && at > 0; at -= 3) {
            text.insert(at, (char) thousandsMark);
        }
        return (number.signum() < 0 ? "-" : "") + text;
    }

    public void date(long dayNumber, Bytes out) {
        date(dayNumber, out.reserve(DATE_WIDTH), out.size());
        out.resize(out.size() + DATE_WIDTH);
    }

    /** Writes a date's ten characters at an offset, as two words that overlap. */
    public void date(long dayNumber, byte[] bytes, int at) {
        long characters = Digits.of(Days.digits(dayNumber)) ^ Digits.ZEROS;
        long year = characters & 0xFFFFFFFFL;
        long month = characters >>> 32 & 0xFFFF;
        long day = characters >>> 48;
        Bytes.setLittleEndian(bytes, at, dayFirst ? day : year);
        Bytes.setLittleEndian(
                bytes,
                at + 2,
                dayFirst
                        ? '.' | month << 8 | '.' << 24 | year << 32
                        : year >>> 16 | '-' << 16 | month << 24 | (long) '-' << 40 | day << 48);
    }

    /** Any value as a page shows it, but neither cut nor padded. Empty gives nothing. */
    public String text(Values values, int slot, int decimals, Format format) {
        if (format.type() == ValueType.TEXT) {
            return values.text(slot);
        }
        Bytes out = new Bytes();
        if (values.get(slot) != Scaled.EMPTY) {
            if (format instanceof Format.Numeric number) {
                number(values, slot, decimals, number, 0, out);
            } else {
                date(values.get(slot), out);
            }
        }
        return out.toString();
    }
}

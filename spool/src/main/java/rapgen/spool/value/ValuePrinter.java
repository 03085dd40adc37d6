package rapgen.spool.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rapgen.config.system.Language;
import rapgen.definition.format.Days;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** Writes numbers and dates straight into bytes, in a language's spelling. */
public final class ValuePrinter {
    /** The most positions that a long takes, with sign, marks and 38 decimals. */
    private static final int ROOM = 72;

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
        out.addSpaces(width - (ROOM - at));
        out.add(scratch, at, ROOM);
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
        int digits = Days.digits(dayNumber);
        int start = out.size();
        byte[] bytes = out.reserve(Format.date().width());
        int year = start + (dayFirst ? 6 : 0);
        twoDigits(digits / 1_000_000, bytes, year);
        twoDigits(digits / 10_000 % 100, bytes, year + 2);
        int month = start + (dayFirst ? 3 : 5);
        twoDigits(digits / 100 % 100, bytes, month);
        twoDigits(digits % 100, bytes, start + (dayFirst ? 0 : 8));
        bytes[month - 1] = (byte) (dayFirst ? '.' : '-');
        bytes[month + 2] = bytes[month - 1];
        out.resize(start + Format.date().width());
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

    private static void twoDigits(int value, byte[] bytes, int at) {
        bytes[at] = (byte) ('0' + value / 10);
        bytes[at + 1] = (byte) ('0' + value % 10);
    }
}

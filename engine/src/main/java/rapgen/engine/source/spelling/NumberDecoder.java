package rapgen.engine.source.spelling;

import java.math.BigDecimal;
import java.util.function.IntSupplier;
import rapgen.bytes.Bytes;
import rapgen.bytes.Digits;
import rapgen.definition.file.Credit;
import rapgen.definition.file.Field;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.BlockDecoder;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.problem.Wording;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Decodes typed numbers: plain ones straight from their bytes, all others by {@link NumberSpelling}. */
final class NumberDecoder implements BlockDecoder {
    private final Cell cell;
    private final FieldSlot target;
    private final Values values;
    private final int slot;
    private final int decimals;
    private final long blank;
    private final IntSupplier columnMark;
    private final boolean pointIsDecimal;
    /** The column's decimal mark once it is known. Until then no byte equals it. */
    private int mark = Integer.MAX_VALUE;

    NumberDecoder(Cell cell, FieldSlot target, IntSupplier columnMark, boolean pointIsDecimal) {
        this.pointIsDecimal = pointIsDecimal;
        this.cell = cell;
        this.target = target;
        this.values = target.values();
        this.slot = target.slot();
        this.decimals = target.decimals();
        this.blank = target.field().position() instanceof Field.Span span && span.blankIsZero() ? 0 : Scaled.EMPTY;
        this.columnMark = columnMark;
    }

    @Override
    public FieldSlot target() {
        return target;
    }

    @Override
    public void run() {
        cell.locate();
        long value = usual(cell.bytes(), cell.from(), cell.to());
        if (value == Scaled.WIDE) {
            spelled(cell.text());
        } else {
            values.set(slot, value);
        }
    }

    @Override
    public boolean decodeAll(BlockColumn column) {
        if (!cell.locateAll(column)) {
            return false;
        }
        byte[] bytes = column.bytes();
        long[] cells = column.values();
        for (int i = 0; i < column.count(); i++) {
            long range = cells[i];
            cells[i] = range == BlockColumn.UNUSUAL ? range : usual(bytes, Values.from(range), Values.to(range));
        }
        return true;
    }

    private long usual(byte[] bytes, int from, int to) {
        long value = inOneWord(bytes, from, to - from);
        return value == Scaled.WIDE ? plain(bytes, from, to) : value;
    }

    /** What {@link #plain} gives, if there are at most eight characters and no sign or space; else WIDE. */
    private long inOneWord(byte[] bytes, int from, int length) {
        if (length < 1 || length > Long.BYTES || decimals > Scaled.DIGITS - Long.BYTES) {
            return Scaled.WIDE;
        }
        long digits = (Bytes.littleEndian(bytes, from) ^ Digits.ZEROS) << ((Long.BYTES - length) * Byte.SIZE);
        long strays = Digits.strays(digits);
        if (strays == 0) {
            return Digits.value(digits) * Scaled.powerOfTen(decimals);
        }
        int shown = Long.numberOfLeadingZeros(strays) >>> 3;
        if ((strays & (strays - 1)) != 0
                || length == 1
                || shown > decimals
                || bytes[from + length - 1 - shown] != mark) {
            return Scaled.WIDE;
        }
        // The digits before the mark move up into its place.
        long before = digits & ((strays >>> 7) - 1);
        long after = digits & -(strays << 1);
        return Digits.value(before << Byte.SIZE | after) * Scaled.powerOfTen(decimals - shown);
    }

    /** Digits with perhaps a minus and the column's mark, and no more decimals than the format; else WIDE. */
    private long plain(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] == ' ') {
            at++;
        }
        if (at == to) {
            return blank;
        }
        boolean negative = bytes[at] == '-';
        int first = negative ? at + 1 : at;
        int point = -1;
        long value = 0;
        for (at = first; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                value = value * 10 + digit;
            } else if (bytes[at] == mark && point < 0) {
                point = at;
            } else {
                return Scaled.WIDE;
            }
        }
        int missing = decimals - (point < 0 ? 0 : to - point - 1);
        int digits = to - first - (point < 0 ? 0 : 1);
        if (missing < 0 || digits == 0 || digits + missing > Scaled.DIGITS) {
            return Scaled.WIDE;
        }
        return (negative ? -value : value) * Scaled.powerOfTen(missing);
    }

    private void spelled(String text) {
        if (NumberSpelling.isBlank(text)) {
            values.set(slot, blank);
            return;
        }
        boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
        char used = marked ? markFor(text) : '.';
        BigDecimal number = NumberSpelling.read(text, used)
                .orElseThrow(() -> BadRecord.in(target.field(), Wording.quote(text) + whyNot(text, used)));
        if (NumberSpelling.isShortened(number)) {
            throw BadRecord.in(
                    target.field(),
                    Wording.quote(text)
                            + " has lost digits, as when a spreadsheet shortens a long number. Save the file again with the column formatted as a number.");
        }
        target.set(NumberSpelling.hasSide(text) && isNegativeSide(text) ? number.negate() : number);
    }

    private boolean isNegativeSide(String text) {
        Credit credit = target.field().credit();
        if (credit == null) {
            throw new AmbiguousValue(
                    target.field(),
                    Wording.quote(text)
                            + " is marked as debit or credit, and either may be minus. Say which sign CR has, in the file definition: credit: negative or credit: positive.");
        }
        return NumberSpelling.isCredit(text) == (credit == Credit.NEGATIVE);
    }

    private char markFor(String text) {
        int found = mark == Integer.MAX_VALUE ? columnMark.getAsInt() : mark;
        if (found != 0) {
            mark = found;
            return (char) found;
        }
        if (!(pointIsDecimal && text.indexOf(',') < 0)
                && NumberSpelling.read(text, '.').isPresent()) {
            throw new AmbiguousValue(
                    target.field(),
                    Wording.quote(text)
                            + " may have three decimals or a thousands mark, and no number in the file shows which. Say it in the file definition: decimal: \".\" or decimal: \",\".");
        }
        return '.';
    }

    private static String whyNot(String text, char used) {
        if (NumberSpelling.markShownBy(text) == 0) {
            return " is not a number. Correct it; or, if it means no value, name it under \"empty\" in the file definition.";
        }
        return " does not fit the other numbers of its column, whose decimal mark is \"" + used + "\". Correct it.";
    }
}

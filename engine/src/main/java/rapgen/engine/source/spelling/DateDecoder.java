package rapgen.engine.source.spelling;

import java.time.LocalDate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.bytes.Digits;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Days;
import rapgen.engine.source.AmbiguousValue;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.BlockDecoder;
import rapgen.engine.source.Cell;
import rapgen.engine.source.FieldSlot;
import rapgen.problem.Wording;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Decodes typed dates: ISO ones straight from their bytes, others by their pattern or by {@link DateSpelling}. */
final class DateDecoder implements BlockDecoder {
    private static final int ISO_LENGTH = 10;

    private final Cell cell;
    private final FieldSlot target;
    private final @Nullable DatePattern stored;
    private final boolean takesIso;
    private final int centuryFrom;
    private final DateSpelling spelling;
    private final IntSupplier columnOrders;
    private int orders;

    DateDecoder(Cell cell, FieldSlot target, int centuryFrom, IntSupplier columnOrders) {
        this.cell = cell;
        this.target = target;
        this.stored = target.field().stored();
        this.takesIso = stored == null || !stored.toString().equals("YYYY-DD-MM");
        this.centuryFrom = centuryFrom;
        this.spelling = new DateSpelling(centuryFrom);
        this.columnOrders = columnOrders;
    }

    @Override
    public void run() {
        cell.locate();
        long day = takesIso ? iso(cell.bytes(), cell.from(), cell.to()) : Days.INVALID;
        target.set(day == Days.INVALID ? other(cell.bytes(), cell.from(), cell.to()) : day);
    }

    @Override
    public boolean decodeAll(BlockColumn column) {
        if (!takesIso || !cell.locateAll(column)) {
            return false;
        }
        byte[] bytes = column.bytes();
        long[] cells = column.values();
        for (int i = 0; i < column.count(); i++) {
            long range = cells[i];
            long day = range == BlockColumn.UNUSUAL ? Days.INVALID : iso(bytes, Values.from(range), Values.to(range));
            cells[i] = day == Days.INVALID ? BlockColumn.UNUSUAL : day;
        }
        return true;
    }

    @Override
    public FieldSlot target() {
        return target;
    }

    private static long iso(byte[] bytes, int from, int to) {
        if (to - from < ISO_LENGTH || bytes[from + 4] != '-' || bytes[from + 7] != '-') {
            return Days.INVALID;
        }
        // Without its two hyphens, the date is eight digits.
        long start = Bytes.littleEndian(bytes, from);
        long digits =
                ((start & 0xFFFFFFFFL) | (start >>> 8 & 0xFFFF00000000L) | Bytes.littleEndian(bytes, from + 8) << 48)
                        ^ Digits.ZEROS;
        long pairs = digits * 10 + (digits >>> Byte.SIZE);
        int end = from + ISO_LENGTH;
        boolean ends = end == to || (to - end > 3 && (bytes[end] == ' ' || bytes[end] == 'T') && bytes[end + 3] == ':');
        return Digits.strays(digits) != 0 || !ends
                ? Days.INVALID
                : Days.of(pair(pairs, 0) * 100 + pair(pairs, 1), pair(pairs, 2), pair(pairs, 3));
    }

    private static int pair(long pairs, int place) {
        return (int) (pairs >>> (place * Short.SIZE)) & 0xFF;
    }

    private long other(byte[] bytes, int from, int to) {
        if (isZeroOrBlank(bytes, from, to)) {
            return Scaled.EMPTY;
        }
        long day = stored != null
                ? byPattern(stored, bytes, from, to)
                : spelling.read(bytes, from, to) ? bySpelling() : Days.INVALID;
        if (day == Days.INVALID) {
            throw BadRecord.in(
                    target.field(),
                    Wording.quote(cell.text())
                            + (stored == null
                                    ? " is not a date. Write 2026-12-31, or give the spelling with \"stored\"."
                                    : " is not a date of the form " + stored + "."));
        }
        return day;
    }

    private long byPattern(DatePattern pattern, byte[] bytes, int from, int to) {
        int start = from;
        while (bytes[start] == ' ') {
            start++;
        }
        // A date that was kept as a number has lost its leading zero.
        boolean shortened = to - start == pattern.length() - 1
                && pattern.isAllDigits()
                && cell.text().strip().chars().allMatch(Character::isDigit);
        return shortened
                ? pattern.read(DateSpelling.number(bytes, start, to - start), centuryFrom)
                : pattern.read(bytes, start, to, centuryFrom);
    }

    private long bySpelling() {
        int valid = spelling.validOrders();
        if (valid == 0) {
            return Days.INVALID;
        }
        if (spelling.dependsOnOrder()) {
            orders = orders == 0 ? columnOrders.getAsInt() : orders;
            valid &= orders;
        }
        if (valid == 0) {
            throw new AmbiguousValue(
                    target.field(),
                    Wording.quote(cell.text())
                            + " has day, month and year in another order than the dates before it. Give all dates one order.");
        }
        long day = spelling.day(Integer.lowestOneBit(valid));
        for (int order = DateSpelling.DAY_FIRST; order <= DateSpelling.YEAR_FIRST; order <<= 1) {
            if ((valid & order) != 0 && spelling.day(order) != day) {
                throw new AmbiguousValue(
                        target.field(),
                        Wording.quote(cell.text()) + " may be " + LocalDate.ofEpochDay(day) + " or "
                                + LocalDate.ofEpochDay(spelling.day(order))
                                + ", and no date in its column shows which. Say it in the field's definition, such as stored: DD/MM/YYYY or stored: MM/DD/YYYY.");
            }
        }
        return day;
    }

    private static boolean isZeroOrBlank(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if ("0 .-/:\t".indexOf(bytes[i]) < 0) {
                return false;
            }
        }
        return true;
    }
}

package rapgen.engine.source.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.definition.format.ValueType;

/**
 * A cell with a date, a time or a duration.
 *
 * @param days since the end of 1899-12-29, as spreadsheets count them; for a time or duration, since zero
 */
record TimeCell(BigDecimal days, Shown shown) implements SheetValue {
    private static final long MILLIS_IN_DAY = 86_400_000;
    private static final int SECONDS_IN_DAY = 86_400;
    private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final int LAST_DAY = 2_958_465;
    private static final int DAY_ZERO_OF_1904 = 1462;
    /** Excel counts a 29 February 1900, which never was. The days before it are therefore one off. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final Pattern ISO = Pattern.compile(
            "(?<day>[0-9]{4}-[0-9]{2}-[0-9]{2})?[T ]?(?<time>[0-9]{2}:[0-9]{2}(:[0-9]{2}(\\.[0-9]{1,9})?)?)?[0-9]*(Z|[-+][0-9:]{2,5})?");

    private static final Pattern NO_YEARS_OR_MONTHS = Pattern.compile("P(0+Y)?(0+M)?");

    /** What a cell's format shows. */
    enum Shown {
        DATE,
        DATE_AND_TIME,
        TIME,
        DURATION,
        /** A date in some countries and a time in others, or a cell without a format. */
        BY_VALUE
    }

    TimeCell {
        if (shown == Shown.BY_VALUE) {
            shown = days.signum() >= 0 && days.compareTo(BigDecimal.ONE) < 0
                    ? Shown.TIME
                    : days.stripTrailingZeros().scale() <= 0 ? Shown.DATE : Shown.DATE_AND_TIME;
        }
    }

    /** A number in a format for dates or times. One that is out of their range stays a number. */
    static SheetValue ofSerial(BigDecimal serial, Shown shown, boolean from1904) {
        TimeCell moment = new TimeCell(serial, shown);
        if (!isInRange(serial)) {
            return new Numeric(serial, UnaryOperator.identity());
        }
        int day = serial.intValue();
        if (moment.shown == Shown.TIME || moment.shown == Shown.DURATION) {
            return moment;
        }
        if (day < 1) {
            return moment.shown == Shown.DATE || serial.signum() <= 0
                    ? new Numeric(serial, UnaryOperator.identity())
                    : new TimeCell(serial, Shown.TIME);
        }
        if (day == FALSE_LEAP_DAY && !from1904) {
            return new Text("1900-02-29");
        }
        int shift = from1904 ? DAY_ZERO_OF_1904 : day < FALSE_LEAP_DAY ? 1 : 0;
        return new TimeCell(serial.add(BigDecimal.valueOf(shift)), moment.shown);
    }

    /**
     * From ISO 8601: a date, a time, both, or a duration. A zone is left out, as spreadsheets have none. What is none of
     * these is left to the field that reads it.
     */
    static SheetValue ofIso(String text, Shown shown) {
        try {
            TimeCell moment = parse(text, shown);
            return isInRange(moment.days) ? moment : new Text(text);
        } catch (DateTimeException | ArithmeticException e) {
            return new Text(text);
        }
    }

    private static boolean isInRange(BigDecimal days) {
        return days.abs().compareTo(BigDecimal.valueOf(LAST_DAY + 1L)) < 0;
    }

    private static TimeCell parse(String text, Shown shown) {
        Matcher iso = ISO.matcher(text);
        if (!iso.matches() || (iso.group("day") == null && iso.group("time") == null)) {
            Duration duration = Duration.parse(NO_YEARS_OR_MONTHS.matcher(text).replaceFirst("P"));
            long millis = duration.abs().plusNanos(500_000).toMillis();
            return ofMillis(duration.isNegative() ? -millis : millis, shown == Shown.TIME ? shown : Shown.DURATION);
        }
        long millis = iso.group("time") == null
                ? 0
                : Math.round(LocalTime.parse(iso.group("time")).toNanoOfDay() / 1e6);
        if (iso.group("day") == null) {
            return ofMillis(millis, Shown.TIME);
        }
        return ofMillis((LocalDate.parse(iso.group("day")).toEpochDay() - DAY_ZERO) * MILLIS_IN_DAY + millis, shown);
    }

    private static TimeCell ofMillis(long millis, Shown shown) {
        return new TimeCell(
                BigDecimal.valueOf(millis).divide(BigDecimal.valueOf(MILLIS_IN_DAY), 15, RoundingMode.HALF_UP), shown);
    }

    /** A number field takes a time or duration as days, as a formula does. */
    @Override
    public String text(ValueType type) {
        if (type == ValueType.NUMBER && isNumber()) {
            return Numeric.digits(days);
        }
        long millis = days.multiply(BigDecimal.valueOf(MILLIS_IN_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
        if (shown == Shown.DATE || (shown == Shown.DATE_AND_TIME && type == ValueType.DATE)) {
            return day(Math.floorDiv(millis, MILLIS_IN_DAY));
        }
        if (shown == Shown.DURATION || (shown == Shown.TIME && millis < 0)) {
            return (millis < 0 ? "-" : "") + clock((Math.abs(millis) + 500) / 1000);
        }
        long seconds = Math.floorDiv(millis + 500, 1000);
        String time = clock(Math.floorMod(seconds, SECONDS_IN_DAY));
        return shown == Shown.TIME ? time : day(Math.floorDiv(seconds, SECONDS_IN_DAY)) + " " + time;
    }

    @Override
    public boolean isNumber() {
        return shown == Shown.TIME || shown == Shown.DURATION;
    }

    private static String day(long days) {
        return LocalDate.ofEpochDay(DAY_ZERO + days).toString();
    }

    private static String clock(long seconds) {
        return twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}

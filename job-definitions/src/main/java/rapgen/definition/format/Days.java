package rapgen.definition.format;

import java.time.LocalDate;
import java.time.Year;

/** Dates as day numbers from 1970-01-01, converted without making an object. Years run from 1 to 9999. */
public final class Days {
    /** The answer for a day that does not exist. */
    public static final long INVALID = Long.MAX_VALUE;

    public static final long FIRST = LocalDate.of(1, 1, 1).toEpochDay();
    public static final long LAST = LocalDate.of(9999, 12, 31).toEpochDay();

    private static final int[] BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};

    private Days() {}

    public static long of(int year, int month, int day) {
        if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) {
            return INVALID;
        }
        int dayOfYear = daysBefore(year, month) + day;
        return dayOfYear > daysBefore(year, month + 1) ? INVALID : FIRST + daysBefore(year) + dayOfYear - 1;
    }

    /** The date as the number YYYYMMDD. */
    public static int digits(long dayNumber) {
        int days = (int) (dayNumber - FIRST);
        // 400 years have 146,097 days. The guess is at most one year too early.
        int year = (int) (days * 400L / 146_097) + 1;
        if (daysBefore(year + 1) <= days) {
            year++;
        }
        int dayOfYear = days - daysBefore(year);
        int month = dayOfYear / 32 + 1;
        if (daysBefore(year, month + 1) <= dayOfYear) {
            month++;
        }
        return year * 10_000 + month * 100 + dayOfYear - daysBefore(year, month) + 1;
    }

    private static int daysBefore(int year) {
        int past = year - 1;
        return past * 365 + past / 4 - past / 100 + past / 400;
    }

    private static int daysBefore(int year, int month) {
        return BEFORE_MONTH[month - 1] + (month > 2 && Year.isLeap(year) ? 1 : 0);
    }
}

package rapgen.definition.format;

import java.time.LocalDate;
import java.time.Year;

/** Dates as day numbers from 1970-01-01, converted without making an object. Years run from 1 to 9999. */
public final class Days {
    /** The answer for a day that does not exist. */
    public static final long INVALID = Long.MAX_VALUE;

    public static final long FIRST = LocalDate.of(1, 1, 1).toEpochDay();
    public static final long LAST = LocalDate.of(9999, 12, 31).toEpochDay();

    private static final int[] LONGEST_MONTHS = {0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

    /** Years are counted from March, which puts the leap day last and leaves no case to tell apart. */
    private static final long FIRST_OF_MARCH = LocalDate.of(0, 3, 1).toEpochDay();

    private static final int IN_FOUR_YEARS = 1461;
    private static final int IN_FOUR_CENTURIES = 146_097;
    private static final int IN_FIVE_MONTHS = 153;

    /** The digits of the days from 1970 to 2059, once they are worked out. Threads may race, since all find the same. */
    private static final int[] KNOWN_DIGITS = new int[1 << 15];

    private Days() {}

    public static long of(int year, int month, int day) {
        if (year < 1
                || year > 9999
                || month < 1
                || month > 12
                || day < 1
                || day > LONGEST_MONTHS[month]
                || (month * 100 + day == 229 && !Year.isLeap(year))) {
            return INVALID;
        }
        int beforeMarch = (month - 3) >>> 31;
        int years = year - beforeMarch;
        int months = month - 3 + 12 * beforeMarch;
        int centuries = years / 100;
        return FIRST_OF_MARCH
                + ((years * IN_FOUR_YEARS) >> 2)
                - centuries
                + (centuries >> 2)
                + (months * IN_FIVE_MONTHS + 2) / 5
                + day
                - 1;
    }

    /** The date as the number YYYYMMDD. */
    public static int digits(long dayNumber) {
        if (dayNumber < 0 || dayNumber >= KNOWN_DIGITS.length) {
            return workOutDigits(dayNumber);
        }
        int known = KNOWN_DIGITS[(int) dayNumber];
        if (known == 0) {
            known = workOutDigits(dayNumber);
            KNOWN_DIGITS[(int) dayNumber] = known;
        }
        return known;
    }

    private static int workOutDigits(long dayNumber) {
        int quarterDays = 4 * (int) (dayNumber - FIRST_OF_MARCH) + 3;
        int ofCentury = (quarterDays % IN_FOUR_CENTURIES) | 3;
        int years = quarterDays / IN_FOUR_CENTURIES * 100 + ofCentury / IN_FOUR_YEARS;
        int days = (ofCentury % IN_FOUR_YEARS) >> 2;
        int months = (5 * days + 2) / IN_FIVE_MONTHS;
        int afterDecember = (9 - months) >>> 31;
        return (years + afterDecember) * 10_000
                + (months + 3 - 12 * afterDecember) * 100
                + days
                - (months * IN_FIVE_MONTHS + 2) / 5
                + 1;
    }
}

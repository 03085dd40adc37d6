package rapgen.engine.source.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import rapgen.config.system.ReportSystem;
import rapgen.definition.format.Days;

/** Splits a date into its three parts, and tells which days they can mean. One object reads value after value. */
final class DateSpelling {
    static final int DAY_FIRST = 1;
    static final int MONTH_FIRST = 2;
    static final int YEAR_FIRST = 4;
    static final int ANY_ORDER = DAY_FIRST | MONTH_FIRST | YEAR_FIRST;

    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?i)(?:T|,? +)[0-9]{1,2}[:.][0-9]{2}[0-9:.,]*+ ?(?:[AP]M)? ?(?:Z|UTC|GMT)? ?(?:[-+][0-9:]{2,5})?");

    private final int centuryFrom;
    private final int[] numbers = new int[3];
    private final int[] lengths = new int[3];
    /** The orders that the spelling allows, whatever its numbers. */
    private int orders;

    private boolean dependsOnOrder;

    DateSpelling(int centuryFrom) {
        this.centuryFrom = centuryFrom;
    }

    /** Whether the bytes have the shape of a date. */
    boolean read(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] == ' ') {
            at++;
        }
        int run = digitsAt(bytes, at, to);
        if (run == 6 || run == 8) {
            compact(bytes, at, run);
            return endsWell(bytes, at + run, to);
        }
        int namedMonth = -1;
        boolean dotted = true;
        for (int part = 0; part < 3; part++) {
            int length = digitsAt(bytes, at, to);
            lengths[part] = length;
            if (length > 0) {
                numbers[part] = number(bytes, at, Math.min(length, 5));
            } else {
                length = lettersAt(bytes, at, to);
                numbers[part] = MonthNames.number(new String(bytes, at, length, UTF_8));
                if (numbers[part] == 0 || namedMonth >= 0 || part == 2) {
                    return false;
                }
                namedMonth = part;
            }
            at += length;
            dotted &= part == 2 || (at < to && bytes[at] == '.');
            while (part < 2 && at < to && "./-, ".indexOf(bytes[at]) >= 0) {
                at++;
            }
        }
        dependsOnOrder = lengths[0] != 4 && namedMonth < 0 && !dotted;
        orders = dependsOnOrder ? ANY_ORDER : lengths[0] == 4 ? YEAR_FIRST : namedMonth == 0 ? MONTH_FIRST : DAY_FIRST;
        return endsWell(bytes, at, to);
    }

    /** Whether its meaning depends on the order that its column uses. */
    boolean dependsOnOrder() {
        return dependsOnOrder;
    }

    int validOrders() {
        int valid = 0;
        for (int order = DAY_FIRST; order <= YEAR_FIRST; order <<= 1) {
            valid |= (orders & order) != 0 && day(order) != Days.INVALID ? order : 0;
        }
        return valid;
    }

    long day(int order) {
        if (lengths[1] < 0) {
            return compactDay(order);
        }
        int year = order == YEAR_FIRST ? 0 : 2;
        int month = order == MONTH_FIRST ? 0 : 1;
        int day = 3 - year - month;
        if ((lengths[year] != 2 && lengths[year] != 4) || lengths[month] > 2 || lengths[day] > 2) {
            return Days.INVALID;
        }
        return Days.of(year(numbers[year], lengths[year]), numbers[month], numbers[day]);
    }

    /** Six or eight digits in a row are kept as one number, with a negative length for the second part. */
    private void compact(byte[] bytes, int at, int length) {
        numbers[0] = number(bytes, at, length);
        lengths[0] = length;
        lengths[1] = -1;
        orders = ANY_ORDER;
        dependsOnOrder = true;
    }

    private long compactDay(int order) {
        int yearLength = lengths[0] - 4;
        int yearUnit = yearLength == 2 ? 100 : 10_000;
        int year = year(order == YEAR_FIRST ? numbers[0] / 10_000 : numbers[0] % yearUnit, yearLength);
        int rest = order == YEAR_FIRST ? numbers[0] % 10_000 : numbers[0] / yearUnit;
        // Otherwise 20120304 could be the 20th of December in the year 304.
        if (yearLength == 4 && (year < 1800 || year > 2299) && numbers[0] != 99_991_231) {
            return Days.INVALID;
        }
        return order == DAY_FIRST ? Days.of(year, rest % 100, rest / 100) : Days.of(year, rest / 100, rest % 100);
    }

    private int year(int number, int length) {
        return length == 2 ? ReportSystem.fullYear(number, centuryFrom) : number;
    }

    static boolean endsWell(byte[] bytes, int at, int to) {
        return at == to
                || TIME_OF_DAY.matcher(new String(bytes, at, to - at, UTF_8)).matches();
    }

    private static int digitsAt(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at - from;
    }

    private static int lettersAt(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] < 0 || Character.isLetter(bytes[at]))) {
            at++;
        }
        return at - from;
    }

    static int number(byte[] bytes, int from, int length) {
        int value = 0;
        for (int i = from; i < from + length; i++) {
            value = value * 10 + bytes[i] - '0';
        }
        return value;
    }
}

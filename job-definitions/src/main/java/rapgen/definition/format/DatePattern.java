package rapgen.definition.format;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import rapgen.config.system.ReportSystem;
import rapgen.problem.Wording;

/** How a file stores its dates: {@code DDMMYY}, {@code MM/DD/YYYY}, or {@code YYYYDDD} with the day of the year. */
public final class DatePattern {
    private static final Pattern PIECE = Pattern.compile("YYYY|YY|DDD|DD|MM|[-./ ]");

    private final String spelling;
    private final String[] pieces;
    private final boolean countsDaysOfYear;

    private DatePattern(String spelling) {
        this.spelling = spelling;
        this.countsDaysOfYear = spelling.contains("DDD");
        this.pieces = PIECE.matcher(spelling).results().map(MatchResult::group).toArray(String[]::new);
    }

    public static DatePattern parse(String text) {
        DatePattern pattern = new DatePattern(text.toUpperCase(Locale.ROOT));
        String parts = Arrays.stream(pattern.pieces)
                .filter(piece -> piece.length() > 1)
                .sorted()
                .collect(joining(" "));
        if (!String.join("", pattern.pieces).equals(pattern.spelling) || !parts.matches("(DD MM|DDD) YY(YY)?")) {
            throw new IllegalArgumentException(
                    Wording.quote(text)
                            + " is not a date pattern. Use DD, MM and YY or YYYY once each, as in DDMMYY or MM/DD/YYYY; or DDD for the day of the year.");
        }
        return pattern;
    }

    public int length() {
        return spelling.length();
    }

    public boolean isAllDigits() {
        return spelling.matches("[DMY]+");
    }

    /**
     * The day that the bytes spell, or {@link Days#INVALID}. Between separators a day or month may have one digit. What
     * follows a space or a T is a time of day, and is ignored.
     */
    public long read(byte[] bytes, int from, int to, int centuryFrom) {
        int year = 0;
        int month = 0;
        int day = 0;
        int at = from;
        for (String piece : pieces) {
            if (piece.length() == 1) {
                if (at == to || bytes[at++] != piece.charAt(0)) {
                    return Days.INVALID;
                }
                continue;
            }
            int start = at;
            int value = 0;
            while (at < to && at - start < piece.length() && bytes[at] >= '0' && bytes[at] <= '9') {
                value = value * 10 + bytes[at++] - '0';
            }
            boolean mayBeShort = pieces.length == 5 && piece.charAt(0) != 'Y';
            if (at - start < (mayBeShort ? 1 : piece.length())) {
                return Days.INVALID;
            }
            switch (piece.charAt(0)) {
                case 'Y' -> year = piece.length() == 2 ? ReportSystem.fullYear(value, centuryFrom) : value;
                case 'M' -> month = value;
                default -> day = value;
            }
        }
        return at < to && bytes[at] != ' ' && bytes[at] != 'T' ? Days.INVALID : day(year, month, day);
    }

    /** The day that a stored number spells. The number has lost its leading zeros. */
    public long read(long number, int centuryFrom) {
        int year = 0;
        int month = 0;
        int day = 0;
        long rest = number;
        for (int i = pieces.length - 1; i >= 0; i--) {
            String piece = pieces[i];
            // Dividing by a constant is much faster than by a variable.
            long before = piece.length() == 2 ? rest / 100 : piece.length() == 3 ? rest / 1000 : rest / 10_000;
            int value = (int) (rest - before * (piece.length() == 2 ? 100 : piece.length() == 3 ? 1000 : 10_000));
            rest = before;
            switch (piece.charAt(0)) {
                case 'Y' -> year = piece.length() == 2 ? ReportSystem.fullYear(value, centuryFrom) : value;
                case 'M' -> month = value;
                default -> day = value;
            }
        }
        return rest != 0 || number < 0 ? Days.INVALID : day(year, month, day);
    }

    private long day(int year, int month, int day) {
        if (!countsDaysOfYear) {
            return Days.of(year, month, day);
        }
        boolean exists = year >= 1 && day >= 1 && day <= (Year.isLeap(year) ? 366 : 365);
        return exists ? Days.of(year, 1, 1) + day - 1 : Days.INVALID;
    }

    public String write(LocalDate date) {
        return date.format(DateTimeFormatter.ofPattern(
                spelling.replace('Y', 'u').replace('D', 'd').replace("ddd", "DDD"), Locale.ROOT));
    }

    @Override
    public String toString() {
        return spelling;
    }
}

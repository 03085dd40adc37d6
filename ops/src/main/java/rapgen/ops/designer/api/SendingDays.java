package rapgen.ops.designer.api;

import java.util.Arrays;
import java.util.Locale;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The days of a schedule, in plain words. */
public enum SendingDays {
    WEEKDAYS("Monday to Friday", "* * 1-5"),
    DAILY("Every day", "* * *"),
    MONDAYS("Mondays", "* * 1"),
    TUESDAYS("Tuesdays", "* * 2"),
    WEDNESDAYS("Wednesdays", "* * 3"),
    THURSDAYS("Thursdays", "* * 4"),
    FRIDAYS("Fridays", "* * 5"),
    SATURDAYS("Saturdays", "* * 6"),
    SUNDAYS("Sundays", "* * 0"),
    MONTH_START("The first day of each month", "1 * *"),
    MONTH_END("The last day of each month", "L * *"),
    QUARTER_START("The first day of each quarter", "1 1,4,7,10 *");

    private final String text;
    private final String cron;

    SendingDays(String text, String cron) {
        this.text = text;
        this.cron = cron;
    }

    static SendingDays parse(String word) {
        return Arrays.stream(values())
                .filter(days -> days.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new WrongCall("days must be one of "
                        + Wording.list(
                                Arrays.stream(values()).map(SendingDays::word).toList()) + "."));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String text() {
        return text;
    }

    /** The last three fields of a cron. */
    String cron() {
        return cron;
    }
}

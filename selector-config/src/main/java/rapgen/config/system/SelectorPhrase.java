package rapgen.config.system;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of the selector. */
public enum SelectorPhrase {
    CHOOSE,
    MESSAGE,
    NO_ENTRY,
    BACK,
    REPORTS,
    PASSWORD,
    WRONG_PASSWORD,
    OPEN_PAGE,
    START,
    START_ANSWERS,
    YES,
    ON_USUAL_PORT,
    IN_QUEUE,
    ON_SCREEN,
    NOT_NOW,
    MORE,
    TODAY,
    AS_OF,
    INDEX,
    FILE_ORDER,
    FROM,
    TO,
    LEVEL,
    ALL_LINES,
    TOTALS_BY,
    GRAND_TOTAL,
    NOTHING,
    PRINTER,
    COPIES,
    REQUIRED,
    BAD_DATE,
    BAD_NUMBER,
    BAD_COUNT,
    BAD_CHOICE,
    BAD_KEY,
    BAD_START,
    JOB_QUEUED,
    JOB_HELD,
    JOB_RUNNING,
    JOB_DONE,
    JOB_FAILED,
    JOB_CANCELLED,
    NEXT_PAGE,
    PREVIOUS_PAGE,
    TURN_PAGE,
    MORE_PAGES;

    private static final Pattern PLACE = Pattern.compile("\\{([0-9])}");

    public String key() {
        return "selector_" + name().toLowerCase(Locale.ROOT);
    }

    /** Puts values into the places of a text. */
    public static String fill(String text, Object... values) {
        return PLACE.matcher(text).replaceAll(place -> {
            int index = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(index < values.length ? values[index].toString() : place.group());
        });
    }
}

package rapgen.scheduler.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rapgen.problem.Wording;

/** The five fields of a Unix crontab line. */
public final class Cron {
    private static final List<String> MONTHS = List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
    private static final List<String> WEEKDAYS = List.of("sun mon tue wed thu fri sat".split(" "));
    private static final Pattern ITEM = Pattern.compile("(?:\\*|(\\w{1,3})(?:-(\\w{1,3}))?)(?:/([0-9]{1,2}))?");
    private static final Map<String, String> SHORTHANDS = Map.of(
            "@hourly",
            "0 * * * *",
            "@daily",
            "0 0 * * *",
            "@weekly",
            "0 0 * * 0",
            "@monthly",
            "0 0 1 * *",
            "@yearly",
            "0 0 1 1 *");
    /** Stands for L among the days of the month. */
    static final int LAST_DAY = 0;

    private final BitSet minutes;
    private final BitSet hours;
    private final BitSet days;
    private final BitSet months;
    private final BitSet weekdays;
    private final boolean eitherDay;

    private Cron(String[] fields) {
        minutes = field(fields[0], "minute", 0, 59, List.of());
        hours = field(fields[1], "hour", 0, 23, List.of());
        days = field(fields[2], "day", 1, 31, List.of());
        months = field(fields[3], "month", 1, 12, MONTHS);
        weekdays = field(fields[4], "weekday", 0, 7, WEEKDAYS);
        // As in Unix: where both day fields are restricted, a day needs to match only one of them.
        eitherDay = !fields[2].startsWith("*") && !fields[4].startsWith("*");
    }

    /** Throws {@link IllegalArgumentException} with a message for users. */
    public static Cron parse(String text) {
        String line = text.strip().toLowerCase(Locale.ROOT);
        String[] fields = SHORTHANDS.getOrDefault(line, line).split("\\s+", -1);
        if (fields.length != 5) {
            throw new IllegalArgumentException("cron has five fields, not " + fields.length
                    + ": minute, hour, day, month and weekday, as in \"30 2 * * 1-5\".");
        }
        return new Cron(fields);
    }

    private static BitSet field(String text, String name, int least, int most, List<String> names) {
        BitSet values = new BitSet();
        for (String item : text.split(",", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (name.equals("day") && item.equals("l")) {
                values.set(LAST_DAY);
                continue;
            }
            boolean matches = parts.matches();
            int step = matches && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : 1;
            int from = !matches ? -1 : parts.group(1) == null ? least : number(parts.group(1), least, names);
            int to = !matches
                    ? -1
                    : parts.group(2) != null
                            ? number(parts.group(2), least, names)
                            : parts.group(1) == null || parts.group(3) != null ? most : from;
            // A range of weekdays may end on Sunday.
            to = names.equals(WEEKDAYS) && to == 0 && from > 0 ? 7 : to;
            if (from < least || to > most || to < from || step == 0) {
                throw new IllegalArgumentException(Wording.quote(item) + " is not a cron " + name + ". Use " + least
                        + " to " + most + ", a rising range, a list, * or */n"
                        + (name.equals("day") ? ", or L for the last day." : "."));
            }
            for (int value = from; value <= to; value += step) {
                values.set(value);
            }
        }
        return values;
    }

    private static int number(String text, int least, List<String> names) {
        return text.matches("[0-9]+")
                ? Integer.parseInt(text)
                : names.contains(text) ? names.indexOf(text) + least : -1;
    }

    String inWords() {
        return CronWords.of(CronWords.days(days, weekdays, months, eitherDay), hours, minutes);
    }

    boolean matches(LocalDate date) {
        int weekday = date.getDayOfWeek().getValue();
        boolean day =
                days.get(date.getDayOfMonth()) || (days.get(LAST_DAY) && date.getDayOfMonth() == date.lengthOfMonth());
        boolean inWeek = weekdays.get(weekday) || weekdays.get(weekday % 7);
        return months.get(date.getMonthValue()) && (eitherDay ? day || inWeek : day && inWeek);
    }

    /**
     * Its times on a day, in order. A time in the spring gap becomes the gap's end, and one that comes twice in autumn
     * is the first. A cron for every hour simply follows the clock through both.
     */
    Stream<Instant> timesOn(LocalDate date, ZoneId zone) {
        boolean everyHour = hours.cardinality() == 24;
        ZoneRules rules = zone.getRules();
        return hours.stream()
                .boxed()
                .flatMap(hour -> minutes.stream().mapToObj(minute -> date.atTime(hour, minute)))
                .flatMap(time -> {
                    List<ZoneOffset> offsets = rules.getValidOffsets(time);
                    if (everyHour) {
                        return offsets.stream().map(time::toInstant);
                    }
                    return Stream.of(
                            offsets.isEmpty()
                                    ? rules.getTransition(time).getInstant()
                                    : time.toInstant(offsets.get(0)));
                })
                .sorted();
    }
}

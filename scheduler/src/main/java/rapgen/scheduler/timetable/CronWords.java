package rapgen.scheduler.timetable;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the fields of a cron line into words. */
final class CronWords {
    private static final String EVERY_DAY = "every day";
    private static final int MOST_LISTED = 6;

    private CronWords() {}

    static String of(String days, BitSet hours, BitSet minutes) {
        List<String> times = hours.stream()
                .boxed()
                .flatMap(hour ->
                        minutes.stream().mapToObj(minute -> String.format(Locale.ROOT, "%02d:%02d", hour, minute)))
                .toList();
        if (times.size() <= MOST_LISTED) {
            return days + " at " + listed(times);
        }
        int step = step(minutes);
        String within = minutes.get(0) && step > 0 && step * minutes.cardinality() == 60
                ? step == 1 ? "every minute" : "every " + step + " minutes"
                : "every hour at "
                        + listed(minutes.stream()
                                .mapToObj(minute -> String.format(Locale.ROOT, ":%02d", minute))
                                .toList());
        String span = " from " + times.get(0) + " to " + times.get(times.size() - 1);
        String often;
        if (hours.cardinality() == 24) {
            often = within;
        } else if (step(hours) == 1 || hours.cardinality() == 1) {
            often = within + span;
        } else {
            often = minutes.cardinality() == 1 && step(hours) > 0
                    ? "every " + step(hours) + " hours" + span
                    : times.size() + " times" + span;
        }
        return days.equals(EVERY_DAY) ? often : days + ", " + often;
    }

    static String days(BitSet days, BitSet weekdays, BitSet months, boolean either) {
        List<DayOfWeek> inWeek = Arrays.stream(DayOfWeek.values())
                .filter(day -> weekdays.get(day.getValue()) || weekdays.get(day.getValue() % 7))
                .toList();
        boolean allDays = days.get(1, 32).cardinality() == 31;
        String ofMonths = listed(months.stream()
                .mapToObj(month -> Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .toList());
        String inMonths = months.cardinality() == 12 ? "" : " in " + ofMonths;
        if (either && (allDays || inWeek.size() == 7)) {
            return EVERY_DAY + inMonths;
        }
        if (allDays) {
            return week(inWeek) + inMonths;
        }
        String dates = "the "
                + listed(Stream.concat(
                                days.stream()
                                        .filter(day -> day != Cron.LAST_DAY)
                                        .mapToObj(CronWords::ordinal),
                                days.get(Cron.LAST_DAY) ? Stream.of("last day") : Stream.empty())
                        .toList());
        if (inWeek.size() == 7) {
            return dates + " of " + (months.cardinality() == 12 ? "each month" : ofMonths);
        }
        return week(inWeek) + (either ? " and " : " that are ") + dates + inMonths;
    }

    private static String week(List<DayOfWeek> days) {
        String numbers =
                days.stream().map(day -> Integer.toString(day.getValue())).collect(joining());
        return switch (numbers) {
            case "1234567" -> EVERY_DAY;
            case "12345" -> "weekdays";
            case "67" -> "weekends";
            default ->
                days.size() > 2 && "1234567".contains(numbers)
                        ? name(days.get(0)) + " to " + name(days.get(days.size() - 1))
                        : listed(days.stream().map(day -> name(day) + "s").toList());
        };
    }

    private static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private static String ordinal(int day) {
        return day
                + (day / 10 == 1 || day % 10 == 0 || day % 10 > 3
                        ? "th"
                        : List.of("st", "nd", "rd").get(day % 10 - 1));
    }

    /** The distance between the values, if there are several and it is always the same; else 0. */
    private static int step(BitSet set) {
        int[] values = set.stream().toArray();
        int step = values.length < 2 ? 0 : values[1] - values[0];
        return IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == step) ? step : 0;
    }

    private static String listed(List<String> words) {
        return words.size() == 1
                ? words.get(0)
                : String.join(", ", words.subList(0, words.size() - 1)) + " and " + words.get(words.size() - 1);
    }
}

package rapgen.problem;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts names and users' values into messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 50;

    private Wording() {}

    /** The text in quotes, shortened, and with nothing in it that a terminal would obey. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
    }

    /** A count with its noun, which takes an s unless the count is 1. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String list(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).collect(joining(", ")) + (names.size() > MOST_LISTED ? ", ..." : "");
    }

    /** A sentence that offers the nearest known name, or all of them if none is near. It starts with a space. */
    public static String suggest(String unknown, Collection<String> known) {
        return known.isEmpty() ? "" : nearest(unknown, known).orElseGet(() -> " Known: " + list(known) + ".");
    }

    /** A sentence that offers the nearest known name, if one is near. It starts with a space. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(unknown, name)))
                .filter(name -> distance(unknown, name) <= Math.max(2, unknown.length() / 2) && unknown.length() > 2)
                .map(name -> " Did you mean " + quote(name) + "?");
    }

    private static int distance(String first, String second) {
        String a = first.substring(0, Math.min(first.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    /** A length of time as a definition gives it, in its largest whole unit: 90s, 36h. */
    public static String asDefined(Duration time) {
        long seconds = time.toSeconds();
        return seconds % 86_400 == 0 && seconds > 0
                ? time.toDays() + "d"
                : seconds % 3600 == 0 && seconds > 0
                        ? time.toHours() + "h"
                        : seconds % 60 == 0 && seconds > 0 ? time.toMinutes() + "m" : seconds + "s";
    }

    /** A measured length of time, in its two largest units: "2 days 3 h", "4 min 5 s". */
    public static String elapsed(Duration time) {
        if (time.toDays() >= 2) {
            return time.toDays() + " days " + time.toHoursPart() + " h";
        }
        return time.toHours() > 0
                ? time.toHours() + " h " + time.toMinutesPart() + " min"
                : (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
    }

    /** A zone as people name it: Copenhagen, New York, UTC, UTC+02:00. */
    public static String zone(ZoneId zone) {
        ZoneId plain = zone.normalized();
        return plain instanceof ZoneOffset offset
                ? "UTC" + (offset.getTotalSeconds() == 0 ? "" : offset.getId())
                : zone.getId().replaceAll(".*/", "").replace('_', ' ');
    }

    /** Such as "2026-12-24 02:30 Copenhagen". */
    public static String time(Instant time, ZoneId zone) {
        ZonedDateTime there = time.atZone(zone);
        return there.toLocalDate() + " " + there.toLocalTime().truncatedTo(ChronoUnit.SECONDS) + " " + zone(zone);
    }
}

package rapgen.ops.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Values as pages show them. */
public final class Show {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter DAY_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private static final Pattern SMALL_WORD = Pattern.compile("[a-z]+ ");

    private Show() {}

    public static String number(long number) {
        return number >= 0 && number < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String duration(Duration time) {
        long millis = Math.max(0, time.toMillis());
        if (millis < 10_000) {
            return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis / 100 % 10 + " s";
        }
        if (time.toHours() == 0) {
            return (time.toMinutes() == 0 ? "" : time.toMinutes() + " min ") + time.toSecondsPart() + " s";
        }
        return time.toDays() < 2 ? time.toHours() + " h " + time.toMinutesPart() + " min" : time.toDays() + " days";
    }

    /** Shows a message as a sentence: the commands' messages follow "rapgen: ", and so start small. A place keeps its case. */
    public static String sentence(@Nullable String message) {
        return message == null || message.isEmpty()
                ? ""
                : SMALL_WORD.matcher(message).lookingAt()
                        ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                        : message;
    }

    public static String size(long bytes) {
        return bytes < 10_000
                ? count(bytes, "byte")
                : bytes < 10_000_000 ? number(bytes / 1000) + " kB" : number(bytes / 1_000_000) + " MB";
    }

    /** Those that are not empty, with a dot between them. */
    public static String joined(@Nullable String... texts) {
        return Stream.of(texts).filter(text -> text != null && !text.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** The time zones that people choose from. */
    public static List<String> zones() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.matches(
                        "UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                .sorted()
                .toList();
    }

    public static String json(Object value) {
        return JsonMapper.shared().writeValueAsString(value);
    }

    public static String inAddress(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    static String time(ZonedDateTime time, LocalDate today) {
        return (time.toLocalDate().equals(today) ? TIME : DAY_AND_TIME).format(time);
    }
}

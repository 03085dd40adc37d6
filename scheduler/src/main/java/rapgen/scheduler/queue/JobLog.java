package rapgen.scheduler.queue;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;

/** A job's log is one text, with an instant and an event on each line. */
public final class JobLog {
    private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

    private JobLog() {}

    /** One line of a log. */
    public record Line(Instant at, String text) {}

    public static String line(Instant at, String text) {
        return at.truncatedTo(ChronoUnit.MICROS) + " "
                + LINE_BREAK.matcher(text).replaceAll(" ") + "\n";
    }

    public static List<Line> parse(String log) {
        return log.lines()
                .map(line -> line.split(" ", 2))
                .map(parts -> new Line(Instant.parse(parts[0]), parts[1]))
                .toList();
    }
}

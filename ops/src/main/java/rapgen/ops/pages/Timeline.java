package rapgen.ops.pages;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.ops.api.JobView;

/**
 * The last 24 hours, by port. Places are percentages of its width.
 *
 * @param cut whether there were more jobs than it shows
 */
public record Timeline(Map<Integer, List<Bar>> ports, List<Mark> hours, boolean cut) {

    static final Duration SPAN = Duration.ofHours(24);

    /** A job of a few milliseconds must still be seen. */
    private static final double NARROWEST = 0.35;

    /** One job's latest attempt. */
    public record Bar(JobView job, String x, String width) {}

    /** A full hour. */
    public record Mark(String x, String label) {}

    static Timeline of(int ports, List<JobView> jobs, boolean cut, ZonedDateTime now) {
        Instant start = now.toInstant().minus(SPAN);
        Map<Integer, List<Bar>> bars = new TreeMap<>();
        IntStream.rangeClosed(1, ports).forEach(port -> bars.put(port, new ArrayList<>()));
        // Failures are drawn last, so that nothing covers them.
        jobs.stream()
                .sorted(Comparator.comparing(job -> job.state().equals("failed")))
                .forEach(job -> {
                    if (job.port() != null && job.startedAt() != null) {
                        double from = Math.min(100 - NARROWEST, place(start, job.startedAt()));
                        double to = job.endedAt() == null ? 100 : place(start, job.endedAt());
                        bars.computeIfAbsent(job.port(), port -> new ArrayList<>())
                                .add(new Bar(job, percent(from), percent(Math.max(NARROWEST, to - from))));
                    }
                });
        List<Mark> hours = Stream.iterate(now.truncatedTo(ChronoUnit.HOURS), hour -> hour.minusHours(1))
                .limit(24)
                .filter(hour -> hour.getHour() % 3 == 0)
                .map(hour -> new Mark(percent(place(start, hour.toInstant())), "%02d".formatted(hour.getHour())))
                .toList();
        return new Timeline(bars, hours, cut);
    }

    private static double place(Instant start, Instant time) {
        return Math.max(
                0, Math.min(100, 100.0 * (double) Duration.between(start, time).toMillis() / (double) SPAN.toMillis()));
    }

    private static String percent(double value) {
        return Math.round(value * 100) / 100.0 + "%";
    }
}

package rapgen.ops.pages;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.ops.api.RunView;

/** A schedule's last runs as bars, oldest first. A bar's height is its duration, and its colour its result. */
public record RunGrid(List<Bar> bars, Duration longest) {
    static final int RUNS = 40;
    private static final int LEAST_PERCENT = 8;

    /** @param took null if it has had no jobs */
    public record Bar(RunView run, String tone, @Nullable Duration took, int percent) {}

    static RunGrid of(List<RunView> newestFirst, Instant now) {
        Function<RunView, Optional<Duration>> took = run -> Optional.ofNullable(run.startedAt())
                .map(start -> Duration.between(start, Objects.requireNonNullElse(run.endedAt(), now)));
        Duration longest = newestFirst.stream()
                .flatMap(run -> took.apply(run).stream())
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
        return new RunGrid(
                newestFirst.stream()
                        .sorted(Comparator.comparing(RunView::plannedAt))
                        .map(run -> new Bar(
                                run,
                                run.deliveryCounts().undelivered() > 0
                                        ? "undelivered"
                                        : run.late() && run.state().equals("done") ? "late" : run.state(),
                                took.apply(run).orElse(null),
                                (int) Math.max(
                                        LEAST_PERCENT,
                                        took.apply(run).orElse(Duration.ZERO).toMillis()
                                                * 100
                                                / Math.max(1, longest.toMillis()))))
                        .toList(),
                longest);
    }
}

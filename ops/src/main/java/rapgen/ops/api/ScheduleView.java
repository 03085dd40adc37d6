package rapgen.ops.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.scheduler.schedule.Schedule;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.timetable.Timetable;

/**
 * A schedule as the API shows it.
 *
 * @param state active, paused, or broken if its file has never been sound
 * @param reports the names of the reports in {@code run}
 */
public record ScheduleView(
        String name,
        String state,
        List<String> run,
        List<String> reports,
        @Nullable String times,
        @Nullable String inWords,
        @Nullable String zone,
        boolean onArrival,
        @Nullable Instant nextAt,
        @Nullable Instant lastSuccessAt,
        @Nullable RunView lastRun,
        @Nullable String problem) {
    static ScheduleView of(Schedules.Status status, Function<FunctionCode, String> reportNames) {
        Optional<Schedule> schedule = Optional.ofNullable(status.schedule());
        List<FunctionCode> codes = schedule.stream()
                .flatMap(found -> found.orders().stream())
                .map(order -> order.job().code())
                .toList();
        return new ScheduleView(
                status.name(),
                schedule.isEmpty() ? "broken" : status.paused() ? "paused" : "active",
                codes.stream().map(FunctionCode::toString).toList(),
                codes.stream().map(reportNames).toList(),
                schedule.map(Schedule::times).orElse(null),
                schedule.map(Schedule::inWords).orElse(null),
                schedule.map(found -> found.timetable().zone().getId()).orElse(null),
                schedule.filter(found -> found.timetable() instanceof Timetable.OnArrival)
                        .isPresent(),
                status.next(),
                status.lastSuccessAt(),
                status.lastRun() == null ? null : RunView.of(status.lastRun()),
                status.problem());
    }
}

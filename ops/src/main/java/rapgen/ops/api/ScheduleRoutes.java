package rapgen.ops.api;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.scheduler.schedule.Schedule;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;
import rapgen.spool.store.Slice;

/** {@code /api/schedules}. */
@RestController
@RequestMapping("/api/schedules")
class ScheduleRoutes {
    private final Schedules schedules;

    record RunView(
            long id,
            String plannedAt,
            String state,
            @Nullable String message,
            @Nullable String endedAt,
            List<Long> jobIds) {
        static RunView of(ScheduleRun run) {
            return new RunView(
                    run.id(),
                    Times.text(run.plannedAt()),
                    run.state().toString(),
                    run.message(),
                    Times.textOrNull(run.endedAt()),
                    run.jobIds());
        }
    }

    /** {@code state} is active, paused, or broken if its file has never been sound. */
    record ScheduleView(
            String name,
            String state,
            List<String> run,
            @Nullable String times,
            @Nullable String zone,
            @Nullable String nextAt,
            @Nullable String lastSuccessAt,
            @Nullable RunView lastRun,
            @Nullable String problem) {
        static ScheduleView of(Schedules.Status status) {
            Optional<Schedule> schedule = Optional.ofNullable(status.schedule());
            return new ScheduleView(
                    status.name(),
                    schedule.isEmpty() ? "broken" : status.paused() ? "paused" : "active",
                    schedule.stream()
                            .flatMap(found -> found.orders().stream())
                            .map(order -> order.job().code().toString())
                            .toList(),
                    schedule.map(Schedule::times).orElse(null),
                    schedule.map(found -> found.timetable().zone().getId()).orElse(null),
                    Times.textOrNull(status.next()),
                    Times.textOrNull(status.lastSuccessAt()),
                    status.lastRun() == null ? null : RunView.of(status.lastRun()),
                    status.problem());
        }
    }

    ScheduleRoutes(Schedules schedules) {
        this.schedules = schedules;
    }

    @GetMapping
    Slice<ScheduleView> list() {
        return new Slice<>(schedules.all(), null).map(ScheduleView::of);
    }

    @GetMapping("/{name}")
    ScheduleView get(@PathVariable String name) {
        return ScheduleView.of(schedules.get(name));
    }

    @GetMapping("/{name}/runs")
    Slice<RunView> runs(
            @PathVariable String name,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after) {
        return schedules.runs(name, limit, after).map(RunView::of);
    }

    @PostMapping("/{name}/{action:pause|resume}")
    ScheduleView pause(@PathVariable String name, @PathVariable String action) {
        return ScheduleView.of(schedules.pause(name, action.equals("pause")));
    }

    @PostMapping("/{name}/run")
    RunView run(@PathVariable String name, Principal user) {
        return RunView.of(schedules.runNow(name, user.getName()));
    }
}

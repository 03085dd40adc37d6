package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.scheduler.schedule.Schedule;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;
import rapgen.spool.store.Slice;

/** {@code /api/schedules}. */
@RestController
@RequestMapping("/api/schedules")
@Needs(Role.OPERATOR)
public class ScheduleRoutes {
    private final Schedules schedules;

    /** What became of one planned time. */
    public record RunView(
            long id,
            Instant plannedAt,
            String state,
            @Nullable String message,
            @Nullable Instant endedAt,
            List<Long> jobIds,
            String delivery,
            DeliveryCounts deliveryCounts,
            @Nullable String deliveryReason) {
        static RunView of(ScheduleRun run) {
            return new RunView(
                    run.id(),
                    run.plannedAt(),
                    run.state().toString(),
                    run.message(),
                    run.endedAt(),
                    run.jobIds(),
                    run.delivery().state().toString(),
                    DeliveryCounts.of(run.delivery()),
                    run.delivery().reason());
        }
    }

    /** {@code state} is active, paused, or broken if its file has never been sound. */
    public record ScheduleView(
            String name,
            String state,
            List<String> run,
            @Nullable String times,
            @Nullable String zone,
            @Nullable Instant nextAt,
            @Nullable Instant lastSuccessAt,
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
                    status.next(),
                    status.lastSuccessAt(),
                    status.lastRun() == null ? null : RunView.of(status.lastRun()),
                    status.problem());
        }
    }

    ScheduleRoutes(Schedules schedules) {
        this.schedules = schedules;
    }

    @GetMapping
    @Operation(summary = "List the schedules")
    public Slice<ScheduleView> list(Caller caller) {
        return new Slice<>(
                        schedules.all().stream()
                                .filter(status -> controls(caller.user(), status))
                                .toList(),
                        null)
                .map(ScheduleView::of);
    }

    @GetMapping("/{name}")
    @Operation(summary = "Show a schedule")
    public ScheduleView get(@PathVariable String name, Caller caller) {
        return ScheduleView.of(visible(name, caller));
    }

    @GetMapping("/{name}/runs")
    @Operation(summary = "List a schedule's runs, newest first")
    public Slice<RunView> runs(
            @PathVariable String name,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after,
            Caller caller) {
        return schedules.runs(visible(name, caller).name(), limit, after).map(RunView::of);
    }

    @GetMapping("/{name}/next")
    @Operation(summary = "List a schedule's next ten planned times")
    public Slice<Instant> next(@PathVariable String name, Caller caller) {
        Schedules.Status status = visible(name, caller);
        Schedule schedule = status.schedule();
        return new Slice<>(
                schedule == null
                        ? List.of()
                        : Stream.iterate(
                                        Optional.ofNullable(status.next()),
                                        Optional::isPresent,
                                        time -> time.flatMap(schedule.timetable()::next))
                                .limit(10)
                                .flatMap(Optional::stream)
                                .toList(),
                null);
    }

    @PostMapping("/{name}/{action:pause|resume}")
    @Operation(summary = "Pause or resume a schedule")
    ScheduleView pause(@PathVariable String name, @PathVariable String action, Caller caller) {
        ScheduleView view =
                ScheduleView.of(schedules.pause(visible(name, caller).name(), action.equals("pause")));
        caller.did(action + "d schedule " + name);
        return view;
    }

    @PostMapping("/{name}/run")
    @Operation(summary = "Run a schedule now")
    RunView run(@PathVariable String name, Caller caller) {
        schedules.review();
        RunView run = RunView.of(schedules.runNow(visible(name, caller).name(), caller.name()));
        caller.did("ran schedule " + name + ", as jobs " + run.jobIds());
        return run;
    }

    private Schedules.Status visible(String name, Caller caller) {
        Schedules.Status status = schedules.get(name);
        if (!controls(caller.user(), status)) {
            throw new Forbidden("this needs the role operator in every system that the schedule runs.");
        }
        return status;
    }

    private static boolean controls(User user, Schedules.Status status) {
        Schedule schedule = status.schedule();
        return schedule == null
                ? user.hasEverywhere(Role.OPERATOR)
                : schedule.orders().stream()
                        .allMatch(order ->
                                user.has(Role.OPERATOR, order.job().code().system()));
    }
}

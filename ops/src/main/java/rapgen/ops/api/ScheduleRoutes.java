package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.definition.calc.TypedValues;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.schedule.RunControl;
import rapgen.scheduler.schedule.Schedule;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.timetable.Holidays;

/** {@code /api/schedules}. */
@RestController
@RequestMapping("/api/schedules")
@Needs(Role.OPERATOR)
public class ScheduleRoutes {
    private final Schedules schedules;

    private final RunControl control;
    private final DmsR dmsR;
    private final Clock clock;

    /** The days of a backfill. Without them the schedule runs once, for now. */
    record RunBody(@Nullable String from, @Nullable String to) {}

    /** {@code through} adds the later runs in the same state, up to that one. {@code force} starts without waiting for input. */
    record RetryBody(
            @Nullable Long run,
            @Nullable Long through,
            @Nullable Boolean force) {}

    /** Without a run, all that wait. */
    record CancelBody(@Nullable Long run) {}

    ScheduleRoutes(Schedules schedules, RunControl control, DmsR dmsR, Clock clock) {
        this.schedules = schedules;
        this.control = control;
        this.dmsR = dmsR;
        this.clock = clock;
    }

    @GetMapping
    @Operation(summary = "List the schedules")
    public Slice<ScheduleView> list(Caller caller) {
        return new Slice<>(
                        schedules.all().stream()
                                .filter(status -> controls(caller.user(), status))
                                .toList(),
                        null)
                .map(this::view);
    }

    @GetMapping("/{name}")
    @Operation(summary = "Show a schedule")
    public ScheduleView get(@PathVariable String name, Caller caller) {
        return view(visible(name, caller));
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
        ScheduleView view = view(schedules.pause(visible(name, caller).name(), action.equals("pause")));
        caller.did(action + "d schedule " + name);
        return view;
    }

    @GetMapping("/{name}/holidays")
    @Operation(summary = "List a schedule's days off in the coming year")
    public Slice<Holidays.Day> holidays(@PathVariable String name, Caller caller) {
        Schedule schedule = visible(name, caller).schedule();
        return new Slice<>(
                schedule == null
                        ? List.of()
                        : schedule.timetable()
                                .holidays()
                                .inYearFrom(LocalDate.now(
                                        clock.withZone(schedule.timetable().zone()))),
                null);
    }

    @PostMapping("/{name}/run")
    @Operation(
            summary =
                    "Run a schedule now, which gives a run; or for each planned time of some days, which gives a list")
    Object run(@PathVariable String name, @RequestBody(required = false) @Nullable RunBody body, Caller caller) {
        schedules.review();
        visible(name, caller);
        if (body == null || (body.from() == null && body.to() == null)) {
            RunView run = RunView.of(control.runNow(name, caller.name()));
            caller.did("ran schedule " + name + ", as jobs " + run.jobIds());
            return run;
        }
        LocalDate from = TypedValues.date("from", Objects.toString(body.from(), ""));
        LocalDate to = body.to() == null ? from : TypedValues.date("to", body.to());
        return done(
                caller,
                "ran schedule " + name + " from " + from + " to " + to,
                control.backfill(name, from, to, caller.name()));
    }

    @PostMapping("/{name}/retry")
    @Operation(summary = "Take up runs that were missed or skipped, could not start, or wait")
    Slice<RunView> retry(@PathVariable String name, @RequestBody RetryBody body, Caller caller) {
        visible(name, caller);
        Long run = body.run();
        if (run == null) {
            throw new WrongCall("the key \"run\" is missing.");
        }
        return done(
                caller,
                "retried run " + run + " of schedule " + name,
                control.retry(
                        name,
                        run,
                        Objects.requireNonNullElse(body.through(), run),
                        Boolean.TRUE.equals(body.force()),
                        caller.name()));
    }

    @PostMapping("/{name}/cancel")
    @Operation(summary = "Cancel a run that waits, or all of them")
    Slice<RunView> cancel(
            @PathVariable String name, @RequestBody(required = false) @Nullable CancelBody body, Caller caller) {
        visible(name, caller);
        return done(
                caller,
                "cancelled what waited in schedule " + name,
                control.cancel(name, body == null ? null : body.run(), caller.name()));
    }

    private static Slice<RunView> done(Caller caller, String deed, List<ScheduleRun> runs) {
        caller.did(deed + ": " + Wording.count(runs.size(), "run"));
        return new Slice<>(runs, null).map(RunView::of);
    }

    private ScheduleView view(Schedules.Status status) {
        return ScheduleView.of(status, dmsR::nameOf);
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
                : schedule.systems().stream().allMatch(system -> user.has(Role.OPERATOR, system));
    }
}

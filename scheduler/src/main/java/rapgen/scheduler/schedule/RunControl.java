package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.WrongCall;
import rapgen.scheduler.timetable.Timetable;

/** What an operator can do about a schedule's runs. */
public final class RunControl {
    private final Schedules schedules;
    private final RunQueries runs;
    private final RunChanges changes;
    private final RunStarter starter;
    private final WaitingRuns waiting;
    private final Clock clock;

    public RunControl(Schedules schedules, Durability database, RunStarter starter, WaitingRuns waiting, Clock clock) {
        this.schedules = schedules;
        this.runs = new RunQueries(database.jdbc());
        this.changes = new RunChanges(database.jdbc(), clock);
        this.starter = starter;
        this.waiting = waiting;
        this.clock = clock;
    }

    /** Runs a schedule at once, even if it is paused. Its planned times stay as they are. */
    public ScheduleRun runNow(String name, String user) {
        Schedule schedule = withTimes(name);
        long id = starter.locked(name, () -> {
                    runs.unfinishedJob(name).ifPresent(job -> {
                        throw new Conflict("schedule " + name + " is still busy with job " + job + ".");
                    });
                    runs.waiting(name, 1).forEach(run -> {
                        throw new Conflict("schedule " + name + " is still busy: its run " + run.id()
                                + " is waiting. Start or cancel that one.");
                    });
                    long made = changes.add(schedule, clock.instant(), ScheduleRun.Origin.BY_HAND, user);
                    return Optional.of(schedule.waitFor() == null ? starter.start(schedule, made) : made);
                })
                .orElseThrow()
                .id();
        waiting.review(name);
        return runs.get(id);
    }

    /** Makes a run for each planned time that has passed on some days. They take their turns in order. */
    public List<ScheduleRun> backfill(String name, LocalDate from, LocalDate to, String user) {
        Schedule schedule = withTimes(name);
        ZoneId zone = schedule.timetable().zone();
        Instant now = clock.instant();
        if (to.isBefore(from) || from.getYear() < 1900) {
            throw new WrongCall("\"from\" must be in 1900 or later, and not after \"to\".");
        }
        List<Instant> times = schedule.timetable()
                .after(from.atStartOfDay(zone).toInstant().minusNanos(1))
                .takeWhile(time ->
                        !time.isAfter(now) && !LocalDate.ofInstant(time, zone).isAfter(to))
                .limit(Firing.MOST_RUNS + 1L)
                .toList();
        if (times.isEmpty() || times.size() > Firing.MOST_RUNS) {
            throw new WrongCall("from " + from + " to " + to + ", schedule " + name + " has "
                    + (times.isEmpty()
                            ? "no planned time that has passed."
                            : "more than " + Firing.MOST_RUNS + " planned times. Take fewer days."));
        }
        List<Long> ids = new ArrayList<>();
        starter.locked(name, () -> {
            times.forEach(time -> ids.add(backfill(schedule, time, user)));
            return Optional.empty();
        });
        waiting.review(name);
        return ids.stream().map(runs::get).toList();
    }

    /** A time that has a run which never started takes that one up, so that it is no longer a trouble, and waits only once. */
    private long backfill(Schedule schedule, Instant time, String user) {
        Optional<ScheduleRun> unstarted = runs
                .where(
                        "state IN ('WAITING', 'FAILED', 'SKIPPED', 'MISSED') AND name = ? AND planned_at = ? AND started_at IS NULL LIMIT 1",
                        schedule.name(),
                        Columns.time(time))
                .stream()
                .findFirst();
        if (unstarted.isEmpty()) {
            return changes.add(schedule, time, ScheduleRun.Origin.BACKFILL, user);
        }
        if (unstarted.get().state() != ScheduleRun.State.WAITING) {
            changes.reopen(unstarted.get().id(), time, user);
        }
        return unstarted.get().id();
    }

    /**
     * Lets runs that never had jobs wait again, each with its own dates.
     *
     * @param through the last of those that are in the same state as the first
     * @param force whether they start without waiting for their input
     */
    public List<ScheduleRun> retry(String name, long first, long through, boolean force, String user) {
        schedules.sound(name);
        List<Long> ids = new ArrayList<>();
        starter.locked(name, () -> {
            ScheduleRun run = of(name, first);
            if (run.startedAt() != null) {
                throw new Conflict(
                        "run " + first + " has had its jobs. Retry the job that failed, which resumes the run.");
            }
            runs.where(
                            "state = ? AND name = ? AND id BETWEEN ? AND ? AND started_at IS NULL ORDER BY id LIMIT ?",
                            run.state().name(),
                            name,
                            first,
                            Math.max(first, through),
                            Firing.MOST_RUNS)
                    .forEach(each -> ids.add(each.id()));
            ids.forEach(id -> changes.reopen(id, force ? null : clock.instant(), user));
            return Optional.empty();
        });
        waiting.review(name);
        return ids.stream().map(runs::get).toList();
    }

    /** Cancels one waiting run, or with null all of them. */
    public List<ScheduleRun> cancel(String name, @Nullable Long id, String user) {
        List<Long> ids = new ArrayList<>();
        starter.locked(name, () -> {
            for (ScheduleRun run : id == null ? runs.waiting(name, Integer.MAX_VALUE) : List.of(of(name, id))) {
                if (!changes.cancel(run.id(), user)) {
                    throw new Conflict("run " + run.id() + " is " + run.state()
                            + ": only a waiting run can be cancelled. Cancel its job instead.");
                }
                ids.add(run.id());
            }
            return Optional.empty();
        });
        return ids.stream().map(runs::get).toList();
    }

    private ScheduleRun of(String name, long id) {
        ScheduleRun run = runs.get(id);
        if (!run.schedule().equals(name)) {
            throw new NotFound("schedule " + name + " has no run " + id + ".");
        }
        return run;
    }

    private Schedule withTimes(String name) {
        Schedule schedule = schedules.sound(name);
        if (schedule.timetable() instanceof Timetable.OnArrival) {
            throw new Conflict("schedule " + name + " runs " + schedule.inWords()
                    + ". To run a file again, give it a new time of change.");
        }
        return schedule;
    }
}

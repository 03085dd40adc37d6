package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import rapgen.jdbc.Durability;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.alert.AlertOutbox;

/** Turns planned times into runs. Taking a time and making its run are one transaction, so it happens once. */
public final class Firing {
    /** The most runs that one downtime or one backfill makes. */
    static final int MOST_RUNS = 1000;

    /** A time that is noticed later than this was missed, as when the machine has been asleep. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private static final Duration BETWEEN_SKIP_ALERTS = Duration.ofHours(1);

    private final Durability database;
    private final ScheduleStore store;
    private final RunQueries runs;
    private final RunChanges changes;
    private final RunStarter starter;
    private final AlertOutbox alerts;
    private final Clock clock;
    private volatile Instant upSince = Instant.MIN;

    public Firing(Durability database, RunStarter starter, AlertOutbox alerts, Clock clock) {
        this.database = database;
        this.store = new ScheduleStore(database.jdbc());
        this.runs = new RunQueries(database.jdbc());
        this.changes = new RunChanges(database.jdbc(), clock);
        this.starter = starter;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** Says that the server is now able to fire. Every time before this was missed. */
    void start() {
        upSince = clock.instant();
    }

    /** Gives every time that is due its run. */
    void fireDue(Schedule schedule) {
        Instant now = clock.instant();
        if (store.find(schedule.name())
                .flatMap(row -> schedule.timetable().next(row.handledUntil()))
                .filter(time -> !time.isAfter(now))
                .isPresent()) {
            starter.locked(schedule.name(), () -> take(schedule, now).flatMap(due -> makeRuns(schedule, due, now)));
        }
    }

    /** @param more whether there were still earlier times than these */
    private record Due(List<Instant> times, boolean more) {}

    private Optional<Due> take(Schedule schedule, Instant now) {
        Instant handled = store.find(schedule.name()).orElseThrow().handledUntil();
        List<Instant> times = schedule.timetable().latest(handled, now, MOST_RUNS);
        return !times.isEmpty() && store.take(schedule.name(), times.get(times.size() - 1))
                ? Optional.of(new Due(times, !schedule.timetable().next(handled).equals(Optional.of(times.get(0)))))
                : Optional.empty();
    }

    private Optional<Long> makeRuns(Schedule schedule, Due due, Instant now) {
        Instant last = due.times().get(due.times().size() - 1);
        boolean onTime = !last.isBefore(upSince) && !last.plus(GRACE).isBefore(now);
        boolean all = schedule.missed() == Schedule.Missed.ALL;
        int toRun = all ? due.times().size() : onTime || schedule.missed() == Schedule.Missed.ONCE ? 1 : 0;
        List<Instant> missed = due.times().subList(0, due.times().size() - toRun);
        recordAsMissed(schedule, missed, "The server was down at this time.");
        if (!missed.isEmpty() || due.more()) {
            tellOfMissed(schedule, missed, due.more(), now);
        }
        Optional<Long> made = Optional.empty();
        for (Instant planned : due.times().subList(missed.size(), due.times().size())) {
            ScheduleRun.Origin origin =
                    planned.equals(last) && onTime ? ScheduleRun.Origin.PLANNED : ScheduleRun.Origin.CATCH_UP;
            Optional<Blocker> blocker = blocker(schedule);
            long id = changes.add(schedule, planned, origin, null);
            if (blocker.isEmpty() && schedule.waitFor() == null) {
                made = Optional.of(starter.start(schedule, id));
            } else if (blocker.isPresent()
                    && !blocker.get().catchesUp()
                    && !(all && origin == ScheduleRun.Origin.CATCH_UP)) {
                skip(schedule, id, planned, blocker.get().why());
            }
        }
        return made;
    }

    /** @param catchesUp whether it makes up for earlier times, in which case a new time waits its turn */
    private record Blocker(String why, boolean catchesUp) {}

    /** What keeps a new run from starting at once. */
    private Optional<Blocker> blocker(Schedule schedule) {
        String name = schedule.name();
        Optional<Long> job = runs.unfinishedJob(name);
        Optional<ScheduleRun> waiting = runs.waiting(name, 1).stream().findFirst();
        return job.flatMap(runs::ofJob)
                .or(() -> waiting)
                .map(run -> new Blocker(
                        job.map(id -> "Job " + id + " of the run before has not ended.")
                                .orElse("The run before is still waiting."),
                        run.origin() == ScheduleRun.Origin.BACKFILL
                                || (run.origin() == ScheduleRun.Origin.CATCH_UP
                                        && schedule.missed() == Schedule.Missed.ALL)));
    }

    private void skip(Schedule schedule, long id, Instant planned, String why) {
        changes.giveUp(id, ScheduleRun.State.SKIPPED, why);
        if (!runs.hasToldOfSkip(schedule.name(), why, planned.minus(BETWEEN_SKIP_ALERTS))) {
            changes.markTold(id);
            alerts.raise(Alert.ofSchedule(
                    "schedule-skipped",
                    schedule.name(),
                    "has skipped a run",
                    "Its run of " + schedule.timeOf(planned) + " did not start. " + why,
                    clock.instant()));
        }
    }

    private void recordAsMissed(Schedule schedule, List<Instant> times, String why) {
        for (Instant planned : times) {
            changes.giveUp(
                    changes.add(schedule, planned, ScheduleRun.Origin.PLANNED, null), ScheduleRun.State.MISSED, why);
        }
    }

    private void tellOfMissed(Schedule schedule, List<Instant> missed, boolean more, Instant now) {
        String times = missed.isEmpty()
                ? "The server was down."
                : missed.size() == 1
                        ? "The server was down at " + schedule.timeOf(missed.get(0)) + "."
                        : "The server was down at " + missed.size() + " planned times, from "
                                + schedule.timeOf(missed.get(0)) + " to "
                                + schedule.timeOf(missed.get(missed.size() - 1)) + ".";
        alerts.raise(Alert.ofSchedule(
                "schedule-missed",
                schedule.name(),
                missed.size() == 1 && !more ? "has missed a run" : "has missed runs",
                times
                        + (more
                                ? " Only the last " + MOST_RUNS
                                        + " times of the downtime have a run, and there were more."
                                : ""),
                now));
    }

    /** Runs nothing for the times since a backup, since the server that was backed up may have run them. */
    void missSinceBackup(Schedule schedule, String why) {
        starter.locked(schedule.name(), () -> {
            runs.waiting(schedule.name(), Integer.MAX_VALUE)
                    .forEach(run -> changes.giveUp(run.id(), ScheduleRun.State.MISSED, why));
            take(schedule, clock.instant()).ifPresent(due -> recordAsMissed(schedule, due.times(), why));
            return Optional.empty();
        });
    }

    void alertLateRuns() {
        Instant now = clock.instant();
        if (changes.hasPassedDeadlines(now)) {
            database.commit(() -> {
                changes.takeLateRuns(now)
                        .forEach(run -> alerts.raise(Alert.ofSchedule(
                                "schedule-late",
                                run.schedule(),
                                "has missed its deadline",
                                "Its run of " + run.plannedAt() + " was not over in time. " + run.standing(),
                                now)));
                return now;
            });
        }
    }
}

package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Home;
import rapgen.config.problem.Conflict;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.WrongCall;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.queue.DeliveryStatus;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.QueueListener;
import rapgen.spool.store.Durability;

/** Turns a planned time into a run. Taking the time and queueing its jobs are one transaction, so it happens once. */
public final class Firing {
    /** A time that is noticed later than this was missed, as when the machine has been asleep. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger(Firing.class);

    private final Home home;
    private final Durability database;
    private final ScheduleStore store;
    private final DmsR dmsR;
    private final JobQueue queue;
    private final AlertOutbox alerts;
    private final Clock clock;
    private volatile Instant upSince = Instant.MIN;

    public Firing(Home home, Durability database, DmsR dmsR, JobQueue queue, AlertOutbox alerts, Clock clock) {
        this.home = home;
        this.database = database;
        this.store = new ScheduleStore(database.jdbc());
        this.dmsR = dmsR;
        this.queue = queue;
        this.alerts = alerts;
        this.clock = clock;

        queue.listen(new QueueListener() {
            @Override
            public void ending(Job job) {
                store.jobEnded(job);
            }
        });
    }

    /** Says that the server is now able to fire. Every time before this was missed. */
    void start() {
        upSince = clock.instant();
    }

    /** Deals with all times that are due. Only the latest can run, so there is never a burst. */
    void fireDue(Schedule schedule, Instant handledUntil) {
        Instant now = clock.instant();
        schedule.timetable().latest(handledUntil, now).ifPresent(planned -> {
            boolean missed = planned.isBefore(upSince) || planned.plus(GRACE).isBefore(now);
            announce(database.commit(() -> {
                if (!store.take(schedule.name(), planned)) {
                    return Optional.empty();
                }
                if (missed && !schedule.catchesUp()) {
                    return Optional.of(store.addRun(
                            schedule.name(),
                            planned,
                            ScheduleRun.State.MISSED,
                            "The server was down at this time.",
                            schedule.deadlineFor(planned),
                            List.of()));
                }
                return Optional.of(start(
                        schedule,
                        planned,
                        "schedule " + schedule.name(),
                        missed ? "Caught up: the server was down at this time." : null));
            }));
        });
    }

    ScheduleRun runNow(Schedule schedule, String user) {
        return announce(database.commit(() -> {
                    store.lock(schedule.name());
                    store.unfinishedJob(schedule.name()).ifPresent(job -> {
                        throw new Conflict("schedule " + schedule.name() + " is still busy with job " + job + ".");
                    });
                    return Optional.of(start(schedule, clock.instant(), user, "Started by " + user + "."));
                }))
                .orElseThrow();
    }

    void alertLateRuns() {
        Instant now = clock.instant();
        if (store.hasPassedDeadlines(now)) {
            database.commit(() -> {
                store.takeLateRuns(now)
                        .forEach(run -> alerts.raise(Alert.ofSchedule(
                                "schedule-late",
                                run.schedule(),
                                "has missed its deadline",
                                "Its run of " + run.plannedAt() + " was not over in time. " + standing(run),
                                now)));
                return now;
            });
        }
    }

    private static String standing(ScheduleRun run) {
        DeliveryStatus delivery = run.delivery();
        return "It is " + run.state() + " now"
                + (delivery.pending() + delivery.undelivered() == 0 ? "." : ", with " + delivery.counted() + ".")
                + (delivery.undelivered() == 0 ? "" : " " + delivery.reason());
    }

    private ScheduleRun start(Schedule schedule, Instant planned, String user, @Nullable String note) {
        Optional<Long> busy = store.unfinishedJob(schedule.name());
        if (busy.isPresent()) {
            return store.addRun(
                    schedule.name(),
                    planned,
                    ScheduleRun.State.SKIPPED,
                    "Job " + busy.get() + " of the run before has not ended.",
                    Optional.empty(),
                    List.of());
        }
        try {
            // Whoever can write a schedule can also take the password off its report, so none is asked for.
            List<Job> jobs = queue.addChain(schedule.ordersFor(planned, home).stream()
                    .map(order -> dmsR.prepare(order, user, report -> {}))
                    .toList());
            return store.addRun(
                    schedule.name(), planned, ScheduleRun.State.UNDER_WAY, note, schedule.deadlineFor(planned), jobs);
        } catch (WrongCall | RunFailure e) {
            String why = String.valueOf(e.getMessage());
            alerts.raise(Alert.ofSchedule(
                    "schedule-failed", schedule.name(), "could not queue its jobs", why, clock.instant()));
            return store.addRun(schedule.name(), planned, ScheduleRun.State.FAILED, why, Optional.empty(), List.of());
        }
    }

    private Optional<ScheduleRun> announce(Optional<ScheduleRun> made) {
        made.ifPresent(run -> {
            if (run.state() != ScheduleRun.State.UNDER_WAY) {
                LOG.warn(
                        "Schedule {}: the run of {} is {}. {}",
                        run.schedule(),
                        run.plannedAt(),
                        run.state(),
                        run.message());
            }
            run.jobIds().forEach(id -> queue.tell(queue.queries().get(id)));
        });
        return made;
    }
}

package rapgen.scheduler.schedule;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Home;
import rapgen.definition.report.Retry;
import rapgen.jdbc.Durability;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.NewJob;

/** Takes a run out of waiting: it queues its jobs, or ends it and tells why. */
public final class RunStarter {
    private final Home home;
    private final Durability database;
    private final ScheduleStore store;
    private final RunQueries runs;
    private final RunChanges changes;
    private final DmsR dmsR;
    private final JobQueue queue;
    private final AlertOutbox alerts;
    private final Clock clock;

    public RunStarter(Home home, Durability database, DmsR dmsR, JobQueue queue, AlertOutbox alerts, Clock clock) {
        this.home = home;
        this.database = database;
        this.store = new ScheduleStore(database.jdbc());
        this.runs = new RunQueries(database.jdbc());
        this.changes = new RunChanges(database.jdbc(), clock);
        this.dmsR = dmsR;
        this.queue = queue;
        this.alerts = alerts;
        this.clock = clock;
        queue.listen(changes);
    }

    /** Makes a change under the schedule's lock. When that is on disk, the ports hear of the jobs of the run that it gives. */
    Optional<ScheduleRun> locked(String name, Supplier<Optional<Long>> change) {
        Optional<ScheduleRun> run = database.commit(() -> {
            store.lock(name);
            return change.get().map(runs::get);
        });
        run.ifPresent(
                made -> made.jobIds().forEach(id -> queue.tell(queue.queries().get(id))));
        return run;
    }

    /** Queues a run's jobs, if it is still waiting and no other run is under way. The schedule must be locked. */
    long start(Schedule schedule, long id) {
        ScheduleRun run = runs.get(id);
        if (run.state() != ScheduleRun.State.WAITING
                || runs.unfinishedJob(schedule.name()).isPresent()) {
            return id;
        }
        String user = Objects.requireNonNullElse(run.startedBy(), "schedule " + schedule.name());
        Retry retry = schedule.retry();
        try {
            // Whoever can write a schedule can also take the password off its report, so none is asked for.
            List<NewJob> jobs =
                    schedule
                            .ordersFor(
                                    run.plannedAt(),
                                    run.file() == null ? null : run.file().name(),
                                    home)
                            .stream()
                            .map(order -> dmsR.prepare(order, user, report -> {}))
                            .map(job -> retry == null ? job : job.with(retry))
                            .toList();
            changes.start(run, note(run), queue.addChain(jobs));
        } catch (WrongCall | RunFailure e) {
            String file = run.file() == null ? "" : "For " + run.file().name() + ": ";
            giveUp(run, ScheduleRun.State.FAILED, file + e.getMessage(), "schedule-failed", "could not queue its jobs");
        }
        return id;
    }

    private static @Nullable String note(ScheduleRun run) {
        if (run.startedBy() != null) {
            return "Started by " + run.startedBy()
                    + (run.waitsFrom() == null ? ", without waiting for its input." : ".");
        }
        return run.origin() == ScheduleRun.Origin.CATCH_UP ? "Caught up: the server was down at this time." : null;
    }

    /** Ends a run that is still waiting, with an alert. */
    void giveUp(ScheduleRun run, ScheduleRun.State state, String why, String event, String what) {
        database.commit(() -> {
            store.lock(run.schedule());
            if (changes.giveUp(run.id(), state, why)) {
                alerts.raise(Alert.ofSchedule(event, run.schedule(), what, why, clock.instant()));
            }
            return state;
        });
    }
}

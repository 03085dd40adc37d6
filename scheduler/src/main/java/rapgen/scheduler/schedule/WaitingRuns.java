package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.unit.UnitFile;
import rapgen.jdbc.Durability;
import rapgen.problem.WrongCall;

/** Starts each waiting run when its turn and its input have come. */
public final class WaitingRuns {
    private static final Logger LOG = LoggerFactory.getLogger(WaitingRuns.class);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    private final Schedules schedules;
    private final Durability database;
    private final RunQueries runs;
    private final RunChanges changes;
    private final RunStarter starter;
    private final LiveSettings settings;
    private final FileWatch watch;
    private final AwaitedFiles awaited;
    private final Clock clock;

    /** By schedule, since only one of its runs is looked at. */
    private final Map<String, Looking> looking = new ConcurrentHashMap<>();

    private record Looking(long run, @Nullable Instant waitsFrom, Instant first, Instant last) {}

    public WaitingRuns(
            Home home,
            LiveSettings settings,
            Schedules schedules,
            Durability database,
            RunStarter starter,
            Clock clock) {
        this.schedules = schedules;
        this.database = database;
        this.runs = new RunQueries(database.jdbc());
        this.changes = new RunChanges(database.jdbc(), clock);
        this.starter = starter;
        this.settings = settings;
        this.watch = new FileWatch(clock);
        this.awaited = new AwaitedFiles(home, settings, watch);
        this.clock = clock;
    }

    /** Shared, so that a file that was quiet when it arrived need not be watched again. */
    FileWatch watch() {
        return watch;
    }

    /** Looks at the next run of every schedule. */
    public void review() {
        runs.nextInTurn().forEach(run -> schedules.alone(run.schedule(), () -> review(run)));
    }

    /** Looks at the next run of one schedule. */
    void review(String name) {
        runs.waiting(name, 1).forEach(this::review);
    }

    private void review(ScheduleRun run) {
        Schedule schedule = schedules.current(run.schedule()).orElse(null);
        if (schedule == null) {
            starter.giveUp(
                    run,
                    ScheduleRun.State.FAILED,
                    "Its schedule was removed while it waited.",
                    "schedule-failed",
                    "could not queue its jobs");
        } else if (runs.unfinishedJob(run.schedule()).isEmpty() && !isReplaced(run) && hasInput(schedule, run)) {
            starter.locked(run.schedule(), () -> Optional.of(starter.start(schedule, run.id())));
        }
    }

    /** The file that has taken its place gets a run of its own, so this one would print the same again. */
    private boolean isReplaced(ScheduleRun run) {
        ScheduleRun.Arrived file = run.file();
        if (file == null || run.waitsFrom() == null) {
            return false;
        }
        boolean replaced = settings.now().units().find(UnitFile.parse(file.name())).stream()
                .flatMap(found -> watch.lookAfresh(found.path()).stream())
                .anyMatch(now -> !now.mark().equals(file.mark()));
        if (replaced) {
            starter.giveUp(
                    run,
                    ScheduleRun.State.SKIPPED,
                    file.name() + " was replaced before its turn. The new file gets a run of its own.",
                    "schedule-skipped",
                    "has skipped a run");
        }
        return replaced;
    }

    private boolean hasInput(Schedule schedule, ScheduleRun run) {
        WaitFor wait = schedule.waitFor();
        Instant from = run.waitsFrom();
        if (wait == null || from == null) {
            return true;
        }
        Instant now = clock.instant();
        Looking before = looking.get(run.schedule());
        Instant first =
                before != null && before.run() == run.id() && from.equals(before.waitsFrom()) ? before.first() : now;
        if (before != null && first.isBefore(now) && now.isBefore(before.last().plus(BETWEEN_LOOKS))) {
            return false;
        }
        looking.put(run.schedule(), new Looking(run.id(), from, first, now));
        AwaitedFiles.Lack lack;
        try {
            lack = awaited.lack(schedule, wait, run).orElse(null);
        } catch (WrongCall e) {
            LOG.debug("The start of the run will say what is wrong.", e);
            return true;
        }
        if (lack == null) {
            return true;
        }
        Instant until =
                wait.until().apply(from.atZone(schedule.timetable().zone())).toInstant();
        // A run that is looked at only after its time, as after downtime, must still be able to see that its files are
        // quiet.
        boolean settling =
                lack.settling() && now.isBefore(first.plus(wait.quiet()).plus(BETWEEN_LOOKS.multipliedBy(2)));
        if (now.isBefore(until) || settling) {
            String message = "Waiting for " + lack.what() + ". It fails at " + schedule.timeOf(until) + ".";
            if (!message.equals(run.message())) {
                database.commit(() -> {
                    changes.waitFor(run.id(), message);
                    return message;
                });
            }
        } else {
            String why = "Its run of " + schedule.timeOf(run.plannedAt()) + " waited until " + schedule.timeOf(until)
                    + " for " + lack.what() + ".";
            starter.giveUp(run, ScheduleRun.State.FAILED, why, "input-late", "did not get its input in time");
        }
        return false;
    }
}

package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import rapgen.config.home.Home;
import rapgen.jdbc.Durability;
import rapgen.jdbc.Slice;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.database.ServerDatabase;

/** The schedules of a running server, kept in step with their files. */
public final class Schedules {
    private static final Logger LOG = LoggerFactory.getLogger(Schedules.class);
    /** A trigger that is this late has been lost, as in a database outage. */
    private static final Duration OVERDUE = Duration.ofSeconds(3);

    private final Home home;
    private final ScheduleFiles files;
    private final Durability database;
    private final ScheduleStore store;
    private final RunQueries runs;
    private final Firing firing;
    private final Triggers triggers;
    private final Clock clock;
    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();
    private final Map<String, Optional<Instant>> armed = new HashMap<>();

    private final Map<String, Fault> faults = new ConcurrentHashMap<>();

    private record Fault(String message, Instant lastAt) {}

    private record Parsed(String text, Schedule schedule) {}

    /**
     * A schedule at one moment.
     *
     * @param schedule the last sound version of its file, if there has been one
     * @param problem what is wrong with its file now
     */
    public record Status(
            String name,
            @Nullable Schedule schedule,
            @Nullable String problem,
            boolean paused,
            @Nullable Instant next,
            @Nullable Instant lastSuccessAt,
            @Nullable ScheduleRun lastRun) {}

    /** What calls {@link #fire} when a time has come. */
    @FunctionalInterface
    public interface Triggers {
        /** Sets a schedule's one trigger, or removes it. */
        void set(String name, Optional<Instant> time);
    }

    public Schedules(Home home, Durability database, Firing firing, Triggers triggers, Clock clock) {
        this.home = home;
        this.files = new ScheduleFiles(home);
        this.database = database;
        this.store = new ScheduleStore(database.jdbc());
        this.runs = new RunQueries(database.jdbc());
        this.firing = firing;
        this.triggers = triggers;
        this.clock = clock;
    }

    /** Catches up with what was missed while no server was up. A node that joins others does not call it. */
    public synchronized void start() {
        firing.start();
        review();
    }

    /** Takes in changed files, makes up for lost triggers, and looks at deadlines. */
    public synchronized void review() {
        Map<String, String> paths = files.paths();
        paths.forEach((name, path) -> alone(name, () -> load(name, path)));
        store.all().forEach(row -> alone(row.name(), () -> review(row, paths.containsKey(row.name()))));
        firing.alertLateRuns();
    }

    /** Deals with what is due for a schedule, and sets its next trigger. It does no harm when nothing is due. */
    public synchronized void fire(String name) {
        armed.remove(name);
        store.find(name)
                .filter(row -> !row.paused())
                .ifPresent(row -> schedule(row).ifPresent(firing::fireDue));
        arm(name);
    }

    public List<Status> all() {
        return store.all().stream().filter(Schedules::exists).map(this::status).toList();
    }

    public Status get(String name) {
        return status(row(name));
    }

    public Slice<ScheduleRun> runs(String name, int limit, long before) {
        return database.settled(
                () -> Slice.of(limit, most -> runs.newestFirst(row(name).name(), most, before), ScheduleRun::id));
    }

    public synchronized Status pause(String name, boolean paused) {
        database.commit(() -> store.pause(row(name).name(), paused, clock.instant()));
        arm(name);
        return get(name);
    }

    /** Records the times since a backup as missed. It comes before {@link #start}. */
    public synchronized void missSinceBackup(String why) {
        store.all().forEach(row -> schedule(row).ifPresent(schedule -> firing.missSinceBackup(schedule, why)));
    }

    /** The last sound version of a schedule, unless its file is gone. */
    public Optional<Schedule> current(String name) {
        return store.find(name).flatMap(this::schedule);
    }

    Schedule sound(String name) {
        ScheduleStore.Row row = row(name);
        return schedule(row).orElseThrow(() -> new Conflict("schedule " + name + " is broken: " + row.problem()));
    }

    List<Schedule> active() {
        return store.all().stream()
                .filter(row -> !row.paused())
                .flatMap(row -> schedule(row).stream())
                .toList();
    }

    /** Does something for one schedule, so that a fault stops no other. It is shown with the schedule for as long as it recurs. */
    void alone(String name, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (ServerDatabase.isCauseOf(e)) {
                throw e;
            }
            String message = e instanceof DataAccessException refused
                    ? "the database refuses a text of it: "
                            + refused.getMostSpecificCause().getMessage()
                    : String.valueOf(e.getMessage());
            Fault before = faults.put(name, new Fault(message, clock.instant()));
            if (before == null || !before.message().equals(message)) {
                LOG.warn("Schedule {} is held up: {}", name, message);
            }
        }
    }

    private void review(ScheduleStore.Row row, boolean hasFile) {
        if (!hasFile && exists(row)) {
            // The row stays, so that a file that comes back is still paused and has its history.
            database.commit(() -> store.define(row.name(), null, null, clock.instant()));
            LOG.info("Schedule {} is gone.", row.name());
            arm(row.name());
        } else if (!armed.containsKey(row.name())
                || !armed.get(row.name()).equals(next(row))
                || next(row)
                        .filter(time -> time.plus(OVERDUE).isBefore(clock.instant()))
                        .isPresent()) {
            fire(row.name());
        }
    }

    private void load(String name, String path) {
        Optional<ScheduleStore.Row> row = store.find(name);
        String known = row.map(ScheduleStore.Row::definition).orElse(null);
        Instant now = clock.instant();
        try {
            String text = home.read(path).orElse("");
            if (text.equals(known) && row.get().problem() == null) {
                return;
            }
            files.checked(name, path, text, now);
            // What was due under the old version is still owed. The new one counts from now.
            fire(name);
            database.commit(() -> store.define(
                    name,
                    text,
                    null,
                    known == null || !text.equals(known)
                            ? now
                            : store.find(name).orElseThrow().handledUntil()));
            LOG.info("Schedule {} is loaded.", name);
        } catch (WrongCall | RunFailure e) {
            markAsBroken(name, String.valueOf(e.getMessage()));
        }
    }

    private void markAsBroken(String name, String problem) {
        Optional<ScheduleStore.Row> row = store.find(name);
        String known = row.map(ScheduleStore.Row::definition).orElse(null);
        if (row.isEmpty() || !problem.equals(row.get().problem())) {
            database.commit(() -> store.define(
                    name,
                    known,
                    problem,
                    row.map(ScheduleStore.Row::handledUntil).orElse(clock.instant())));
            LOG.warn(
                    "Schedule {} is broken{}: {}",
                    name,
                    known == null ? "" : ", and its last sound version goes on",
                    problem);
        }
    }

    private void arm(String name) {
        Optional<Instant> next = store.find(name).flatMap(this::next);
        triggers.set(name, next);
        armed.put(name, next);
    }

    private Optional<Instant> next(ScheduleStore.Row row) {
        return row.paused()
                ? Optional.empty()
                : schedule(row).flatMap(schedule -> schedule.timetable().next(row.handledUntil()));
    }

    private Optional<Schedule> schedule(ScheduleStore.Row row) {
        return Optional.ofNullable(row.definition())
                .map(text -> parsed.compute(
                                row.name(),
                                (name, known) -> known != null && known.text().equals(text)
                                        ? known
                                        : new Parsed(
                                                text, ScheduleReader.read(name, "schedules/" + name + ".yaml", text)))
                        .schedule());
    }

    private ScheduleStore.Row row(String name) {
        return store.find(name)
                .filter(Schedules::exists)
                .orElseThrow(() -> new NotFound("there is no schedule " + Wording.quote(name) + "."
                        + Wording.suggest(name, files.paths().keySet())));
    }

    private static boolean exists(ScheduleStore.Row row) {
        return row.definition() != null || row.problem() != null;
    }

    private Status status(ScheduleStore.Row row) {
        Optional<String> fault = Optional.ofNullable(faults.get(row.name()))
                .filter(last -> last.lastAt().plus(OVERDUE).isAfter(clock.instant()))
                .map(Fault::message);
        return new Status(
                row.name(),
                schedule(row).orElse(null),
                row.problem() != null ? row.problem() : fault.orElse(null),
                row.paused(),
                next(row).orElse(null),
                row.lastSuccessAt(),
                runs.last(row.name()).orElse(null));
    }
}

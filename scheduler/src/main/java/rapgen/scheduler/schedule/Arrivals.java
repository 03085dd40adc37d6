package rapgen.scheduler.schedule;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import rapgen.config.home.LiveSettings;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.jdbc.Durability;
import rapgen.scheduler.database.Milestones;
import rapgen.scheduler.timetable.Timetable;

/**
 * Makes one run for each file that arrives for a schedule with {@code on-arrival}. It lists the folder, since a share sends
 * no notices. Recording a file and making its run are one transaction, so it happens once.
 */
public final class Arrivals {
    private final Schedules schedules;
    private final ScheduleStore store;
    private final RunChanges changes;
    private final RunStarter starter;
    private final Milestones milestones;
    private final LiveSettings settings;
    private final FileWatch watch;

    /** For each schedule, the files that the database is known to have. */
    private final Map<String, Set<ScheduleRun.Arrived>> known = new HashMap<>();

    public Arrivals(
            LiveSettings settings,
            Schedules schedules,
            Durability database,
            RunStarter starter,
            WaitingRuns waiting,
            Clock clock) {
        this.schedules = schedules;
        this.store = new ScheduleStore(database.jdbc());
        this.changes = new RunChanges(database.jdbc(), clock);
        this.starter = starter;
        this.milestones = new Milestones(database.jdbc());
        this.settings = settings;
        this.watch = waiting.watch();
    }

    public void look() {
        for (Schedule schedule : schedules.active()) {
            if (schedule.timetable() instanceof Timetable.OnArrival arrival) {
                schedules.alone(schedule.name(), () -> look(schedule, arrival.files()));
            }
        }
    }

    private void look(Schedule schedule, UnitFile pattern) {
        Duration quiet =
                Objects.requireNonNullElse(schedule.waitFor(), WaitFor.USUAL).quiet();
        Set<ScheduleRun.Arrived> before = known.getOrDefault(schedule.name(), Set.of());
        Set<ScheduleRun.Arrived> now = new HashSet<>();
        LogicalUnits units = settings.now().units();
        for (Schedule.Order order : schedule.orders()) {
            units = units.seenBy(order.job().code().system());
        }
        // A closed unit is refused, and not taken for one in which nothing ever arrives.
        units.folder(pattern.unit());
        for (LogicalUnits.Found found : units.find(pattern)) {
            // A name with a control character cannot be stored or shown as it is. Its run fails for the ? that it gets.
            String name = found.name().toString().replaceAll("[\\p{Cc}\\uFFFD*]", "?");
            Optional<ScheduleRun.Arrived> file =
                    watch.look(found.path()).map(look -> new ScheduleRun.Arrived(name, look.mark()));
            if (file.filter(before::contains).isPresent()) {
                now.add(file.get());
                continue;
            }
            watch.lookAfresh(found.path())
                    .filter(look -> look.quietFor().compareTo(quiet) >= 0)
                    .map(look -> new ScheduleRun.Arrived(name, look.mark()))
                    .ifPresent(arrived -> {
                        take(schedule, arrived);
                        now.add(arrived);
                    });
        }
        known.put(schedule.name(), now);
    }

    private void take(Schedule schedule, ScheduleRun.Arrived file) {
        if (store.arrivalOf(schedule.name(), file.name()).equals(Optional.of(file.mark()))) {
            return;
        }
        starter.locked(schedule.name(), () -> {
            if (store.take(schedule.name(), file)) {
                long run = changes.add(schedule, file);
                if (milestones.get(Milestones.RESTORE).isPresent()) {
                    changes.giveUp(
                            run,
                            ScheduleRun.State.MISSED,
                            "The file is not in the backup's records, and may have had its run before the restore.");
                }
            }
            return Optional.empty();
        });
    }
}

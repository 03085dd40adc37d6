package rapgen.scheduler.trouble;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rapgen.config.home.LiveSettings;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.problem.Wording;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.database.Milestones;
import rapgen.scheduler.queue.DeliveryStatus;
import rapgen.scheduler.schedule.RunQueries;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;

/** The one mail a day that sums up the night, at the time of {@code alerts.summary}. */
public final class NightSummary {
    private static final int MOST_NAMED = 50;

    private final LiveSettings settings;
    private final Durability database;
    private final Milestones milestones;
    private final RunQueries runs;
    private final Schedules schedules;
    private final TroubleList troubles;
    private final AlertOutbox alerts;
    private final Clock clock;

    public NightSummary(
            LiveSettings settings,
            Durability database,
            Schedules schedules,
            TroubleList troubles,
            AlertOutbox alerts,
            Clock clock) {
        this.settings = settings;
        this.database = database;
        this.milestones = new Milestones(database.jdbc());
        this.runs = new RunQueries(database.jdbc());
        this.schedules = schedules;
        this.troubles = troubles;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** A summary whose time passed while no server was up is sent late. The very first waits for its time. */
    public void sendIfDue() {
        LocalTime time = settings.now().alerts().summary();
        if (time == null) {
            return;
        }
        ZonedDateTime now = ZonedDateTime.now(clock);
        ZonedDateTime today = now.toLocalDate().atTime(time).atZone(now.getZone());
        Instant due = (today.isAfter(now) ? today.minusDays(1).with(time) : today).toInstant();
        Optional<Instant> last = milestones.get(Milestones.SUMMARY);
        if (last.isPresent() && !last.get().isBefore(due)) {
            return;
        }
        Optional<Alert> summary = last.map(sent ->
                summary(Collections.min(List.of(sent, now.minusDays(1).toInstant())), now));
        database.commit(() -> {
            if (milestones.advance(Milestones.SUMMARY, due)) {
                summary.ifPresent(alerts::mail);
            }
            return due;
        });
    }

    private Alert summary(Instant since, ZonedDateTime now) {
        List<Trouble> open = troubles.all().stream()
                .filter(trouble -> trouble.acknowledgedBy() == null)
                .toList();
        List<String> lines = new ArrayList<>();
        open.stream()
                .limit(MOST_NAMED)
                .forEach(trouble -> lines.add(
                        "- " + trouble.title() + ": " + trouble.cause().replace('\n', ' ')));
        if (open.size() > MOST_NAMED) {
            lines.add("The overview has the other " + (open.size() - MOST_NAMED) + ".");
        }
        lines.add((open.isEmpty() ? "" : "\n") + "Schedules since " + Wording.time(since, now.getZone()) + ":");
        boolean unfinished = false;
        for (Schedules.Status status : schedules.all()) {
            List<ScheduleRun> night =
                    runs.where("name = ? AND made_at >= ? ORDER BY id", status.name(), Columns.time(since));
            unfinished |= night.stream().anyMatch(ScheduleRun::isUnfinished);
            lines.add("- " + status.name() + ": "
                    + (night.isEmpty() ? status.paused() ? "paused." : "no run." : counted(night)));
        }
        String verdict = open.isEmpty()
                ? unfinished ? "all is well so far" : "all is well"
                : open.size() == 1 ? "one thing needs a look" : open.size() + " things need a look";
        return Alert.ofSummary(
                "The night to " + now.toLocalDate() + ": " + verdict, String.join("\n", lines), now.toInstant());
    }

    private static String counted(List<ScheduleRun> night) {
        Map<ScheduleRun.State, Long> states =
                night.stream().collect(Collectors.groupingBy(ScheduleRun::state, TreeMap::new, Collectors.counting()));
        DeliveryStatus delivery =
                night.stream().map(ScheduleRun::delivery).reduce(DeliveryStatus.NONE, DeliveryStatus::and);
        int warnings = night.stream().mapToInt(ScheduleRun::warnings).sum();
        long late = night.stream().filter(ScheduleRun::late).count();
        return states.entrySet().stream()
                        .map(state -> Wording.count(state.getValue(), "run") + " "
                                + state.getKey().toString().replace('-', ' '))
                        .collect(joining(", "))
                + (late == 0 ? "" : "; " + late + " late")
                + (delivery.pending() + delivery.delivered() + delivery.undelivered() == 0
                        ? ""
                        : "; " + delivery.counted())
                + (warnings == 0 ? "" : "; " + Wording.count(warnings, "warning")) + ".";
    }
}

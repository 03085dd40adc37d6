package rapgen.scheduler.trouble;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.problem.Wording;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.schedule.RunQueries;
import rapgen.scheduler.schedule.Schedule;
import rapgen.scheduler.schedule.ScheduleRun;
import rapgen.scheduler.schedule.Schedules;

/** Broken schedules, and runs that are late or never got their jobs. A run whose job has failed is that job's trouble. */
record ScheduleTroubles(RunQueries runs, Schedules schedules) {
    private static final int MOST = 1000;
    private static final String UNSTARTED =
            "state = ? AND name = ? AND started_at IS NULL AND " + Acknowledgements.isListed("CONCAT('run-', r.id)");

    /** {@code acknowledged} keeps the runs that someone has seen apart from those that have come since. */
    Stream<Trouble> all(OffsetDateTime since, Set<String> acknowledged) {
        List<Trouble> found = new ArrayList<>();
        for (Schedules.Status status : schedules.all()) {
            Schedule schedule = status.schedule();
            String problem = status.problem();
            if (problem != null) {
                found.add(new Trouble(
                        List.of("schedule-" + status.name() + "-" + Integer.toHexString(problem.hashCode())),
                        Trouble.Kind.SCHEDULE_BROKEN,
                        "Schedule " + status.name() + " is broken",
                        problem,
                        null,
                        "/schedules/" + Trouble.inPath(status.name()),
                        schedule == null ? Set.of() : schedule.systems(),
                        null,
                        null));
            }
            if (schedule == null) {
                continue;
            }
            unstarted(schedule, ScheduleRun.State.FAILED, since).forEach(run -> found.add(failed(schedule, run)));
            for (ScheduleRun.State state : List.of(ScheduleRun.State.SKIPPED, ScheduleRun.State.MISSED)) {
                unstarted(schedule, state, since).stream()
                        .collect(Collectors.partitioningBy(run -> acknowledged.contains("run-" + run.id())))
                        .values()
                        .stream()
                        .filter(group -> !group.isEmpty())
                        .forEach(group -> found.add(notRun(schedule, group)));
            }
        }
        runs.where(
                        "late = TRUE AND state IN ('WAITING', 'UNDER_WAY', 'DONE') AND "
                                + Acknowledgements.isListed("CONCAT('late-', r.id)") + " ORDER BY id DESC LIMIT 200",
                        since)
                .forEach(
                        run -> schedules.current(run.schedule()).ifPresent(schedule -> found.add(late(schedule, run))));
        return found.stream();
    }

    /** Newest first. */
    private List<ScheduleRun> unstarted(Schedule schedule, ScheduleRun.State state, OffsetDateTime since) {
        return runs.where(UNSTARTED + " ORDER BY id DESC LIMIT " + MOST, state.name(), schedule.name(), since);
    }

    private static Trouble failed(Schedule schedule, ScheduleRun run) {
        return of(
                schedule,
                List.of("run-" + run.id()),
                Trouble.Kind.RUN_FAILED,
                "A run of " + schedule.name() + " could not start",
                run,
                String.valueOf(run.message()),
                new Trouble.Remedy("Try again", retryRoute(schedule), Map.of("run", run.id()), null));
    }

    private static Trouble notRun(Schedule schedule, List<ScheduleRun> group) {
        ScheduleRun last = group.get(0);
        ScheduleRun first = group.get(group.size() - 1);
        boolean one = group.size() == 1;
        String count = (group.size() == MOST ? "At least " : "") + Wording.count(group.size(), "run");
        return of(
                schedule,
                group.stream().map(run -> "run-" + run.id()).toList(),
                last.state() == ScheduleRun.State.MISSED ? Trouble.Kind.MISSED : Trouble.Kind.SKIPPED,
                (one ? "A run" : count) + " of " + schedule.name() + (one ? " was " : " were ") + last.state(),
                last,
                (last.file() == null ? "" : last.file().name() + ": ")
                        + last.message()
                        + (one ? "" : " The first was planned for " + schedule.timeOf(first.plannedAt()) + "."),
                new Trouble.Remedy(
                        one ? "Run it" : "Run them",
                        retryRoute(schedule),
                        Map.of("run", first.id(), "through", last.id()),
                        "Run " + schedule.name()
                                + (one
                                        ? " for that time, with its own dates?"
                                        : " once for each of the " + group.size() + " times, in order?")));
    }

    private static Trouble late(Schedule schedule, ScheduleRun run) {
        Instant deadline = requireNonNull(run.deadline());
        Instant ended = run.endedAt();
        boolean over = run.state() == ScheduleRun.State.DONE
                && run.delivery().pending() + run.delivery().undelivered() == 0;
        return of(
                schedule,
                List.of("late-" + run.id()),
                Trouble.Kind.LATE,
                schedule.name() + (over ? " was late" : " is late"),
                run,
                "Its deadline was " + schedule.timeOf(deadline) + ". "
                        + (!over
                                ? run.standing()
                                : ended != null && ended.isAfter(deadline)
                                        ? "It ended " + Wording.elapsed(Duration.between(deadline, ended))
                                                + " after that."
                                        : "Its output arrived after that."),
                remedyForLate(schedule, run));
    }

    private static Trouble.@Nullable Remedy remedyForLate(Schedule schedule, ScheduleRun run) {
        if (run.state() == ScheduleRun.State.WAITING) {
            return new Trouble.Remedy(
                    "Start now",
                    retryRoute(schedule),
                    Map.of("run", run.id(), "force", true),
                    "Start " + schedule.name() + " without waiting for its input? It reads the files as they are.");
        }
        return run.jobs().stream()
                .filter(job -> job.state() == JobState.HELD || job.tries().nextAt() != null)
                .findFirst()
                .map(job -> job.state() == JobState.HELD
                        ? new Trouble.Remedy("Release job " + job.id(), "/api/jobs/" + job.id() + "/release")
                        : new Trouble.Remedy("Try now", "/api/jobs/" + job.id() + "/retry"))
                .orElse(null);
    }

    private static String retryRoute(Schedule schedule) {
        return "/api/schedules/" + Trouble.inPath(schedule.name()) + "/retry";
    }

    private static Trouble of(
            Schedule schedule,
            List<String> keys,
            Trouble.Kind kind,
            String title,
            ScheduleRun run,
            String cause,
            Trouble.@Nullable Remedy remedy) {
        return new Trouble(
                keys,
                kind,
                title,
                cause,
                run.plannedAt(),
                "/schedules/" + Trouble.inPath(schedule.name()),
                schedule.systems(),
                remedy,
                null);
    }
}

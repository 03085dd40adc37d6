package rapgen.scheduler.schedule;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.DeliveryStatus;
import rapgen.scheduler.queue.Job;

/**
 * What became of one planned time, one "run now" or one file's arrival.
 *
 * @param startedBy null if the schedule itself made it
 * @param waitsFrom what its {@code until} counts from; null if it is not to wait for its input
 * @param startedAt when its jobs were queued
 * @param late whether it was unfinished or undelivered at its deadline
 */
public record ScheduleRun(
        long id,
        String schedule,
        Instant plannedAt,
        Origin origin,
        @Nullable String startedBy,
        @Nullable Arrived file,
        State state,
        @Nullable String message,
        @Nullable Instant waitsFrom,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Instant deadline,
        boolean late,
        List<Job> jobs) {
    /** Where a run is. */
    public enum State {
        /** For its input, or for the run before it. It has no jobs yet. */
        WAITING,
        /** Its jobs are queued or running. */
        UNDER_WAY,
        DONE,
        FAILED,
        /** The run before it was unfinished. */
        SKIPPED,
        /** No server was up, and the time is not made up for. */
        MISSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What made a run. */
    public enum Origin {
        PLANNED,
        /** A planned time that passed while no server was up. */
        CATCH_UP,
        BY_HAND,
        /** A planned time of an earlier day, which someone has asked for. */
        BACKFILL,
        ARRIVAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A file as it arrived. {@code mark} is its size and time of change. */
    public record Arrived(String name, String mark) {}

    public List<Long> jobIds() {
        return jobs.stream().map(Job::id).toList();
    }

    public DeliveryStatus delivery() {
        return jobs.stream().map(Job::delivery).reduce(DeliveryStatus.NONE, DeliveryStatus::and);
    }

    /** Whether it waits or runs, or has output on its way. */
    public boolean isUnfinished() {
        return state == State.WAITING || state == State.UNDER_WAY || delivery().pending() > 0;
    }

    public int warnings() {
        return jobs.stream()
                .flatMap(job -> Stream.ofNullable(job.result().summary()))
                .mapToInt(summary -> summary.warnings().size())
                .sum();
    }

    /** Such as "It is done now, with 1 of 2 files delivered, 1 on its way." */
    public String standing() {
        if (state == State.WAITING && message != null) {
            return message;
        }
        DeliveryStatus delivery = delivery();
        return "It is " + state + " now"
                + (delivery.pending() + delivery.undelivered() == 0 ? "." : ", with " + delivery.counted() + ".")
                + (delivery.undelivered() == 0 ? "" : " " + delivery.reason());
    }

    ScheduleRun with(List<Job> found) {
        return new ScheduleRun(
                id, schedule, plannedAt, origin, startedBy, file, state, message, waitsFrom, startedAt, endedAt,
                deadline, late, found);
    }
}

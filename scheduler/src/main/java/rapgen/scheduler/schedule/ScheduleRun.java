package rapgen.scheduler.schedule;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.queue.DeliveryStatus;

/** What became of one planned time, or of one "run now". */
public record ScheduleRun(
        long id,
        String schedule,
        Instant plannedAt,
        State state,
        @Nullable String message,
        @Nullable Instant endedAt,
        List<Long> jobIds,
        DeliveryStatus delivery) {
    /** Where a run is. */
    public enum State {
        /** Its jobs are queued or running. */
        UNDER_WAY,
        DONE,
        FAILED,
        /** The run before it was unfinished. */
        SKIPPED,
        /** The server was down, and the schedule does not catch up. */
        MISSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}

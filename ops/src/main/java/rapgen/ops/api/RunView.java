package rapgen.ops.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.scheduler.schedule.ScheduleRun;

/**
 * A schedule's run as the API shows it.
 *
 * @param file the one whose arrival made it
 * @param startedAt when its jobs were queued
 */
public record RunView(
        long id,
        Instant plannedAt,
        String origin,
        @Nullable String file,
        String state,
        @Nullable String message,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Instant deadlineAt,
        boolean late,
        List<Long> jobIds,
        int warnings,
        String delivery,
        DeliveryCounts deliveryCounts,
        @Nullable String deliveryReason) {
    static RunView of(ScheduleRun run) {
        Optional<String> nextTry = run.jobs().stream()
                .filter(job -> job.tries().nextAt() != null)
                .map(job ->
                        "Job " + job.id() + " is tried again. " + job.result().message())
                .findFirst();
        return new RunView(
                run.id(),
                run.plannedAt(),
                run.origin().toString(),
                run.file() == null ? null : run.file().name(),
                run.state().toString(),
                nextTry.orElse(run.message()),
                run.startedAt(),
                run.endedAt(),
                run.deadline(),
                run.late(),
                run.jobIds(),
                run.warnings(),
                run.delivery().state().toString(),
                DeliveryCounts.of(run.delivery()),
                run.delivery().reason());
    }
}

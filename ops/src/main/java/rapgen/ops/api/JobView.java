package rapgen.ops.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.definition.start.StartRequest;
import rapgen.engine.datafile.InputRead;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.AttemptSummary;
import rapgen.scheduler.queue.Job;

/** A job as the API shows it. */
public record JobView(
        long id,
        String code,
        String title,
        String state,
        int priority,
        String start,
        @Nullable Integer port,
        @Nullable String node,
        String printer,
        String startedBy,
        boolean abortable,
        @Nullable Long afterJob,
        @Nullable Long follows,
        int attempts,
        @Nullable Instant retryAt,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Long spoolId,
        @Nullable String message,
        String delivery,
        DeliveryCounts deliveryCounts,
        @Nullable String deliveryReason,
        @Nullable ProgressView progress,
        Map<String, Long> passMillis,
        List<String> warnings,
        List<InputRead> inputs,
        List<String> changedDefinitions,
        StartRequest parameters) {
    /** How far the latest attempt has come. */
    public record ProgressView(String pass, long read, long selected, long pages) {
        static ProgressView of(AttemptSummary summary) {
            return new ProgressView(summary.pass(), summary.read(), summary.selected(), summary.pages());
        }
    }

    /** A running job's progress comes from its port. */
    public static JobView of(Job job, PhantomPorts ports) {
        return of(job, ports, List.of());
    }

    /** {@code changed} is what has been edited since a failed job was queued. Lists and events leave it out. */
    static JobView of(Job job, PhantomPorts ports, List<String> changed) {
        Optional<AttemptSummary> summary =
                Optional.ofNullable(ports.withProgress(job).result().summary());
        return new JobView(
                job.id(),
                job.submission().code(),
                job.submission().title(),
                job.state().toString(),
                job.submission().priority(),
                job.submission().wantedPort() == Job.ANY_PORT
                        ? "Q"
                        : Integer.toString(job.submission().wantedPort()),
                job.execution().port(),
                job.execution().port() == null ? null : job.execution().node(),
                job.submission().printer(),
                job.submission().startedBy(),
                job.submission().abortable(),
                job.chain().afterJob(),
                job.chain().follows(),
                job.execution().attempts(),
                job.tries().nextAt(),
                job.submission().queuedAt(),
                job.execution().startedAt(),
                job.result().endedAt(),
                job.result().spoolId(),
                job.result().message(),
                job.delivery().state().toString(),
                DeliveryCounts.of(job.delivery()),
                job.delivery().reason(),
                summary.map(ProgressView::of).orElse(null),
                summary.map(AttemptSummary::passMillis).orElse(Map.of()),
                summary.map(AttemptSummary::warnings).orElse(List.of()),
                summary.map(AttemptSummary::inputs).orElse(List.of()),
                changed,
                job.submission().request());
    }
}

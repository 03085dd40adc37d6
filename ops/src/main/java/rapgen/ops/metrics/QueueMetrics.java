package rapgen.ops.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.AttemptSummary;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.trouble.TroubleList;
import rapgen.spool.store.DeliveryState;

/** Measures the queue, the ports, the schedules and the database. */
public final class QueueMetrics implements QueueListener {
    private final MeterRegistry registry;
    private final Schedules schedules;
    private final MultiGauge lastSuccess;
    private final Timer wait;

    public QueueMetrics(
            MeterRegistry registry,
            TroubleList troubles,
            JobQueue queue,
            PhantomPorts ports,
            Schedules schedules,
            ServerDatabase database) {
        this.registry = registry;
        this.schedules = schedules;
        for (JobState state : List.of(JobState.QUEUED, JobState.HELD)) {
            Gauge.builder("rapgen.queue.depth", () -> queue.queries().count(state))
                    .tag("state", state.toString())
                    .description("Jobs that wait")
                    .register(registry);
        }
        for (DeliveryState state : List.of(DeliveryState.PENDING, DeliveryState.UNDELIVERED)) {
            Gauge.builder("rapgen.deliveries", () -> queue.queries().count(state))
                    .tag("state", state.toString())
                    .description("Jobs whose output has not arrived")
                    .register(registry);
        }
        Gauge.builder("rapgen.nodes", () -> ports.nodes().size())
                .description("Servers at work")
                .register(registry);
        Gauge.builder("rapgen.ports", ports::count).description("Phantom ports").register(registry);
        Gauge.builder(
                        "rapgen.ports.busy",
                        () -> ports.status().stream()
                                .filter(port -> port.job() != null)
                                .count())
                .description("Phantom ports that run a job")
                .register(registry);
        Gauge.builder(
                        "rapgen.schedules.broken",
                        () -> schedules.all().stream()
                                .filter(schedule -> schedule.problem() != null)
                                .count())
                .description("Schedules whose file has a problem")
                .register(registry);
        Gauge.builder(
                        "rapgen.troubles",
                        () -> troubles.all().stream()
                                .filter(trouble -> trouble.acknowledgedBy() == null)
                                .count())
                .description("Troubles that nobody has mended or acknowledged")
                .register(registry);
        Gauge.builder("rapgen.database.size", database::size)
                .baseUnit("bytes")
                .description("The size of the server's database")
                .register(registry);
        this.lastSuccess = MultiGauge.builder("rapgen.schedule.last.success")
                .baseUnit("seconds")
                .description("When a schedule's run was last done, in Unix time; 0 for never")
                .register(registry);
        this.wait = Timer.builder("rapgen.job.wait")
                .description("From queued to first started")
                .serviceLevelObjectives(
                        Duration.ofMillis(50), Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1))
                .register(registry);
        // An alert on a counter needs it to be there before its first failure.
        Stream.of(JobState.values())
                .filter(JobState::hasEnded)
                .forEach(state -> registry.counter("rapgen.jobs", "state", state.toString()));
        registry.counter("rapgen.job.failures");
        queue.listen(this);
    }

    /** Follows the schedules as they come and go. */
    public void refresh() {
        lastSuccess.register(
                schedules.all().stream()
                        .map(schedule -> MultiGauge.Row.of(
                                Tags.of("schedule", schedule.name()),
                                schedule.lastSuccessAt() == null
                                        ? 0
                                        : schedule.lastSuccessAt().getEpochSecond()))
                        .toList(),
                true);
    }

    @Override
    public void changed(Job job) {
        if (job.state() == JobState.RUNNING
                && job.execution().attempts() == 1
                && !job.execution().cancelRequested()) {
            wait.record(Duration.between(
                    job.submission().queuedAt(), requireNonNull(job.execution().startedAt())));
        }
        if (job.state().hasEnded()) {
            registry.counter("rapgen.jobs", "state", job.state().toString()).increment();
            registry.counter("rapgen.job.failures").increment(job.state() == JobState.FAILED ? 1 : 0);
            Optional.ofNullable(job.result().summary()).ifPresent(this::count);
        }
    }

    private void count(AttemptSummary summary) {
        summary.passMillis()
                .forEach((pass, millis) ->
                        registry.timer("rapgen.pass", "pass", pass).record(Duration.ofMillis(millis)));
        registry.counter("rapgen.records", "kind", "read").increment((double) summary.read());
        registry.counter("rapgen.records", "kind", "selected").increment((double) summary.selected());
        registry.counter("rapgen.pages").increment((double) summary.pages());
    }
}

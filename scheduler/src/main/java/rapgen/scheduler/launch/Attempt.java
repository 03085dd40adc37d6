package rapgen.scheduler.launch;

import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.PassName;
import rapgen.engine.pass.Progress;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.Wording;
import rapgen.scheduler.queue.AttemptSummary;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobLog;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.JobOutput;

/** One attempt at a job, as others see it and stop it while it runs. */
public final class Attempt {
    private final Job job;
    private final Clock clock;
    private final Cancellation cancellation = new Cancellation();

    private final StringBuilder log = new StringBuilder();
    private final Map<String, Long> passMillis = new LinkedHashMap<>();
    private @Nullable RunContext context;
    private @Nullable JobExecution batch;
    private @Nullable Stop stop;
    private boolean pastStopping;

    /**
     * Why an attempt is stopped.
     *
     * @param state what the job becomes; queued if it is to run again
     * @param mayPass whether it is a failure that time can mend
     */
    public record Stop(JobState state, String message, boolean mayPass) {
        public Stop(JobState state, String message) {
            this(state, message, false);
        }
    }

    public Attempt(Job job, Clock clock) {
        this.job = job;
        this.clock = clock;
    }

    public Job job() {
        return job;
    }

    /** Tells the work to stop, and says whether it was in time. The first reason stands. */
    public boolean stop(Stop reason) {
        synchronized (this) {
            if (pastStopping) {
                return false;
            }
            stop = stop == null ? reason : stop;
        }
        cancellation.cancel();
        return true;
    }

    public synchronized Optional<Stop> stopped() {
        return Optional.ofNullable(stop);
    }

    public synchronized AttemptSummary summary() {
        if (context == null) {
            return new AttemptSummary(PassName.READ.toString(), 0, 0, 0, Map.of(), List.of(), List.of());
        }
        Progress.Reading now = context.progress().now();
        return new AttemptSummary(
                now.pass().toString(),
                now.read(),
                now.selected(),
                now.pages(),
                new LinkedHashMap<>(passMillis),
                context.warnings().all(),
                context.dataFiles().inputs());
    }

    public synchronized String log() {
        return log.toString();
    }

    /** All that is to be recorded of it, now that it has ended so. */
    public synchronized Ending ending(JobState state, @Nullable String message, @Nullable JobOutput output) {
        return new Ending(state, message, summary(), log(), output, batch);
    }

    /** Runs something when the attempt is told to stop, or at once if it has been. */
    public void onStop(Runnable action) {
        try {
            cancellation.onCancel(action);
        } catch (Cancellation.Cancelled already) {
            action.run();
        }
    }

    Cancellation cancellation() {
        return cancellation;
    }

    synchronized void runIn(RunContext newContext) {
        context = newContext;
    }

    synchronized void batchEnded(JobExecution execution) {
        batch = execution;
    }

    synchronized void note(String event) {
        log.append(JobLog.line(clock.instant(), event));
    }

    synchronized void passEnded(PassName pass, Duration took) {
        passMillis.put(pass.toString(), took.toMillis());
        AttemptSummary now = summary();
        note("The " + pass + " pass took " + took.toMillis() + " ms"
                + (pass == PassName.READ
                        ? ": " + Wording.count(now.read(), "record") + " read, " + now.selected() + " selected."
                        : "."));
    }

    /** From here on the attempt can no longer be stopped. False if it already has been. */
    synchronized boolean passPointOfNoReturn() {
        pastStopping = stop == null;
        return pastStopping;
    }
}

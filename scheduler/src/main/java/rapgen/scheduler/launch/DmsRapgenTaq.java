package rapgen.scheduler.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.definition.start.StartParameters;
import rapgen.engine.batch.ReportJob;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.PassName;
import rapgen.engine.plan.Plan;
import rapgen.engine.run.ReportRun;
import rapgen.problem.RunFailure;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueries;
import rapgen.scheduler.queue.JobQueueRecord;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.JobOutput;
import rapgen.spool.store.SpoolStore;

/** DMS.RAPGEN.TAQ: launches the Batch job for a DMS.JOBQUEUE record, and puts its output into the spool folder. */
public final class DmsRapgenTaq {
    private final JobQueries jobs;
    private final SpoolStore spool;

    private final LiveSettings settings;
    private final WorkFolders folders;
    private final Clock clock;
    private final PlanCache plans = new PlanCache();

    public DmsRapgenTaq(JobQueries jobs, SpoolStore spool, LiveSettings settings, VarFolder var, Clock clock) {
        this.jobs = jobs;
        this.spool = spool;

        this.settings = settings;
        this.folders = new WorkFolders(var.sortWork());
        this.clock = clock;
    }

    /** Runs the record whose number is the attempt's job. Its memory is its share among so many ports. */
    public JobOutput launch(Attempt attempt, int ports) throws IOException {
        Job job = attempt.job();
        JobQueueRecord record = jobs.snapshot(job.id())
                .orElseThrow(() -> new IllegalStateException("job " + job.id() + " has no record"));
        Plan plan = plans.of(record);
        StartParameters start = StartParameters.of(plan.report(), record.request(), LocalDate.parse(record.queuedOn()));
        Settings now = settings.now();
        RunContext.Resources resources = new RunContext.Resources(
                folders.takeOver(job),
                now.limits().memoryForOneOf(ports),
                Runtime.getRuntime().availableProcessors());
        RunContext context = new RunContext(
                plan.report().system(), start, now, resources, ZonedDateTime.now(clock), attempt.cancellation());
        attempt.runIn(context);
        CompletableFuture<Boolean> timer =
                timer(attempt, plan.report().defaults().timeout());
        try {
            discardSpoolFiles(job, job.execution().attempts() - 1);
            ReportRun run = ReportRun.ofJob(plan, context, WorkFolders.key(job));
            Arrays.stream(PassName.values())
                    .filter(run::isDone)
                    .forEach(pass ->
                            attempt.note("The " + pass + " pass is not repeated: an earlier attempt finished it."));
            new ReportJob(attempt::batchEnded)
                    .run(run, job.id(), job.execution().attempts(), attempt::passEnded);
            JobOutput output = new Spooling(spool.folder(), run, job)
                    .output(record, plan.report(), () -> jobs.hasNextInChain(job.id()));
            // Asked only now that the checkpoint is written: an attempt that takes over later then finds it, and
            // changes nothing twice.
            if (!plan.written().isEmpty() && !jobs.get(job.id()).isStillAt(job)) {
                attempt.stop(new Attempt.Stop(JobState.QUEUED, "Another node has taken it over."));
            }
            if (!attempt.passPointOfNoReturn()) {
                throw new RunFailure("the run was stopped.");
            }
            run.changeData();
            return output;
        } finally {
            timer.complete(false);
        }
    }

    /** Whether a job has changed its main file, so that only finishing it is right. */
    public boolean hasChangedData(Job job) {
        try {
            List<Path> left = folders.left(job);
            return !left.isEmpty() && ReportRun.hasChangedData(left.get(0));
        } catch (IOException e) {
            throw RunFailure.of("cannot read the work files of job " + job.id(), e);
        }
    }

    /** Removes what a job that will not go on has left. The record of a change to its main file must stay for a retry. */
    public void tidy(Job job, boolean done) throws IOException {
        discardSpoolFiles(
                job, done ? job.execution().attempts() - 1 : job.execution().attempts());
        if (done || !hasChangedData(job)) {
            for (Path work : folders.left(job)) {
                ReportRun.discard(work);
            }
        }
    }

    private void discardSpoolFiles(Job job, int attempts) throws IOException {
        for (int attempt = 1; attempt <= attempts; attempt++) {
            spool.folder().discard(WorkFolders.key(job, attempt));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private static CompletableFuture<Boolean> timer(Attempt attempt, @Nullable Duration timeout) {
        CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
        if (timeout != null) {
            Attempt.Stop stop = new Attempt.Stop(
                    JobState.FAILED,
                    "the report ran past its timeout of " + timeout.toSeconds() + " s, and was stopped.",
                    true);
            timedOut.completeOnTimeout(true, timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .thenApply(late -> late && attempt.stop(stop));
        }
        return timedOut;
    }
}

package rapgen.scheduler.ports;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.queue.AttemptSummary;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.JobOutput;

/** Takes one attempt to its end, and records that end whatever goes wrong on the way. */
final class JobRunner {
    static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    private final JobQueue queue;
    private final DmsRapgenTaq taq;
    private final BooleanSupplier stopping;

    JobRunner(JobQueue queue, DmsRapgenTaq taq, BooleanSupplier stopping) {
        this.queue = queue;
        this.taq = taq;
        this.stopping = stopping;
    }

    /** {@code done} records that the job is done, and says whether that counts. It may be called again. */
    void run(Attempt attempt, int ports, Predicate<Ending> done) {
        try {
            runAndRecord(attempt, ports, done);
        } catch (DataAccessException refusal) {
            failUnrecorded(attempt.job(), refusal);
        }
    }

    private void runAndRecord(Attempt attempt, int ports, Predicate<Ending> done) {
        Job job = attempt.job();
        JobOutput output;
        try {
            output = AttemptThreads.run(attempt, () -> taq.launch(attempt, ports));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            broke(attempt, e);
            return;
        }
        AttemptSummary summary = attempt.summary();
        String message = summary.warnings().isEmpty() ? output.skipped() : String.join("\n", summary.warnings());
        AtomicBoolean counts = new AtomicBoolean();
        Ending ending = attempt.ending(JobState.DONE, message, output);
        if (!untilRecorded(() -> counts.set(done.test(ending)))) {
            return;
        }
        if (counts.get()) {
            LOG.info(
                    "Job {} ({}) is done: {}.",
                    job.id(),
                    job.submission().code(),
                    Wording.count(output.pages(), "page"));
        } else {
            LOG.warn("Job {} has been taken over by another node, so its result here is dropped.", job.id());
        }
        tidy(job, counts.get());
    }

    private void broke(Attempt attempt, Throwable failure) {
        Job job = attempt.job();
        Attempt.Stop stop = attempt.stopped()
                .orElseGet(() -> ServerDatabase.isCauseOf(failure)
                        ? new Attempt.Stop(JobState.QUEUED, "The database was away, so the job goes on later.")
                        : new Attempt.Stop(
                                JobState.FAILED,
                                message(job, failure),
                                failure instanceof PassingFailure
                                        || (failure instanceof IOException
                                                && !(failure instanceof AccessDeniedException))));
        Ending ending = attempt.ending(stop.state(), stop.message(), null);
        if (stop.state() == JobState.QUEUED) {
            if (attempt.stopped().isEmpty()) {
                LOG.warn("Job {} lost the database: {}", job.id(), failure.getMessage());
                pause();
            }
            untilRecorded(() -> queue.putBack(job, false, ending));
            return;
        }
        // First, because on a full disk this makes the room that the database needs.
        tidy(job, false);
        boolean again = stop.mayPass() && job.tries().areLeft();

        untilRecorded(() -> {
            if (!again || !queue.retries().putOff(job, ending)) {
                queue.end(job, ending);
            }
        });
        LOG.info(
                "Job {} ({}) is {}: {}",
                job.id(),
                job.submission().code(),
                again ? "tried again later" : stop.state(),
                stop.message());
    }

    /** Another attempt would be refused as well. This end holds none of the job's own values. */
    private void failUnrecorded(Job job, DataAccessException refusal) {
        LOG.error("The database refuses to record the end of job {}.", job.id(), refusal);
        String message = "the server's database refuses to record how this job ended. The server's log has the reason.";
        untilRecorded(() -> {
            if (queue.end(job, Ending.of(JobState.FAILED, message))) {
                tidy(job, false);
            }
        });
    }

    private static String message(Job job, Throwable failure) {
        if (failure instanceof RunFailure || failure instanceof WrongCall) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof IOException io) {
            return "cannot write the job's files: " + RunFailure.reason(io);
        }
        LOG.error("Job {} met a fault in rapgen.", job.id(), failure);
        return "a fault in rapgen itself (" + failure + "). The server's log has the details.";
    }

    boolean hasChangedData(Job job) {
        return taq.hasChangedData(job);
    }

    void tidy(Job job, boolean done) {
        try {
            taq.tidy(job, done);
        } catch (IOException | RunFailure e) {
            LOG.warn("The work files of job {} are left for housekeeping: {}", job.id(), e.getMessage());
        }
    }

    /** Waits out a database outage. If the server stops first, recovery takes the job up at the next start. */
    private boolean untilRecorded(Runnable change) {
        for (boolean first = true; ; first = false) {
            try {
                change.run();
                return true;
            } catch (RuntimeException e) {
                if (!ServerDatabase.isCauseOf(e)) {
                    // A first refusal may be of the claim that went with the end, or of a row that another node just
                    // made.
                    if (first && e instanceof DataAccessException) {
                        continue;
                    }
                    throw e;
                }
                if (stopping.getAsBoolean()) {
                    return false;
                }
                if (first) {
                    LOG.warn("Waiting for the database: {}", e.getMessage());
                }
                pause();
            }
        }
    }

    static void pause() {
        LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
    }
}

package rapgen.scheduler.ports;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;

/** Decides what becomes of a job that is recorded as running, though nothing runs it. */
final class Recovery {
    static final int MOST_CRASHES = 3;
    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);

    private final JobQueue queue;
    private final DmsRapgenTaq taq;
    private final JobRunner runner;

    Recovery(JobQueue queue, DmsRapgenTaq taq, JobRunner runner) {
        this.queue = queue;
        this.taq = taq;
        this.runner = runner;
    }

    void takeOver(Job job) {
        LOG.warn("Job {} was running when its server went down.", job.id());
        if (job.execution().cancelRequested() && !taq.hasChangedData(job)) {
            end(job, JobState.CANCELLED, "Cancelled.");
        } else if (job.execution().crashes() + 1 >= MOST_CRASHES) {
            end(
                    job,
                    JobState.FAILED,
                    "the server went down " + MOST_CRASHES
                            + " times while this job ran, so it is not tried again by itself.");
        } else {
            queue.putBack(
                    job,
                    true,
                    Ending.of(JobState.QUEUED, "The server went down while the job ran, so it is queued again."));
        }
    }

    private void end(Job job, JobState state, String message) {
        // In this order: a node that was only frozen may just have ended it as done.
        if (queue.end(job, Ending.of(state, message))) {
            runner.tidy(job, false);
        }
    }
}

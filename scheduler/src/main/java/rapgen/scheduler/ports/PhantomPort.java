package rapgen.scheduler.ports;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;

/** One worker slot: a thread that runs one job at a time, and sleeps until there is a job for it. */
final class PhantomPort {
    private static final Logger LOG = LoggerFactory.getLogger(PhantomPort.class);

    /** Among this node's ports, from 0. */
    private final int index;

    private final LocalPorts all;
    private final Thread thread;
    /** Held from a claim until its attempt can be seen, so that a pause or a cancel never falls between the two. */
    private final Object claiming = new Object();

    private volatile @Nullable Attempt attempt;
    private boolean inDoubt;

    PhantomPort(int index, LocalPorts all) {
        this.index = index;
        this.all = all;
        this.thread = new Thread(this::work, "port-" + (index + 1));
    }

    void start() {
        thread.start();
    }

    /** What it is running. */
    Optional<Attempt> attempt() {
        return Optional.ofNullable(attempt);
    }

    /** The same, after any claim that is under way. */
    Optional<Attempt> settledAttempt() {
        synchronized (claiming) {
            return attempt();
        }
    }

    void join(Duration most) throws InterruptedException {
        thread.join(most.toMillis());
    }

    private void work() {
        long seen = -1;
        while (!all.isStopping()) {
            try {
                if (!inDoubt) {
                    seen = all.idle().awaitCall(index, seen);
                }
                runJobs();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!inDoubt) {
                    LOG.warn("A phantom port cannot take jobs, and keeps trying: {}", e.toString());
                }
                inDoubt = true;
                JobRunner.pause();
            }
        }
    }

    /** Runs jobs for as long as the end of each brings the next. */
    private void runJobs() {
        if (inDoubt) {
            all.recoverLostClaims();
            inDoubt = false;
        }
        Attempt claimed;
        synchronized (claiming) {
            claimed = all.claimFor(index).orElse(null);
            attempt = claimed;
        }

        while (claimed != null) {
            claimed = run(claimed);
        }
    }

    /** Gives the attempt that was claimed as this one ended, if any. */
    private @Nullable Attempt run(Attempt current) {
        Attempt next = null;
        try {
            all.runner().run(current, Math.max(1, all.count()), ending -> end(current.job(), ending));
            next = attempt == current ? null : attempt;
            return next;
        } finally {
            attempt = next;
            // This job may have been holding back another port: by its report's limit, or by being on a port that has
            // gone.
            all.idle().changed();
        }
    }

    /** Ends a job, and claims the next with it where that is safe. */
    private boolean end(Job job, Ending ending) {
        // A claim that failed may have been committed. A burst's parts would keep a pause or a cancel waiting.
        if (inDoubt || ending.hasParts()) {
            return all.queue().end(job, ending);
        }
        synchronized (claiming) {
            try {
                JobQueue.Turn turn = all.endAndClaimFor(index, job, ending);
                turn.next().ifPresent(next -> attempt = all.attemptAt(next));
                return turn.counts();
            } catch (RuntimeException e) {
                inDoubt = true;
                throw e;
            }
        }
    }
}

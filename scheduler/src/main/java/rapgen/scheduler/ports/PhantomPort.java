package rapgen.scheduler.ports;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.scheduler.launch.Attempt;

/** One worker slot: a thread that runs one job at a time, and sleeps until the queue changes. */
final class PhantomPort {
    private static final Logger LOG = LoggerFactory.getLogger(PhantomPort.class);
    private static final Duration FOR_EVER = Duration.ofDays(365);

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
        while (!all.isStopping()) {
            long seen = all.wakeups().count();
            try {
                if (!runNext()) {
                    all.wakeups().awaitAfter(seen, FOR_EVER);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!inDoubt) {
                    LOG.warn("A phantom port cannot take jobs, and keeps trying: {}", e.toString());
                }
                inDoubt = true;
                JobRunner.pause();
            }
        }
    }

    private boolean runNext() {
        if (inDoubt) {
            all.recoverLostClaims();
            inDoubt = false;
        }
        Attempt claimed;
        synchronized (claiming) {
            claimed = all.claimFor(index).orElse(null);
            attempt = claimed;
        }
        if (claimed == null) {
            return false;
        }
        try {
            all.runner().run(claimed, Math.max(1, all.count()));
        } finally {
            attempt = null;

            // On a port that has gone, this job was holding back one of those that stay.
            all.wakeups().wake();
        }
        return true;
    }
}

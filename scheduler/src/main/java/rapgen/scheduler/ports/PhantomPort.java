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

    private final int number;
    private final PhantomPorts all;
    private final Thread thread;
    /** Held from a claim until its attempt can be seen, so that a pause or a cancel never falls between the two. */
    private final Object claiming = new Object();

    private volatile @Nullable Attempt attempt;
    private boolean inDoubt;

    PhantomPort(int number, PhantomPorts all) {
        this.number = number;
        this.all = all;
        this.thread = new Thread(this::work, "port-" + number);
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
                    LOG.warn("Phantom port {} cannot take jobs, and keeps trying: {}", number, e.toString());
                }
                inDoubt = true;
                JobRunner.pause();
            }
        }
    }

    private boolean runNext() {
        if (inDoubt) {
            all.recovery().afterOutage(number);
            inDoubt = false;
        }
        Attempt claimed;
        synchronized (claiming) {
            claimed = all.claimFor(number).orElse(null);
            attempt = claimed;
        }
        if (claimed == null) {
            return false;
        }
        try {
            all.runner().run(claimed, all.count());
        } finally {
            attempt = null;
            claimed.recorded().complete(claimed);
            // On a port that has gone, this job was holding back one of those that stay.
            all.wakeups().wake();
        }
        return true;
    }
}

package rapgen.scheduler.routine;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A duty that is done again and again on a thread of its own. A failure is logged once, and the next turn comes. */
public final class Routine {
    private static final Logger LOG = LoggerFactory.getLogger(Routine.class);
    private static final Duration FOR_A_STOP = Duration.ofSeconds(5);

    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** One turn. */
    public interface Duty {
        void run() throws IOException;
    }

    public Routine(String name, Duration pause, Duty duty) {
        thread = new Thread(() -> repeat(name, pause, duty), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Waits a little for a turn that is under way. It is never interrupted, since it may be inside H2. */
    public void stop() {
        stopping.countDown();
        try {
            thread.join(FOR_A_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(String name, Duration pause, Duty duty) {
        boolean failing = false;
        try {
            do {
                try {
                    duty.run();
                    failing = false;
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    if (!failing) {
                        LOG.warn("The routine for {} failed, and keeps trying: {}", name, e.toString());
                    }
                    failing = true;
                }
            } while (!stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

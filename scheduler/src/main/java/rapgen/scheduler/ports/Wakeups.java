package rapgen.scheduler.ports;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Wakes idle ports. A port notes the count before it looks at the queue, so no event between look and wait is lost. */
final class Wakeups {
    private long count;

    synchronized long count() {
        return count;
    }

    synchronized void wake() {
        count++;
        notifyAll();
    }

    /** Waits for a wake-up after the one that was seen, but no longer than a time. */
    synchronized void awaitAfter(long seen, Duration most) {
        long end = System.nanoTime() + most.toNanos();
        try {
            for (long left = most.toNanos(); count == seen && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            // The flag is left clear on purpose: an interrupt inside embedded H2 can close the database.
        }
    }
}

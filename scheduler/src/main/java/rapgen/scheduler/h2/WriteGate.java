package rapgen.scheduler.h2;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Lets any number of statements change the database together, or one thread save it while none does. */
final class WriteGate {
    /**
     * How long new work waits for a save that has not begun. The save may be waiting for a statement that, by way of some
     * lock, is waiting for that work.
     */
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private int inside;
    private int wantingToShut;

    /** A transaction that is under way goes ahead of a waiting save, because others may need the rows it holds. */
    synchronized void enter(boolean underWay) {
        if (wantingToShut > 0 && !underWay) {
            long end = System.nanoTime() + PATIENCE.toNanos();
            boolean interrupted = false;
            while (wantingToShut > 0 && end - System.nanoTime() > 0) {
                interrupted |= pause(end - System.nanoTime());
            }
            passOn(interrupted);
        }
        inside++;
    }

    synchronized void leave() {
        if (--inside == 0 && wantingToShut > 0) {
            notifyAll();
        }
    }

    synchronized void whileShut(Runnable save) {
        boolean interrupted = false;
        wantingToShut++;
        try {
            while (inside > 0) {
                interrupted |= pause(PATIENCE.toNanos());
            }
            save.run();
        } finally {
            wantingToShut--;
            notifyAll();
            passOn(interrupted);
        }
    }

    /** Returns whether the thread was interrupted. */
    private boolean pause(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    private static void passOn(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package rapgen.engine.threads;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import rapgen.problem.RunFailure;

/** The flag that stops a run. Threads are never interrupted: an interrupt inside embedded H2 can close the database. */
public final class Cancellation {
    private final List<Runnable> wakers = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;

    /** Unwinds a run that was cancelled. */
    public static final class Cancelled extends RunFailure {
        Cancelled() {
            super("the run was cancelled.");
        }
    }

    public void cancel() {
        cancelled = true;
        wakers.forEach(Runnable::run);
    }

    public void check() {
        if (cancelled) {
            throw new Cancelled();
        }
    }

    /** Adds a way to end a wait that cannot look at the flag. */
    public void onCancel(Runnable waker) {
        wakers.add(waker);
        check();
    }
}

package rapgen.engine.threads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.problem.ThreadFailures;

/**
 * Shares work among threads and keeps its order. Each worker in turn takes a piece, works on it beside the others, and
 * hands it in once the pieces before it are in. So the fault that is reported is always the first in the input.
 */
public final class OrderedWorkers<W extends OrderedWorkers.Worker> {
    private final List<W> workers = new ArrayList<>();
    private final Supplier<W> hiring;
    private final int size;
    private final Cancellation cancellation;
    private final ReentrantLock taking = new ReentrantLock();
    private long taken;
    private long handedIn;
    private volatile boolean exhausted;
    private volatile @Nullable Throwable failure;

    /** One thread's tools. */
    public interface Worker {
        /** Takes the next piece, alone. False if none is left. */
        boolean take() throws IOException;

        void work() throws IOException;

        /** Runs alone, and in the order of taking. */
        void handIn() throws IOException;

        /** Runs after handing in, beside the others. */
        default void catchUp() throws IOException {}
    }

    public OrderedWorkers(int size, Supplier<W> hiring, Cancellation cancellation) {
        this.size = size;
        this.hiring = hiring;
        this.cancellation = cancellation;
        workers.add(hiring.get());
    }

    public List<W> workers() {
        return workers;
    }

    /** Works through the next pieces on the calling thread alone, and says whether more may be left. */
    public boolean alone(int pieces) throws IOException {
        labour(workers.get(0), taken + pieces);
        return outcome();
    }

    /** Works through the next pieces with the whole workers, and says whether more may be left. */
    public boolean together(int pieces) throws IOException {
        long limit = taken + pieces;
        while (workers.size() < size) {
            workers.add(hiring.get());
        }
        String name = Thread.currentThread().getName();
        Executor ownThread = task -> new Thread(task, name + "-helper").start();
        CompletableFuture<?>[] helpers = workers.stream()
                .skip(1)
                .map(worker -> CompletableFuture.runAsync(() -> labour(worker, limit), ownThread))
                .toArray(CompletableFuture<?>[]::new);
        labour(workers.get(0), limit);
        CompletableFuture.allOf(helpers).join();
        return outcome();
    }

    /** Says that there are pieces again, after they had come to an end. */
    public void resume() {
        exhausted = false;
        // The ticket that found nothing was never handed in.
        taken = handedIn;
    }

    private boolean outcome() throws IOException {
        ThreadFailures.rethrow(failure);
        return !exhausted;
    }

    private void labour(W worker, long limit) {
        while (true) {
            long ticket;
            Throwable thrown;
            taking.lock();
            try {
                if (exhausted || failure != null || taken == limit) {
                    return;
                }
                ticket = taken++;
                // A piece that cannot be taken is the last one too.
                exhausted = true;
                thrown = attempt(() -> {
                    cancellation.check();
                    exhausted = !worker.take();
                });
                if (exhausted && thrown == null) {
                    return;
                }
            } finally {
                taking.unlock();
            }
            handIn(worker, ticket, thrown == null ? attempt(worker::work) : thrown);
            thrown = failure == null ? attempt(worker::catchUp) : null;
            if (thrown != null) {
                fail(thrown);
            }
        }
    }

    private synchronized void handIn(W worker, long ticket, @Nullable Throwable thrown) {
        boolean interrupted = false;
        while (handedIn < ticket) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (failure == null) {
            failure = thrown == null ? attempt(worker::handIn) : thrown;
        }
        handedIn++;
        notifyAll();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void fail(Throwable thrown) {
        failure = failure == null ? thrown : failure;
    }

    private interface Step {
        void run() throws IOException;
    }

    private static @Nullable Throwable attempt(Step step) {
        try {
            step.run();
            return null;
        } catch (IOException | RuntimeException | Error e) {
            return e;
        }
    }
}

package rapgen.jdbc;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Transactions that are on disk when they return. H2 holds a commit in memory for a while, so it is told to
 * sync; callers that come at the same time share one sync. PostgreSQL needs no telling.
 */
public final class Durability {
    /**
     * The least time between two syncs while many commits wait. A sync writes whole pages however little has changed,
     * and their room is not used again for some seconds, so fewer syncs make a smaller file.
     */
    private static final Duration GATHERING = Duration.ofMillis(12);

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final @Nullable DelayedWrites delayed;
    private final AtomicInteger unsynced = new AtomicInteger();
    /** The sync that has not begun yet, and so covers every commit made until it does. */
    private @Nullable CompletableFuture<Boolean> next;

    private final Object syncing = new Object();
    private long lastSyncNanos = System.nanoTime();

    /** {@code delayed} is null for a database whose commits are on disk by themselves. */
    public Durability(DataSource database, @Nullable DelayedWrites delayed) {
        this.jdbc = JdbcClient.create(database);
        this.transactions = new TransactionTemplate(new JdbcTransactionManager(database));
        this.delayed = delayed;
    }

    public JdbcClient jdbc() {
        return jdbc;
    }

    boolean isH2() {
        return delayed != null;
    }

    /** Runs a change in one transaction. Within another, it just becomes part of that. */
    public <T> T commit(Supplier<T> change) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            return change.get();
        }
        return synced(() -> transact(change));
    }

    /**
     * Runs two changes with one wait for the disk. The second gets the result of the first. On H2 each is a transaction of
     * its own, so that the second never waits for a lock in this process while it holds the rows of the first.
     */
    public <F, T> T commitBoth(Supplier<F> first, Function<F, T> second) {
        if (delayed == null) {
            return commit(() -> second.apply(first.get()));
        }
        return synced(() -> {
            Unsynced<F> earlier = transact(first);
            return new Unsynced<>(
                    earlier.opening(),
                    transact(() -> second.apply(earlier.result())).result());
        });
    }

    private record Unsynced<T>(int opening, T result) {}

    private <T> Unsynced<T> transact(Supplier<T> change) {
        return requireNonNull(transactions.execute(status -> new Unsynced<>(openings(), change.get())));
    }

    private <T> T synced(Supplier<Unsynced<T>> work) {
        unsynced.incrementAndGet();
        try {
            Unsynced<T> done = work.get();
            sync();
            if (done.opening() != openings()) {
                throw new DataAccessResourceFailureException("the database closed before the change was on disk");
            }
            return done.result();
        } finally {
            unsynced.decrementAndGet();
        }
    }

    private int openings() {
        return delayed == null ? 1 : delayed.openings();
    }

    /** Runs a query whose answer goes to a user, who must not be shown a change that a crash could still undo. */
    public <T> T settled(Supplier<T> query) {
        T result = query.get();
        if (unsynced.get() > 0 && !TransactionSynchronizationManager.isActualTransactionActive()) {
            sync();
        }
        return result;
    }

    /** The first to ask for a sync carries it out, once the one before has ended. The others only wait for it. */
    private void sync() {
        if (delayed == null) {
            return;
        }
        CompletableFuture<Boolean> own = new CompletableFuture<>();
        CompletableFuture<Boolean> shared = share(own);
        if (shared == own) {
            carryOut(own);
        } else if (!shared.join()) {
            sync();
        }
    }

    private synchronized CompletableFuture<Boolean> share(CompletableFuture<Boolean> own) {
        next = next == null ? own : next;
        return next;
    }

    private void carryOut(CompletableFuture<Boolean> own) {
        synchronized (syncing) {
            // Only a crowd waits for more to join it.
            if (unsynced.get() > 2) {
                LockSupport.parkNanos(lastSyncNanos + GATHERING.toNanos() - System.nanoTime());
            }
            lastSyncNanos = System.nanoTime();
            synchronized (this) {
                next = null;
            }
            try {
                requireNonNull(delayed).forceToDisk();
                own.complete(true);
            } finally {
                own.complete(false);
            }
        }
    }
}

package rapgen.scheduler.database;

import java.util.concurrent.locks.ReentrantLock;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A lock that one transaction holds until it ends, against those of every node. */
public final class TransactionLock {

    /** Keeps rapgen's advisory locks apart from those of other programs in the same database. */
    private static final int RAPGEN = 0x52415047;

    private final ServerDatabase database;
    private final int number;
    private final ReentrantLock local = new ReentrantLock();

    public TransactionLock(ServerDatabase database, String name) {
        this.database = database;
        this.number = name.hashCode();
    }

    @SuppressWarnings("LockNotBeforeTry")
    public void holdOnThisNode() {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                local.unlock();
            }
        });
        local.lock();
    }

    public void hold() {
        if (database.isShared()) {
            database.durability()
                    .jdbc()
                    .sql("SELECT pg_advisory_xact_lock(?, ?)")
                    .params(RAPGEN, number)
                    .query(row -> {});
        } else {
            holdOnThisNode();
        }
    }
}

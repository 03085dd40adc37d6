package rapgen.scheduler.queue;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import rapgen.jdbc.Durability;
import rapgen.jdbc.StoredJson;
import rapgen.problem.Conflict;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.database.TransactionLock;
import rapgen.spool.store.SpoolStore;

/**
 * The queue's operations. Each is on disk when it returns, and its listeners have heard of it.
 *
 * <p>A job that is {@linkplain #add added} is claimed by a {@link rapgen.scheduler.ports.PhantomPort}. When it
 * {@linkplain #end ends}, {@link JobDelivery} lists its output in the spool.
 */
public final class JobQueue {
    private final Durability database;
    private final JobQueries queries;
    private final JobChanges changes;
    private final SpoolStore spool;
    private final int limit;
    private final List<QueueListener> listeners = new CopyOnWriteArrayList<>();
    /** Never below the number of waiting jobs. They are counted only when this reaches the limit. */
    private final AtomicLong atMostWaiting = new AtomicLong(Integer.MAX_VALUE);

    private final TransactionLock admitting;
    private final Claims claims;
    private final BatchJournal journal;
    private final JobDelivery delivery;
    private final Retries retries;

    public JobQueue(ServerDatabase server, SpoolStore spool, Clock clock, int limit) {
        this.database = server.durability();
        this.queries = new JobQueries(database);
        this.changes = new JobChanges(database.jdbc(), clock);
        this.claims = new Claims(server, changes);
        this.journal = new BatchJournal(server, clock);
        this.admitting = new TransactionLock(server, "admitting");
        this.spool = spool;
        this.limit = limit;
        this.delivery = new JobDelivery(this, changes, spool);
        this.retries = new Retries(this, changes, journal, database, spool);
        listeners.add(delivery);
        spool.watch(delivery);
    }

    public JobQueries queries() {
        return queries;
    }

    public Retries retries() {
        return retries;
    }

    public void listen(QueueListener listener) {
        listeners.add(listener);
    }

    public Job add(NewJob job, @Nullable Idempotency idempotency) {
        try {
            return tell(database.commit(() -> {
                admit(1);
                return queries.current(changes.insert(job, idempotency, null));
            }));
        } catch (DuplicateKeyException e) {
            return Optional.ofNullable(idempotency).flatMap(queries::madeBy).orElseThrow(() -> e);
        }
    }

    /**
     * Adds jobs that run one after the other, within the caller's transaction. When that is committed, the caller must
     * {@link #tell} of each.
     */
    public List<Job> addChain(List<NewJob> jobs) {
        admit(jobs.size());
        List<Job> added = new ArrayList<>();
        for (NewJob job : jobs) {
            added.add(queries.current(changes.insert(
                    job,
                    null,
                    added.isEmpty() ? null : added.get(added.size() - 1).id())));
        }
        return added;
    }

    /** The lock is held until the transaction ends, so that the next count sees its jobs. */
    void admit(int jobs) {
        admitting.holdOnThisNode();
        if (atMostWaiting.get() > limit - jobs) {
            admitting.hold();
            atMostWaiting.set(queries.count(JobState.QUEUED) + queries.count(JobState.HELD));
            if (atMostWaiting.get() > limit - jobs) {
                throw new QueueFull(limit);
            }
        }
        atMostWaiting.addAndGet(jobs);
    }

    /** Which of some idle ports have a job to claim: those that a job names, and one more for each job that takes any. */
    public Set<Integer> withWork(List<Integer> idlePorts) {
        return claims.withWork(idlePorts);
    }

    /** Starts the next job for a port: one that names it, else one that takes any. */
    public Optional<Job> claim(int port) {
        return database.commit(() -> recordStart(port)).map(this::tell);
    }

    /**
     * Records the end of an attempt, and its spool file with it. Doing so again changes nothing. False if the job has been
     * taken from this attempt, whose result then counts for nothing.
     */
    public boolean end(Job attempt, Ending ending) {
        return tellOfEnd(attempt, ending, database.commit(() -> recordEnd(attempt, ending)));
    }

    /** {@link #end} and then {@link #claim}, with one wait for the disk. If it fails, either may have been done. */
    public Turn endAndClaim(Job attempt, Ending ending, int port) {
        record Both(List<Job> changed, Optional<Job> next) {}
        Both both =
                database.commitBoth(() -> recordEnd(attempt, ending), changed -> new Both(changed, recordStart(port)));
        return new Turn(tellOfEnd(attempt, ending, both.changed()), both.next().map(this::tell));
    }

    /** Whether an attempt's end counts, and the job that its port has taken next. */
    public record Turn(boolean counts, Optional<Job> next) {}

    private Optional<Job> recordStart(int port) {
        Optional<Job> started = claims.claim(port).map(queries::current);
        started.ifPresent(journal::started);
        return started;
    }

    private List<Job> recordEnd(Job attempt, Ending ending) {
        if (!changes.end(attempt, ending)) {
            return List.of();
        }
        journal.ended(attempt, ending.batch());
        if (ending.output() != null) {
            delivery.spool(attempt.id(), ending.output());
        }
        return ended(attempt.id());
    }

    private boolean tellOfEnd(Job attempt, Ending ending, List<Job> changed) {
        changed.forEach(this::tell);
        if (!changed.isEmpty()) {
            return true;
        }
        // An earlier try may have been committed, and have failed before the printers heard of its spool file.
        Job now = queries.current(attempt.id());
        boolean counts = now.state() == ending.state()
                && now.execution().attempts() == attempt.execution().attempts();
        if (counts && now.state() == JobState.DONE) {
            tell(now);
        }
        return counts;
    }

    /** Lets other nodes see how far an attempt has come. */
    public void noteProgress(Job attempt, AttemptSummary summary) {
        changes.note(attempt, "account", StoredJson.write(summary));
    }

    public void renumber(Job attempt, int port) {
        changes.note(attempt, "port", port);
    }

    /** Passes on that another node has changed a job. */
    public void tellOfOthers(long id, JobState state) {
        if (state == JobState.QUEUED || state == JobState.HELD) {
            atMostWaiting.incrementAndGet();
        }
        listeners.forEach(listener -> listener.changedElsewhere(id));
    }

    /** Returns a running job to its place in the queue. */
    public void putBack(Job attempt, boolean crashed, Ending ending) {
        tell(database.commit(() -> {
            countAsWaiting();
            if (changes.putBack(attempt, attempt.execution().crashes() + (crashed ? 1 : 0), ending)) {
                journal.ended(attempt, ending.batch());
            }
            return queries.current(attempt.id());
        }));
    }

    /** For a running job that is to wait again, which the queue's limit does not stop. */
    void countAsWaiting() {
        admitting.holdOnThisNode();
        atMostWaiting.incrementAndGet();
    }

    public Job hold(long id, String user) {
        return guarded(id, "only a queued job can be held", () -> changes.hold(id, user));
    }

    public Job release(long id, String user) {
        return guarded(id, "only a held job can be released", () -> changes.release(id, user));
    }

    public Job prioritize(long id, int priority, String user) {
        return guarded(
                id,
                "only a waiting job can get another priority",
                () -> changes.prioritize(id, Job.checkedPriority(priority), user));
    }

    /** Cancels a waiting job. For a running one it records the wish, and the caller must stop the work. */
    public Job cancel(long id, String user) {
        List<Job> changed = database.commit(() -> {
            if (changes.cancelWaiting(id, "Cancelled by " + user + ".", false)) {
                return ended(id);
            }
            require(changes.requestCancel(id, user), id, "it cannot be cancelled");
            return List.of(queries.current(id));
        });
        changed.forEach(this::tell);
        return changed.get(0);
    }

    /** Holds a job that is queued, or was running, within the caller's transaction and before any port is open. */
    public void holdAfterRestore(long id, String message) {
        changes.holdAfterRestore(id, message);
    }

    public void freeFromPortsAbove(int ports) {
        database.commit(() -> {
            changes.freeFromPortsAbove(ports);
            return ports;
        });
    }

    public Job tell(Job job) {
        listeners.forEach(listener -> listener.changed(job));
        return job;
    }

    void tellOfRetry(Job job) {
        listeners.forEach(listener -> listener.retrying(job));
    }

    void tellOfDelivery(long id) {
        listeners.forEach(listener -> listener.deliveryChanged(id));
    }

    /** Tidies up after a job that has ended, and lets the rest of its chain go on or cancels it. Gives all that changed. */
    private List<Job> ended(long id) {
        Job job = queries.current(id);
        List<Job> changed = new ArrayList<>(List.of(job));
        if (job.state() != JobState.FAILED) {
            changes.deleteRecord(id);
        }
        listeners.forEach(listener -> listener.ending(job));
        changes.nextInChain(id)
                .ifPresent(next -> changed.addAll(
                        job.state() == JobState.DONE
                                ? goOnIfArrived(id, next)
                                : breakChain(
                                        next,
                                        "Not run, because job " + id + " before it "
                                                + (job.state() == JobState.FAILED ? "failed." : "was cancelled."))));
        return changed;
    }

    /** Lets the job after one that is done start, once that one's files are in their folders. Gives all that changed. */
    List<Job> goOnIfArrived(long done, long next) {
        if (spool.queries().isAwaited(done)) {
            return List.of();
        }
        changes.unchain(next);
        return List.of(queries.current(next));
    }

    /** Cancels a job that waits, and those after it. Gives all that changed. */
    List<Job> breakChain(long next, String why) {
        return changes.cancelWaiting(next, why, true) ? ended(next) : List.of();
    }

    private Job guarded(long id, String rule, BooleanSupplier change) {
        return tell(database.commit(() -> {
            require(change.getAsBoolean(), id, rule);
            return queries.current(id);
        }));
    }

    private void require(boolean allowed, long id, String rule) {
        if (!allowed) {
            throw new Conflict("job " + id + " is " + queries.current(id).state() + ": " + rule + ".");
        }
    }
}

package rapgen.scheduler.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;
import rapgen.spool.store.SpoolStore;

/** The ways back into the queue for a job that has failed: by its own {@code retry}, or by an operator's word. */
public final class Retries {
    private final JobQueue queue;
    private final JobChanges changes;
    private final BatchJournal journal;
    private final Durability database;
    private final SpoolStore spool;

    Retries(JobQueue queue, JobChanges changes, BatchJournal journal, Durability database, SpoolStore spool) {
        this.queue = queue;
        this.changes = changes;
        this.journal = journal;
        this.database = database;
        this.spool = spool;
    }

    /** Lets a failed attempt wait for its next try, on no port. False if the job has been cancelled or taken over. */
    public boolean putOff(Job attempt, Ending failure) {
        boolean putOff = database.commit(() -> {
            queue.countAsWaiting();
            boolean counts = changes.putOff(attempt, failure);
            if (counts) {
                journal.ended(attempt, failure.batch());
            }
            return counts;
        });
        if (putOff) {
            queue.tell(queue.queries().current(attempt.id()));
        }
        return putOff;
    }

    /** Lets the ports take the jobs whose pause is over. */
    public void allowDue() {
        changes.dueForNextTry().forEach(id -> allow(id, "It is time for its next try."));
    }

    /** Ends a job's pause. */
    public Job tryNow(long id, String user) {
        return allow(id, "Its next try is brought forward by " + user + ".");
    }

    private Job allow(long id, String event) {
        database.commit(() -> changes.allowNextTry(id, event));
        return queue.tell(queue.queries().current(id));
    }

    /**
     * Queues a failed or cancelled job again, and the rest of its chain behind it.
     *
     * @param redefined null to run it from the record that it has
     * @param rest what {@link JobQueries#cutOffAfter} gave, in that order, with a new record for each
     * @param force whether it may run though an earlier job of its chain has not
     */
    public Job retry(long id, @Nullable NewJob redefined, Map<Long, NewJob> rest, boolean force, String user) {
        List<Job> changed = database.commit(() -> {
            queue.admit(1 + rest.size());
            Job job = queue.queries().current(id);
            String how = redefined == null ? ", as it was." : ", with today's definitions.";
            if (!changes.retry(id, force ? null : jobToWaitFor(job), "Retried by " + user + how)) {
                throw new Conflict(
                        "job " + id + " is " + job.state() + ": only a failed or cancelled job can be retried.");
            }
            if (redefined != null) {
                changes.redefine(id, redefined);
            }
            List<Job> queued = new ArrayList<>(List.of(queue.queries().current(id)));
            rest.forEach((next, record) -> {
                long before = queued.get(queued.size() - 1).id();
                if (changes.retry(next, before, "Queued again, because job " + id + " before it is retried.")) {
                    changes.redefine(next, record);
                    queued.add(queue.queries().current(next));
                }
            });
            queue.tellOfRetry(job);
            return queued;
        });
        changed.forEach(queue::tell);
        return changed.get(0);
    }

    private @Nullable Long jobToWaitFor(Job job) {
        Job before = before(job).orElse(null);
        if (before == null || !before.state().hasEnded()) {
            return before == null ? null : before.id();
        }
        String orForce = ", or retry this one with force (--force) to run it all the same.";
        if (before.state() != JobState.DONE) {
            Job first = before;
            for (Optional<Job> earlier = before(first);
                    earlier.filter(found -> found.state() != JobState.DONE).isPresent();
                    earlier = before(first)) {
                first = earlier.get();
            }
            throw new Conflict("job " + job.id() + " comes after job " + first.id() + ", which has not run. Retry job "
                    + first.id() + orForce);
        }
        if (spool.queries().isAwaited(before.id())) {
            throw new Conflict("job " + job.id() + " comes after job " + before.id()
                    + ", whose output has not reached its folder. Send that first" + orForce);
        }
        return null;
    }

    private Optional<Job> before(Job job) {
        return Optional.ofNullable(job.chain().follows()).flatMap(queue.queries()::find);
    }
}

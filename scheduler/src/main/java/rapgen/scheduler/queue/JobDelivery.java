package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.spool.store.DeliveryState;
import rapgen.spool.store.DeliveryWatcher;
import rapgen.spool.store.JobOutput;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/**
 * The step from a finished job to its printers, and the way back: it lists a job's output in the spool, wakes the
 * printers, and keeps the job's delivery and its chain in step with what becomes of each file. A
 * {@link rapgen.spool.dispatch.PrinterQueue} then sends the files.
 */
final class JobDelivery implements QueueListener, DeliveryWatcher {
    private final JobQueue queue;
    private final JobChanges changes;
    private final SpoolStore spool;

    JobDelivery(JobQueue queue, JobChanges changes, SpoolStore spool) {
        this.queue = queue;
        this.changes = changes;
        this.spool = spool;
    }

    /** Runs within the transaction that ends the job, so that the job is never done without its spool files. */
    void spool(long job, JobOutput output) {
        SpoolStore.Added added = spool.add(output);
        boolean held = added.outcomes().containsKey(DeliveryState.UNDELIVERED);
        changes.setOutput(
                job, added.firstId(), DeliveryStatus.of(added.outcomes(), held ? output.hold() : output.skipped()));
    }

    /** Now that the files are on disk, their printers may hear of them. */
    @Override
    public void changed(Job job) {
        if (job.state() == JobState.DONE) {
            spool.tellOfJob(job.id());
        }
    }

    @Override
    public Runnable changing(SpoolEntry entry, DeliveryState outcome, boolean deleted) {
        Long job = entry.jobId();
        if (job == null) {
            return () -> {};
        }
        String fate = deleted ? "Spool file " + entry.id() + " was deleted before it had arrived." : entry.described();
        // Counting locks the job, so of two files that arrive together the later sees the earlier.
        boolean counted = (outcome != entry.outcome() || entry.state() == SpoolState.WAITING)
                && count(job, entry.outcome(), outcome, fate);
        List<Job> chain = entry.awaitedOn() == null || entry.outcome() == DeliveryState.DELIVERED
                ? List.of()
                : followChain(job, entry, deleted);
        return () -> {
            if (counted) {
                queue.tellOfDelivery(job);
            }
            chain.forEach(queue::tell);
        };
    }

    /** Says whether the job's delivery has changed. */
    private boolean count(long job, DeliveryState from, DeliveryState to, String fate) {
        DeliveryStatus before = changes.lockDelivery(job).orElse(null);
        if (before == null) {
            return false;
        }
        Map<DeliveryState, Integer> files = before.filesAfter(from, to);
        boolean anyUndelivered = files.getOrDefault(DeliveryState.UNDELIVERED, 0) > 0;
        DeliveryStatus after = DeliveryStatus.of(files, anyUndelivered ? reason(job, before, from, to, fate) : null);
        if (anyUndelivered && !spool.queries().hasUntried(job)) {
            after = after.allTried();
        }
        if (after.equals(before)) {
            return false;
        }
        changes.setDelivery(job, after, after.state() != before.state() || after.pending() == 0);
        return true;
    }

    /** Files that are deleted stay counted, so there may be none left to give it. */
    private @Nullable String reason(
            long job, DeliveryStatus before, DeliveryState from, DeliveryState to, String fate) {
        return from != DeliveryState.UNDELIVERED && to != DeliveryState.UNDELIVERED
                ? before.reason()
                : spool.queries()
                        .firstUndelivered(job)
                        .map(SpoolEntry::described)
                        .orElse(
                                to == DeliveryState.UNDELIVERED
                                        ? fate
                                        : "A spool file was deleted before it had arrived.");
    }

    /** A job that reads the folder must not take last night's file for tonight's. A file that is held keeps it waiting. */
    private List<Job> followChain(long job, SpoolEntry entry, boolean deleted) {
        Optional<Long> next = changes.nextInChain(job);
        if (next.isEmpty()) {
            return List.of();
        }
        boolean lost = deleted
                || entry.state() == SpoolState.FAILED
                || entry.state() == SpoolState.CANCELLED
                || !entry.order().printer().equals(entry.awaitedOn());
        return lost
                ? queue.breakChain(
                        next.get(),
                        "Not run, because spool file " + entry.id() + " of job " + job
                                + " before it did not reach the folder of " + entry.awaitedOn() + ".")
                : queue.goOnIfArrived(job, next.get());
    }
}

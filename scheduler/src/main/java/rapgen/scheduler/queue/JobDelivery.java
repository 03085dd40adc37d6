package rapgen.scheduler.queue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rapgen.spool.store.DeliveryState;
import rapgen.spool.store.DeliveryWatcher;
import rapgen.spool.store.Output;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/**
 * The step from a finished job to its printers, and the way back: it lists a job's output in the spool, wakes the
 * printers, and keeps the job's delivery and its chain in step with what becomes of each file.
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
    void spool(long job, Output output) {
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
        boolean counted = outcome != entry.outcome() && count(job, entry.outcome(), outcome, fate);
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

    /** False if the job's history is gone. */
    private boolean count(long job, DeliveryState from, DeliveryState to, String fate) {
        Optional<DeliveryStatus> before = changes.lockDelivery(job);
        before.ifPresent(status -> {
            Map<DeliveryState, Integer> files = status.filesAfter(from, to);
            String reason = files.getOrDefault(DeliveryState.UNDELIVERED, 0) == 0
                    ? null
                    : from != DeliveryState.UNDELIVERED && to != DeliveryState.UNDELIVERED
                            ? status.reason()
                            : spool.queries()
                                    .firstUndelivered(job)
                                    .map(SpoolEntry::described)
                                    .orElse(
                                            to == DeliveryState.UNDELIVERED
                                                    ? fate
                                                    : "A spool file was deleted before it had arrived.");
            DeliveryStatus after = DeliveryStatus.of(files, reason);
            changes.setDelivery(job, after, after.pending() == 0 || status.pending() == 0);
        });
        return before.isPresent();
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

package rapgen.scheduler.ports;

import java.time.Clock;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import rapgen.config.home.Settings;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.nodes.Roster;
import rapgen.scheduler.nodes.Topic;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;

/** Keeps this node among the nodes, and takes over from those that are gone. */
public final class Membership {

    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    private final Nodes nodes;
    private final JobQueue queue;
    private final ClusterNotices notices;
    private final LocalPorts local;

    /** What this node has been set to, which it keeps if it must join again. */
    private Node own;

    public Membership(
            Nodes nodes, JobQueue queue, DmsRapgenTaq taq, ClusterNotices notices, Settings settings, Clock clock) {
        this.nodes = nodes;
        this.queue = queue;
        this.notices = notices;
        this.local = new LocalPorts(queue, taq, nodes.self(), clock);
        this.own = new Node(nodes.self(), 1, settings.phantomPorts(), false);
    }

    /** Recovers what servers that are no longer listed left running, and then starts to take jobs. */
    public void start() {
        queue.listen(new QueueListener() {
            @Override
            public void changed(Job job) {
                notices.post(
                        Topic.JOB,
                        job.id() + " " + job.state().name() + " "
                                + job.execution().cancelRequested());
                if (job.state() == JobState.QUEUED) {
                    local.idle().changed();
                }
            }

            @Override
            public void deliveryChanged(long id) {
                notices.post(Topic.JOB, id + " " + JobState.DONE.name() + " false");
            }
        });
        notices.on(Topic.JOB, notice -> heardOf(notice.split(" ", -1)));
        notices.on(Topic.NODES, notice -> readRoster());
        join();
        local.start();
    }

    /**
     * Renews this node's lease, and removes the nodes whose leases have lapsed. It is called once a second, on a thread
     * that waits for nothing else. That goes on during a stop, since jobs may take longer than a lease to stop.
     */
    public void keepLease() {
        if (nodes.areMany() && nodes.renew() && !local.isStopping() && nodes.removeLapsed()) {
            notices.post(Topic.NODES, "");
        }
    }

    /** The heartbeat, once a second. With a database of its own a server needs none. */
    public void beat() {
        if (!nodes.areMany()) {
            return;
        }
        readRoster();
        if (local.isStopping()) {
            return;
        }
        if (roster().named(nodes.self()).isEmpty()) {
            rejoin();
            return;
        }
        if (leads()) {
            recoverOrphans();
        }
        for (Attempt attempt : local.attempts()) {
            queue.noteProgress(attempt.job(), attempt.summary());
            stopIfWanted(attempt);
        }
    }

    /** Whether this is the oldest node, which does what only one should: schedules' files, alerts and housekeeping. */
    public boolean leads() {
        return roster().nodes().stream().limit(1).anyMatch(node -> node.name().equals(nodes.self()));
    }

    /** Whether this is the one node that sends to a printer. Two that both called it would leave it an empty connection. */
    public boolean serves(String printer) {
        List<Node> all = roster().nodes();
        return !all.isEmpty()
                && all.get(Math.floorMod(printer.hashCode(), all.size())).name().equals(nodes.self());
    }

    public Roster roster() {
        return local.roster();
    }

    /** Puts the running jobs back in the queue. They go on from their last finished pass. */
    public void stop() {
        local.stop();
        try {
            nodes.leave();
            notices.post(Topic.NODES, "");
        } catch (DataAccessException | TransactionException e) {
            LOG.warn("The other nodes take over when this one's lease ends: {}", e.getMessage());
        }
    }

    LocalPorts local() {
        return local;
    }

    synchronized void readRoster() {
        Roster before = roster();
        Roster now = nodes.roster();
        if (!now.nodes().isEmpty()
                && (now.ports() < before.ports() || before.nodes().isEmpty())) {
            queue.freeFromPortsAbove(now.ports());
        }
        own = now.named(nodes.self()).orElse(own);
        local.follow(now);
        if (!now.nodes().equals(before.nodes())) {
            local.renumber();
        }
    }

    private synchronized void join() {
        recoverOrphans();
        nodes.join(own.ports(), own.draining());
        readRoster();
        notices.post(Topic.NODES, "");
    }

    /** This node was frozen or cut off for longer than its lease. Its jobs are no longer its own. */
    private void rejoin() {
        List<Attempt> stale = local.settledAttempts();
        stale.forEach(attempt -> attempt.stop(
                new Attempt.Stop(JobState.QUEUED, "Its node was out of reach, so the job is queued again.")));
        if (stale.isEmpty()) {
            LOG.warn("This node was out of reach for too long, and joins again.");
            join();
        }
    }

    private void recoverOrphans() {
        // In this order: the node of a job that is running has joined before the roster is read.
        List<Job> running = queue.queries().running();
        Roster now = nodes.roster();
        running.stream()
                .filter(job ->
                        !nodes.areMany() || now.named(job.execution().node()).isEmpty())
                .forEach(local.recovery()::takeOver);
    }

    private void heardOf(String[] notice) {
        long id = Long.parseLong(notice[0]);
        JobState state = JobState.valueOf(notice[1]);
        queue.tellOfOthers(id, state);
        if (state != JobState.RUNNING) {
            // A job that has ended may have been holding back others of its report.
            local.idle().changed();
        } else if (Boolean.parseBoolean(notice[2])) {
            local.settledAttempts().stream()
                    .filter(attempt -> attempt.job().id() == id)
                    .forEach(this::stopIfWanted);
        }
    }

    private void stopIfWanted(Attempt attempt) {
        Job now = queue.queries().get(attempt.job().id());
        if (!now.isStillAt(attempt.job())) {
            attempt.stop(new Attempt.Stop(JobState.QUEUED, "Another node has taken it over."));
        } else if (now.execution().cancelRequested() && !local.runner().hasChangedData(now)) {
            attempt.stop(new Attempt.Stop(JobState.CANCELLED, "Cancelled."));
        }
    }
}

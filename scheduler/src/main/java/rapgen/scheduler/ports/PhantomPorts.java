package rapgen.scheduler.ports;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.ReportSystem;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.nodes.Roster;
import rapgen.scheduler.nodes.Topic;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;

/** The phantom ports of all nodes, which are the limit on jobs at once, and the operators' controls over them. */
public final class PhantomPorts {

    private static final Duration FOR_A_CANCEL = Duration.ofSeconds(2);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(20);

    private final JobQueue queue;
    private final Nodes nodes;
    private final Membership membership;
    private final LocalPorts local;
    private final ClusterNotices notices;

    public PhantomPorts(JobQueue queue, Nodes nodes, Membership membership, ClusterNotices notices) {
        this.queue = queue;
        this.nodes = nodes;
        this.membership = membership;
        this.local = membership.local();
        this.notices = notices;
    }

    public int count() {
        return local.roster().ports();
    }

    public List<Node> nodes() {
        return local.roster().nodes();
    }

    public boolean isDraining() {
        return !nodes().isEmpty() && nodes().stream().allMatch(Node::draining);
    }

    public List<PortStatus> status() {
        Roster roster = local.roster();
        List<Job> running = new ArrayList<>(
                queue.queries().running().stream().map(this::withProgress).toList());
        List<PortStatus> ports = new ArrayList<>();
        for (Node node : roster.nodes()) {
            IntStream.range(node.firstPort(), node.firstPort() + node.ports()).forEach(number -> {
                Optional<Job> job = running.stream()
                        .filter(found -> Objects.equals(found.execution().port(), number)
                                && found.execution().node().equals(node.name()))
                        .findFirst();
                job.ifPresent(running::remove);
                ports.add(
                        new PortStatus(number, node.name(), roster.paused().contains(number), false, job.orElse(null)));
            });
        }
        running.stream()
                .sorted(Comparator.comparing(
                        job -> requireNonNull(job.execution().port())))
                .forEach(job -> ports.add(new PortStatus(
                        requireNonNull(job.execution().port()), job.execution().node(), false, true, job)));
        return ports;
    }

    /** The attempt that is running a job on this node. */
    public Optional<Attempt> attemptAt(long jobId) {
        return local.attempts().stream()
                .filter(attempt -> attempt.job().id() == jobId)
                .findFirst();
    }

    /** A job that runs here has its progress of this moment; one that runs elsewhere, that of its node's last heartbeat. */
    public Job withProgress(Job job) {
        return job.state() != JobState.RUNNING
                ? job
                : attemptAt(job.id())
                        .map(attempt -> job.with(attempt.summary()))
                        .orElse(job);
    }

    /** Sets a node's number of ports until it stops; null stands for this node. A port that goes finishes its job first. */
    public void resize(@Nullable String node, int count) {
        if (count < 1 || count > ReportSystem.MOST_PORTS) {
            throw new WrongCall("the number of phantom ports must be from 1 to " + ReportSystem.MOST_PORTS + ".");
        }
        nodes.setPorts(Objects.requireNonNullElse(node, nodes.self()), count);
        announce();
    }

    /** A paused port finishes its job and takes no other, also after a restart. */
    public PortStatus pause(int number, boolean pause) {
        Supplier<PortStatus> port = () -> status().stream()
                .filter(found -> found.number() == number && !found.leaving())
                .findFirst()
                .orElseThrow(() -> new NotFound("there is no phantom port " + number + "."));
        nodes.setPaused(port.get().number(), pause);
        announce();
        return port.get();
    }

    /** While a node drains, its running jobs finish and no other starts. Jobs are still accepted. Null stands for all nodes. */
    public void drain(@Nullable String node, boolean drain) {
        nodes.setDraining(node, drain);
        announce();
    }

    /** Cancels a job. If it is running, this waits a moment for the work to stop. */
    public Job cancel(long id, String user) {
        Job before = queue.queries().get(id);
        if (!before.state().hasEnded() && local.runner().hasChangedData(before)) {
            throw new Conflict("job " + id + " has already changed its file, so it must run to its end.");
        }
        Job job = queue.cancel(id, user);
        if (job.state() != JobState.RUNNING) {
            local.runner().tidy(job, false);
            return job;
        }
        local.settledAttempts().stream()
                .filter(attempt -> attempt.job().id() == id)
                .forEach(attempt -> attempt.stop(new Attempt.Stop(JobState.CANCELLED, "Cancelled by " + user + ".")));
        for (long looks = FOR_A_CANCEL.dividedBy(BETWEEN_LOOKS);
                looks > 0 && job.state() == JobState.RUNNING;
                looks--) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            job = queue.queries().get(id);
        }
        if (job.state() == JobState.DONE) {
            throw new Conflict("job " + id + " was done before it could be cancelled.");
        }
        return job;
    }

    private void announce() {
        membership.readRoster();
        notices.post(Topic.NODES, "");
    }
}

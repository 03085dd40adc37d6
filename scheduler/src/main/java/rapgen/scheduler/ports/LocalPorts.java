package rapgen.scheduler.ports;

import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.nodes.Roster;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.routine.Routine;

/** This node's phantom ports: a thread for each, and which of them may take a job. */
final class LocalPorts {

    private static final Duration FOR_A_STOP = Duration.ofSeconds(20);

    private final JobQueue queue;
    private final DmsRapgenTaq taq;
    private final String name;
    private final Clock clock;
    private final JobRunner runner;
    private final Recovery recovery;
    private final IdlePorts idle = new IdlePorts();
    private final Routine calling = new Routine("idle ports", Duration.ZERO, this::callPorts);

    /** One past the node's count keeps its thread, and takes no jobs. */
    private final List<PhantomPort> ports = new CopyOnWriteArrayList<>();

    private volatile Roster roster = Roster.EMPTY;
    private volatile boolean stopping;

    LocalPorts(JobQueue queue, DmsRapgenTaq taq, String name, Clock clock) {
        this.queue = queue;
        this.taq = taq;
        this.name = name;
        this.clock = clock;
        this.runner = new JobRunner(queue, taq, () -> stopping);
        this.recovery = new Recovery(queue, taq, runner);
    }

    void start() {
        calling.start();
    }

    Roster roster() {
        return roster;
    }

    /** When it returns, no claim that began under the old roster is still under way. */
    void follow(Roster now) {
        roster = now;
        while (ports.size() < count()) {
            PhantomPort port = new PhantomPort(ports.size(), this);
            ports.add(port);
            port.start();
        }
        ports.forEach(PhantomPort::settledAttempt);
        idle.changed();
    }

    int count() {
        return roster.named(name).map(Node::ports).orElse(0);
    }

    List<Attempt> attempts() {
        return ports.stream().flatMap(port -> port.attempt().stream()).toList();
    }

    /** The same, after any claims that are under way. */
    List<Attempt> settledAttempts() {
        return ports.stream().flatMap(port -> port.settledAttempt().stream()).toList();
    }

    /** Gives running jobs the numbers that their ports have now that a node before this one has changed. */
    void renumber() {
        roster.named(name)
                .ifPresent(node -> IntStream.range(0, Math.min(ports.size(), node.ports()))
                        .forEach(index -> ports.get(index)
                                .attempt()
                                .ifPresent(attempt -> queue.renumber(attempt.job(), node.firstPort() + index))));
    }

    void stop() {
        stopping = true;
        idle.close();
        settledAttempts()
                .forEach(attempt -> attempt.stop(
                        new Attempt.Stop(JobState.QUEUED, "The server was stopped, so the job is queued again.")));
        calling.stop();
        try {
            for (PhantomPort port : ports) {
                port.join(FOR_A_STOP);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for a change of the queue, and calls the idle ports that have a job to claim. */
    private void callPorts() {
        Map<Integer, Integer> indexes = new LinkedHashMap<>();
        idle.awaitLook().forEach(index -> numberIfOpen(index).ifPresent(number -> indexes.put(number, index)));
        try {
            Set<Integer> called = queue.withWork(List.copyOf(indexes.keySet()));
            indexes.keySet().retainAll(called);
            indexes.values().forEach(idle::call);
        } catch (RuntimeException | OutOfMemoryError e) {
            JobRunner.pause();
            idle.changed();
            throw e;
        }
    }

    Optional<Attempt> claimFor(int index) {
        return numberIfOpen(index).flatMap(queue::claim).map(this::attemptAt);
    }

    /** Ends a port's job, and claims its next if it may take one. */
    JobQueue.Turn endAndClaimFor(int index, Job job, Ending ending) {
        return numberIfOpen(index)
                .map(number -> queue.endAndClaim(job, ending, number))
                .orElseGet(() -> new JobQueue.Turn(queue.end(job, ending), Optional.empty()));
    }

    Attempt attemptAt(Job claimed) {
        Attempt attempt = new Attempt(claimed, clock);
        // The wish may have been recorded while an earlier attempt was being put back.
        if (claimed.execution().cancelRequested() && !taq.hasChangedData(claimed)) {
            attempt.stop(new Attempt.Stop(JobState.CANCELLED, "Cancelled."));
        }
        return attempt;
    }

    /** A port's number among those of all nodes, if it may take a job. */
    private Optional<Integer> numberIfOpen(int index) {
        Roster now = roster;
        return now.named(name)
                .filter(node -> !stopping
                        && !node.draining()
                        && index < node.ports()
                        && !now.paused().contains(node.firstPort() + index)
                        && hasRoomBesideLeavers(index, node))
                .map(node -> node.firstPort() + index);
    }

    /** A claim whose answer was lost with the connection may still have been committed. */
    void recoverLostClaims() {
        // In this order: a job that is claimed in between is then not in the first list, and one that ends is put back
        // in vain.
        List<Job> recorded = queue.queries().running();
        Set<Long> running =
                settledAttempts().stream().map(attempt -> attempt.job().id()).collect(Collectors.toSet());
        recorded.stream()
                .filter(job -> name.equals(job.execution().node()) && !running.contains(job.id()))
                .forEach(job -> queue.putBack(
                        job, false, Ending.of(JobState.QUEUED, "The database was away, so the job goes on later.")));
    }

    /** Jobs on ports that are going still count against the number of ports. The lowest idle port gets what room is left. */
    private boolean hasRoomBesideLeavers(int index, Node node) {
        if (ports.stream().skip(node.ports()).allMatch(port -> port.attempt().isEmpty())) {
            return true;
        }
        long idleBefore = IntStream.range(0, index)
                .filter(lower -> !roster.paused().contains(node.firstPort() + lower)
                        && ports.get(lower).attempt().isEmpty())
                .count();
        return attempts().size() + idleBefore < node.ports();
    }

    boolean isStopping() {
        return stopping;
    }

    JobQueue queue() {
        return queue;
    }

    IdlePorts idle() {
        return idle;
    }

    JobRunner runner() {
        return runner;
    }

    Recovery recovery() {
        return recovery;
    }
}

package rapgen.scheduler.ports;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import rapgen.config.problem.Conflict;
import rapgen.config.problem.NotFound;
import rapgen.config.problem.WrongCall;
import rapgen.config.system.ReportSystem;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;
import rapgen.spool.store.Durability;

/** The server's phantom ports, which are its limit on jobs at once, and the operators' controls over them. */
public final class PhantomPorts implements AutoCloseable {
    private static final Duration FOR_A_CANCEL = Duration.ofSeconds(2);
    private static final Duration FOR_A_STOP = Duration.ofSeconds(20);

    private final JobQueue queue;
    private final DmsRapgenTaq taq;
    private final Durability database;
    private final Clock clock;
    private final JobRunner runner;
    private final Recovery recovery;
    private final Wakeups wakeups = new Wakeups();
    /** Port n is at index n - 1. A port above the count keeps its thread, and takes no jobs. */
    private final List<PhantomPort> ports = new CopyOnWriteArrayList<>();

    private final Set<Integer> paused = ConcurrentHashMap.newKeySet();
    private volatile int count;
    private volatile boolean draining;
    private volatile boolean stopping;

    public PhantomPorts(JobQueue queue, DmsRapgenTaq taq, Durability database, int count, Clock clock) {
        this.queue = queue;
        this.taq = taq;
        this.database = database;
        this.clock = clock;
        this.count = count;
        this.runner = new JobRunner(queue, taq, () -> stopping);
        this.recovery = new Recovery(queue, taq, runner);
    }

    /** Recovers what the last server left running, and then starts to take jobs. */
    public void start() {
        recovery.afterRestart();
        paused.addAll(database.jdbc()
                .sql("SELECT port FROM paused_port")
                .query((row, number) -> row.getInt(1))
                .list());
        queue.listen(new QueueListener() {
            @Override
            public void changed(Job job) {
                if (job.state() == JobState.QUEUED) {
                    wakeups.wake();
                }
            }
        });
        resize(count);
    }

    public int count() {
        return count;
    }

    public boolean isDraining() {
        return draining;
    }

    public List<PortStatus> status() {
        return IntStream.rangeClosed(1, ports.size())
                .mapToObj(this::status)
                .filter(port -> !port.leaving() || port.attempt() != null)
                .toList();
    }

    /** The attempt that is running a job. */
    public Optional<Attempt> attemptAt(long jobId) {
        return ports.stream()
                .flatMap(port -> port.attempt().stream())
                .filter(attempt -> attempt.job().id() == jobId)
                .findFirst();
    }

    /** Sets the number of ports until the server stops. A port that goes finishes its job first. */
    public synchronized void resize(int newCount) {
        if (newCount < 1 || newCount > ReportSystem.MOST_PORTS) {
            throw new WrongCall("the number of phantom ports must be from 1 to " + ReportSystem.MOST_PORTS + ".");
        }
        queue.freeFromPortsAbove(newCount);
        count = newCount;
        while (ports.size() < newCount) {
            PhantomPort port = new PhantomPort(ports.size() + 1, this);
            ports.add(port);
            port.start();
        }
        settle();
    }

    /** A paused port finishes its job and takes no other, also after a restart. */
    public synchronized PortStatus pause(int number, boolean pause) {
        if (number < 1 || number > count) {
            throw new NotFound("there is no phantom port " + number + ".");
        }
        if (pause != paused.contains(number)) {
            database.commit(() -> database.jdbc()
                    .sql(pause ? "INSERT INTO paused_port (port) VALUES (?)" : "DELETE FROM paused_port WHERE port = ?")
                    .param(number)
                    .update());
        }
        if (pause) {
            paused.add(number);
        } else {
            paused.remove(number);
        }
        settle();
        return status(number);
    }

    /** While the server drains, running jobs finish and no other starts. Jobs are still accepted. */
    public void drain(boolean drain) {
        draining = drain;
        settle();
    }

    /** Cancels a job. If it is running, this waits a moment for the work to stop. */
    public Job cancel(long id, String user) {
        Job before = queue.queries().get(id);
        if (!before.state().hasEnded() && taq.hasChangedData(before)) {
            throw new Conflict("job " + id + " has already changed its file, so it must run to its end.");
        }
        Job job = queue.cancel(id, user);
        if (job.state() != JobState.RUNNING) {
            runner.tidy(job, false);
            return job;
        }
        Optional<Attempt> attempt = ports.get(requireNonNull(job.port()) - 1)
                .settledAttempt()
                .filter(found -> found.job().id() == id);
        attempt.ifPresent(found -> {
            found.stop(new Attempt.Stop(JobState.CANCELLED, "Cancelled by " + user + "."));
            found.recorded()
                    .copy()
                    .completeOnTimeout(found, FOR_A_CANCEL.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        });
        Job after = queue.queries().get(id);
        if (after.state() == JobState.DONE) {
            throw new Conflict("job " + id + " was done before it could be cancelled.");
        }
        return after;
    }

    /** Stops the running jobs and puts them back in the queue. They go on from their last finished pass. */
    @Override
    public void close() {
        stopping = true;
        wakeups.wake();
        ports.forEach(port -> port.settledAttempt()
                .ifPresent(attempt -> attempt.stop(new Attempt.Stop(
                        JobState.QUEUED, "The server was stopped, so the job goes on at its next start."))));
        try {
            for (PhantomPort port : ports) {
                port.join(FOR_A_STOP);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    Optional<Attempt> claimFor(int number) {
        boolean leaversBusy =
                ports.stream().skip(count).anyMatch(port -> port.attempt().isPresent());
        if (stopping
                || draining
                || number > count
                || paused.contains(number)
                || (leaversBusy && !hasRoomBesideLeavers(number))) {
            return Optional.empty();
        }
        return queue.claim(number).map(job -> {
            Attempt attempt = new Attempt(job, clock);
            // The wish may have been recorded while an earlier attempt was being put back.
            if (job.cancelRequested() && !taq.hasChangedData(job)) {
                attempt.stop(new Attempt.Stop(JobState.CANCELLED, "Cancelled."));
            }
            return attempt;
        });
    }

    /** Jobs on ports that are going still count against the number of ports. The lowest idle port gets what room is left. */
    private boolean hasRoomBesideLeavers(int number) {
        long busy = ports.stream().filter(port -> port.attempt().isPresent()).count();
        long idleBefore = IntStream.range(1, number)
                .filter(lower -> !paused.contains(lower)
                        && ports.get(lower - 1).attempt().isEmpty())
                .count();
        return busy + idleBefore < count;
    }

    /** Waits for claims that began under the old settings, and has every port look again. */
    private void settle() {
        ports.forEach(PhantomPort::settledAttempt);
        wakeups.wake();
    }

    private PortStatus status(int number) {
        return new PortStatus(
                number,
                paused.contains(number),
                number > count,
                ports.get(number - 1).attempt().orElse(null));
    }

    boolean isStopping() {
        return stopping;
    }

    Wakeups wakeups() {
        return wakeups;
    }

    JobRunner runner() {
        return runner;
    }

    Recovery recovery() {
        return recovery;
    }
}

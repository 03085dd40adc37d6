package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import rapgen.config.code.FunctionCode;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.Conflict;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Topic;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.ports.PortStatus;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.QueueListener;
import rapgen.scheduler.schedule.Schedules;

/** {@code /api/events}: what changes, as each reader may see it. */
@RestController
public class EventStream implements QueueListener {

    private static final int MOST_READERS = 500;
    private static final int MOST_FOR_ONE_USER = 50;
    private static final int TICKS_BETWEEN_PINGS = 5;

    private final JobQueue queue;
    private final PhantomPorts ports;
    private final Schedules schedules;
    private final Credentials credentials;
    private final ClusterNotices notices;
    private final List<Subscriber> readers = new CopyOnWriteArrayList<>();

    private long ticks;
    private Object lastPorts = "";
    private Object lastSchedules = "";

    EventStream(
            JobQueue queue, ClusterNotices notices, PhantomPorts ports, Schedules schedules, Credentials credentials) {
        this.ports = ports;
        this.schedules = schedules;
        this.credentials = credentials;
        this.queue = queue;
        this.notices = notices;
        queue.listen(this);
        notices.on(Topic.USERS, notice -> review());
        notices.on(Topic.GAP, notice -> publish(EventName.RESET, user -> true, Map::of));
    }

    @GetMapping(path = "/api/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    @Needs(Role.USER)
    @Operation(
            summary =
                    "Follow changes as server-sent events: reset, job, progress, ports, schedules, spool, printers, ping")
    synchronized SseEmitter follow(Caller caller, HttpServletResponse response) {
        if (readers.size() >= MOST_READERS
                || readers.stream()
                                .filter(reader -> reader.user().name().equals(caller.name()))
                                .count()
                        >= MOST_FOR_ONE_USER) {
            throw new Conflict("too many event streams are open. Close one.");
        }
        // A proxy must not gather the events.
        response.setHeader("X-Accel-Buffering", "no");
        Subscriber reader = new Subscriber(caller);
        readers.add(reader);
        return reader.start(() -> readers.remove(reader));
    }

    @Override
    public void changed(Job job) {
        tell(EventName.JOB, job);
    }

    @Override
    public void changedElsewhere(long id) {
        if (hasReaders()) {
            changed(queue.queries().get(id));
        }
    }

    @Override
    public void deliveryChanged(long id) {
        changedElsewhere(id);
    }

    /** Holds every open stream, on every node, to what its user may see from now on. */
    public void rightsChanged() {
        review();
        notices.post(Topic.USERS, "");
    }

    private void review() {
        readers.forEach(reader -> reader.review(credentials));
    }

    boolean hasReaders() {
        return !readers.isEmpty();
    }

    /** Tells of what has no event of its own. It is called once a second. */
    public void tick() {
        if (readers.isEmpty()) {
            return;
        }
        List<PortStatus> status = ports.status();
        status.stream().map(PortStatus::job).filter(Objects::nonNull).forEach(job -> tell(EventName.PROGRESS, job));
        Object portsNow = List.of(status.stream().map(PortStatus::paused).toList(), ports.nodes());
        if (!portsNow.equals(lastPorts)) {
            tellOperators(EventName.PORTS);
        }
        lastPorts = portsNow;
        Object schedulesNow = schedules.all().stream()
                .map(each -> ScheduleView.of(each, FunctionCode::toString))
                .toList();
        if (!schedulesNow.equals(lastSchedules)) {
            tellOperators(EventName.SCHEDULES);
        }
        lastSchedules = schedulesNow;
        if (++ticks % TICKS_BETWEEN_PINGS == 0) {
            review();
            publish(EventName.PING, user -> true, Map::of);
        }
    }

    /** Open streams would hold up the server's stop. */
    @EventListener(ContextClosedEvent.class)
    void close() {
        readers.forEach(Subscriber::end);
    }

    void publish(EventName name, Predicate<User> sees, Supplier<Object> data) {
        readers.stream().filter(reader -> sees.test(reader.user())).forEach(reader -> reader.send(name, data.get()));
    }

    void tellOperators(EventName name) {
        publish(name, user -> user.hasSomewhere(Role.OPERATOR), Map::of);
    }

    private void tell(EventName name, Job job) {
        publish(
                name,
                user -> user.sees(job.submission().code(), job.submission().startedBy()),
                () -> JobView.of(job, ports));
    }
}

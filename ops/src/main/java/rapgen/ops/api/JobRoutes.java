package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.FunctionCode;
import rapgen.definition.calc.TypedValues;
import rapgen.jdbc.HistorySearch;
import rapgen.jdbc.Slice;
import rapgen.jdbc.StoredJson;
import rapgen.ops.html.Frame;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.start.JobStarter;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.Idempotency;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobFilter;
import rapgen.scheduler.queue.JobLog;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.store.DeliveryState;
import rapgen.text.Glyphs;

/** {@code /api/jobs}. A user reaches their own jobs, and an operator all those of their systems. */
@RestController
@RequestMapping("/api/jobs")
@Needs(Role.USER)
public class JobRoutes {

    private final JobStarter starter;
    private final JobQueue queue;
    private final PhantomPorts ports;
    private final DmsR dmsR;
    private final SpoolManager spool;
    private final Clock clock;

    record PriorityBody(@Nullable Integer priority) {}

    /** {@code definitions} is "original" or "current". {@code force} runs it past an earlier job of its chain. */
    record RetryBody(
            @Nullable String definitions,
            @Nullable Boolean force,
            @Nullable String password,
            @Nullable List<String> passwords) {
        @Override
        public String toString() {
            return "a retry";
        }
    }

    /** One event in a job's life. */
    public record LogLine(Instant at, String text) {}

    JobRoutes(JobStarter starter, JobQueue queue, PhantomPorts ports, DmsR dmsR, SpoolManager spool, Clock clock) {
        this.starter = starter;
        this.queue = queue;
        this.ports = ports;
        this.dmsR = dmsR;
        this.spool = spool;
        this.clock = clock;
    }

    /** The days are those of the reader's zone. */
    static HistorySearch search(String report, String from, String to, Clock clock) {
        return HistorySearch.of(
                report,
                from.isBlank() ? null : TypedValues.date("from", from.strip()),
                to.isBlank() ? null : TypedValues.date("to", to.strip()),
                Frame.readersZone(clock));
    }

    /** All that a user may see. */
    public static JobFilter visibleTo(User user) {
        return new JobFilter(null, null, null, null, user.name(), user.systemsOf(Role.OPERATOR));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Queue a report. The answer comes when the job is on disk")
    ResponseEntity<JobView> start(
            @RequestBody JobBody body,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String key,
            Caller caller) {
        JobOrder order = body.order();
        if (order.priority() < Job.USUAL_PRIORITY) {
            caller.user().require(Role.OPERATOR, order.code().system());
        }
        Idempotency idempotency = key == null
                ? null
                : Idempotency.of(
                        caller.name(), key, Credentials.digest(StoredJson.write(JobBody.of(order, List.of()))));
        Job job = starter.start(caller, order, JobBody.joined(body.password(), body.passwords()), idempotency);
        return ResponseEntity.created(URI.create("/api/jobs/" + job.id())).body(view(job));
    }

    @GetMapping
    @Operation(summary = "List jobs, newest first")
    public Slice<JobView> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String delivery,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String startedBy,
            @RequestParam(defaultValue = "") String owner,
            @RequestParam(defaultValue = "") String report,
            @RequestParam(defaultValue = "") String from,
            @RequestParam(defaultValue = "") String to,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after,
            Caller caller) {
        String user = owner.isBlank() ? startedBy : owner;
        JobFilter filter = new JobFilter(
                state.isEmpty() ? null : JobState.parse(state),
                delivery.isEmpty() ? null : DeliveryState.parse(delivery),
                code.isBlank() ? null : FunctionCode.parse(code).toString(),
                user.isBlank() ? null : Glyphs.printable(user).strip(),
                caller.name(),
                caller.user().systemsOf(Role.OPERATOR));
        return queue.queries()
                .lists()
                .newestFirst(filter, search(report, from, to, clock), limit, after)
                .map(this::view);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Show a job")
    public JobView get(@PathVariable long id, Caller caller) {
        Job job = visible(id, caller);
        return JobView.of(job, ports, dmsR.changedSince(job));
    }

    @GetMapping("/{id}/log")
    @Operation(summary = "Show a job's log")
    public Slice<LogLine> log(@PathVariable long id, Caller caller) {
        visible(id, caller);
        // In this order: an attempt that ends in between then has its lines twice, which distinct mends, and not never.
        String live = ports.attemptAt(id).map(Attempt::log).orElse("");
        return new Slice<>(
                JobLog.parse(queue.queries().log(id) + live).stream()
                        .distinct()
                        .sorted(Comparator.comparing(JobLog.Line::at))
                        .map(line -> new LogLine(line.at(), line.text()))
                        .toList(),
                null);
    }

    @PostMapping("/{id}/hold")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Keep a queued job from starting")
    JobView hold(@PathVariable long id, Caller caller) {
        return done(caller, "held", queue.hold(operated(id, caller), caller.name()));
    }

    @PostMapping("/{id}/release")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Let a held job start")
    JobView release(@PathVariable long id, Caller caller) {
        return done(caller, "released", queue.release(operated(id, caller), caller.name()));
    }

    @PostMapping("/{id}/priority")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Give a waiting job another priority")
    JobView prioritize(@PathVariable long id, @RequestBody PriorityBody body, Caller caller) {
        if (body.priority() == null) {
            throw new WrongCall("the key \"priority\" is missing.");
        }
        return done(
                caller,
                "gave priority " + body.priority() + " to",
                queue.prioritize(operated(id, caller), body.priority(), caller.name()));
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Cancel a waiting or running job")
    JobView cancel(@PathVariable long id, Caller caller) {
        Job job = visible(id, caller);
        if (!job.submission().abortable()
                && !caller.user()
                        .has(
                                Role.OPERATOR,
                                FunctionCode.parse(job.submission().code()).system())) {
            throw new Forbidden("this report's selector entry says abort: false, so only an operator can cancel it.");
        }
        return done(caller, "cancelled", ports.cancel(id, caller.name()));
    }

    @PostMapping("/{id}/retry")
    @Operation(summary = "Queue a failed or cancelled job again, with its original or the current definitions")
    JobView retry(@PathVariable long id, @RequestBody(required = false) @Nullable RetryBody body, Caller caller) {
        String definitions = body == null || body.definitions() == null ? "original" : body.definitions();
        if (!definitions.matches("original|current")) {
            throw new WrongCall("definitions must be \"original\" or \"current\".");
        }
        return view(starter.retry(
                caller,
                visible(id, caller),
                definitions.equals("current"),
                body != null && Boolean.TRUE.equals(body.force()),
                body == null ? List.of() : JobBody.joined(body.password(), body.passwords())));
    }

    @PostMapping("/{id}/deliver")
    @Needs(Role.OPERATOR)
    @Operation(summary = "Send all of a job's output that is held, has failed or was refused")
    JobView deliver(@PathVariable long id, Caller caller) {
        spool.releaseAll(operated(id, caller));
        return done(caller, "released the output of", queue.queries().get(id));
    }

    private Job visible(long id, Caller caller) {
        Job job = queue.queries().get(id);
        if (!caller.user().sees(job.submission().code(), job.submission().startedBy())) {
            throw new Forbidden("job " + id + " is someone else's. Only an operator of its system can reach it.");
        }
        return job;
    }

    private long operated(long id, Caller caller) {
        caller.user()
                .require(
                        Role.OPERATOR,
                        FunctionCode.parse(visible(id, caller).submission().code())
                                .system());
        return id;
    }

    private JobView done(Caller caller, String deed, Job job) {
        caller.did(deed + " job " + job.id());
        return view(job);
    }

    private JobView view(Job job) {
        return JobView.of(job, ports);
    }
}

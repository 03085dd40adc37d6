package rapgen.ops.api;

import java.net.URI;
import java.security.Principal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.problem.WrongCall;
import rapgen.ops.signin.Tokens;
import rapgen.scheduler.database.StoredJson;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.Idempotency;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobLog;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.Slice;

/** {@code /api/jobs}. */
@RestController
@RequestMapping("/api/jobs")
class JobRoutes {
    private final DmsR dmsR;
    private final JobQueue queue;
    private final PhantomPorts ports;

    record PriorityBody(@Nullable Integer priority) {}

    /** {@code definitions} is "original" or "current". */
    record RetryBody(@Nullable String definitions, @Nullable String password) {}

    record LogLine(String at, String text) {}

    JobRoutes(DmsR dmsR, JobQueue queue, PhantomPorts ports) {
        this.dmsR = dmsR;
        this.queue = queue;
        this.ports = ports;
    }

    @PostMapping
    ResponseEntity<JobView> start(
            @RequestBody JobBody body,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String key,
            Principal user) {
        JobOrder order = body.order();
        Idempotency idempotency = key == null
                ? null
                : Idempotency.of(user.getName(), key, Tokens.digest(StoredJson.write(JobBody.of(order, null))));
        Job job = dmsR.start(order, user.getName(), body.password(), idempotency);
        return ResponseEntity.created(URI.create("/api/jobs/" + job.id())).body(view(job));
    }

    @GetMapping
    Slice<JobView> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after) {
        return queue.queries()
                .list(state.isEmpty() ? null : JobState.parse(state), limit, after)
                .map(this::view);
    }

    @GetMapping("/{id}")
    JobView get(@PathVariable long id) {
        return view(queue.queries().get(id));
    }

    @GetMapping("/{id}/log")
    Slice<LogLine> log(@PathVariable long id) {
        // In this order: an attempt that ends in between then has its lines twice, which distinct mends, and not never.
        String live = ports.attemptAt(id).map(Attempt::log).orElse("");
        return new Slice<>(
                JobLog.parse(queue.queries().log(id) + live).stream()
                        .distinct()
                        .sorted(Comparator.comparing(JobLog.Line::at))
                        .map(line -> new LogLine(Times.text(line.at()), line.text()))
                        .toList(),
                null);
    }

    @PostMapping("/{id}/hold")
    JobView hold(@PathVariable long id, Principal user) {
        return view(queue.hold(id, user.getName()));
    }

    @PostMapping("/{id}/release")
    JobView release(@PathVariable long id, Principal user) {
        return view(queue.release(id, user.getName()));
    }

    @PostMapping("/{id}/priority")
    JobView prioritize(@PathVariable long id, @RequestBody PriorityBody body, Principal user) {
        if (body.priority() == null) {
            throw new WrongCall("the key \"priority\" is missing.");
        }
        return view(queue.prioritize(id, body.priority(), user.getName()));
    }

    @PostMapping("/{id}/cancel")
    JobView cancel(@PathVariable long id, Principal user) {
        return view(ports.cancel(id, user.getName()));
    }

    @PostMapping("/{id}/retry")
    JobView retry(@PathVariable long id, @RequestBody(required = false) @Nullable RetryBody body, Principal user) {
        String definitions = body == null || body.definitions() == null ? "original" : body.definitions();
        if (!definitions.matches("original|current")) {
            throw new WrongCall("definitions must be \"original\" or \"current\".");
        }
        return view(
                dmsR.retry(id, definitions.equals("current"), user.getName(), body == null ? null : body.password()));
    }

    private JobView view(Job job) {
        return JobView.of(job, ports);
    }
}

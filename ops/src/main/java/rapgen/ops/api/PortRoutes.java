package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.ports.PortStatus;
import rapgen.scheduler.queue.Job;

/** {@code /api/ports}. */
@RestController
@RequestMapping("/api/ports")
@Needs(value = Role.OPERATOR, everywhere = true)
public class PortRoutes {

    private final PhantomPorts ports;

    /** {@code state} is idle, running, paused, pausing or leaving. A job that the user may not see is left out. */
    public record PortView(
            int number,
            String node,
            String state,
            @Nullable Long jobId,
            @Nullable String code,
            @Nullable String title,
            @Nullable Instant startedAt,
            JobView.@Nullable ProgressView progress) {

        static PortView of(PortStatus port, User user) {
            Job job = port.job();
            String state = job == null
                    ? (port.paused() ? "paused" : "idle")
                    : port.leaving() ? "leaving" : port.paused() ? "pausing" : "running";
            return job != null
                            && user.sees(
                                    job.submission().code(), job.submission().startedBy())
                    ? new PortView(
                            port.number(),
                            port.node(),
                            state,
                            job.id(),
                            job.submission().code(),
                            job.submission().title(),
                            job.execution().startedAt(),
                            job.result().summary() == null
                                    ? null
                                    : JobView.ProgressView.of(job.result().summary()))
                    : new PortView(port.number(), port.node(), state, null, null, null, null, null);
        }
    }

    /** The ports of all nodes. It is {@code draining} if every node is. */
    public record PortsView(int count, boolean draining, List<Node> nodes, List<PortView> items) {

        static PortsView of(PhantomPorts ports, User user) {
            return new PortsView(
                    ports.count(),
                    ports.isDraining(),
                    ports.nodes(),
                    ports.status().stream().map(port -> PortView.of(port, user)).toList());
        }
    }

    /** Without a node, it is the one that is asked. */
    record CountBody(@Nullable Integer count, @Nullable String node) {}

    /** Without a node, it is all. */
    record DrainBody(@Nullable String node) {}

    PortRoutes(PhantomPorts ports) {
        this.ports = ports;
    }

    @GetMapping
    @Needs(Role.OPERATOR)
    @Operation(summary = "List the phantom ports")
    public PortsView list(Caller caller) {
        return PortsView.of(ports, caller.user());
    }

    @PostMapping("/count")
    @Operation(summary = "Set a node's number of ports, until it stops")
    PortsView resize(@RequestBody CountBody body, Caller caller) {
        ports.resize(body.node(), Objects.requireNonNullElse(body.count(), 0));
        caller.did("set the number of ports to " + body.count());
        return list(caller);
    }

    @PostMapping("/{action:drain|resume}")
    @Operation(summary = "Drain all nodes or one, so that no job starts there; or end that")
    PortsView drain(
            @PathVariable String action, @RequestBody(required = false) @Nullable DrainBody body, Caller caller) {
        String node = body == null ? null : body.node();
        ports.drain(node, action.equals("drain"));
        caller.did((action.equals("drain") ? "began a drain" : "ended the drain")
                + (node == null ? "" : " of node " + node));
        return list(caller);
    }

    @PostMapping("/{number}/{action:pause|resume}")
    @Operation(summary = "Pause or resume a port")
    PortView pause(@PathVariable int number, @PathVariable String action, Caller caller) {
        PortView port = PortView.of(ports.pause(number, action.equals("pause")), caller.user());
        caller.did(action + "d port " + number);
        return port;
    }
}

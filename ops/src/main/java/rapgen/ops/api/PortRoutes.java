package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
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
import rapgen.scheduler.launch.Attempt;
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
            String state,
            @Nullable Long jobId,
            @Nullable String code,
            @Nullable String title,
            @Nullable String startedAt,
            JobView.@Nullable ProgressView progress) {

        static PortView of(PortStatus port, User user) {
            Attempt attempt = port.attempt();
            if (attempt == null) {
                return new PortView(port.number(), port.paused() ? "paused" : "idle", null, null, null, null, null);
            }
            String state = port.leaving() ? "leaving" : port.paused() ? "pausing" : "running";
            Job job = attempt.job();
            return user.sees(job.code(), job.startedBy())
                    ? new PortView(
                            port.number(),
                            state,
                            job.id(),
                            job.code(),
                            job.title(),
                            Times.textOrNull(job.startedAt()),
                            JobView.ProgressView.of(attempt.account()))
                    : new PortView(port.number(), state, null, null, null, null, null);
        }
    }

    /** All ports. */
    public record PortsView(int count, boolean draining, List<PortView> items) {

        static PortsView of(PhantomPorts ports, User user) {
            return new PortsView(
                    ports.count(),
                    ports.isDraining(),
                    ports.status().stream().map(port -> PortView.of(port, user)).toList());
        }
    }

    record CountBody(@Nullable Integer count) {}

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
    @Operation(summary = "Set the number of ports, until the server stops")
    PortsView resize(@RequestBody CountBody body, Caller caller) {
        ports.resize(Objects.requireNonNullElse(body.count(), 0));
        caller.did("set the number of ports to " + body.count());
        return list(caller);
    }

    @PostMapping("/{action:drain|resume}")
    @Operation(summary = "Drain the server, so that no job starts; or end that")
    PortsView drain(@PathVariable String action, Caller caller) {
        ports.drain(action.equals("drain"));
        caller.did(action.equals("drain") ? "began a drain" : "ended the drain");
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

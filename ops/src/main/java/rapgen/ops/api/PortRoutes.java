package rapgen.ops.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import rapgen.scheduler.launch.Attempt;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.ports.PortStatus;

/** {@code /api/ports}. */
@RestController
@RequestMapping("/api/ports")
class PortRoutes {
    private final PhantomPorts ports;

    /** {@code state} is idle, running, paused, pausing or leaving. */
    record PortView(
            int number,
            String state,
            @Nullable Long jobId,
            @Nullable String code,
            JobView.@Nullable ProgressView progress) {
        static PortView of(PortStatus port) {
            Attempt attempt = port.attempt();
            if (attempt == null) {
                return new PortView(port.number(), port.paused() ? "paused" : "idle", null, null, null);
            }
            return new PortView(
                    port.number(),
                    port.leaving() ? "leaving" : port.paused() ? "pausing" : "running",
                    attempt.job().id(),
                    attempt.job().code(),
                    JobView.ProgressView.of(attempt.account()));
        }
    }

    record PortsView(int count, boolean draining, List<PortView> items) {}

    record CountBody(@Nullable Integer count) {}

    PortRoutes(PhantomPorts ports) {
        this.ports = ports;
    }

    @GetMapping
    PortsView list() {
        return new PortsView(
                ports.count(),
                ports.isDraining(),
                ports.status().stream().map(PortView::of).toList());
    }

    @PostMapping("/count")
    PortsView resize(@RequestBody CountBody body) {
        ports.resize(Objects.requireNonNullElse(body.count(), 0));
        return list();
    }

    @PostMapping("/{action:drain|resume}")
    PortsView drain(@PathVariable String action) {
        ports.drain(action.equals("drain"));
        return list();
    }

    @PostMapping("/{number}/{action:pause|resume}")
    PortView pause(@PathVariable int number, @PathVariable String action) {
        return PortView.of(ports.pause(number, action.equals("pause")));
    }
}

package rapgen.ops.cli;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import rapgen.ops.client.ServerClient;
import tools.jackson.databind.JsonNode;

/** {@code rapgen ports}. */
@Command(description = "List the phantom ports, and control them.")
final class PortsCommand implements Runnable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

    @Option(
            names = "--node",
            paramLabel = "NAME",
            scope = ScopeType.INHERIT,
            description = "For count, drain and resume: one node of a cluster.")
    @Nullable
    String node;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(client.connect().get("/api/ports"), ports -> {
            Terminal.table(
                    List.of("PORT", "NODE", "STATE", "JOB", "CODE", "PROGRESS"),
                    ports.path("items")
                            .valueStream()
                            .map(port -> List.of(
                                    Terminal.text(port, "number"),
                                    Terminal.text(port, "node"),
                                    Terminal.text(port, "state"),
                                    Terminal.text(port, "jobId"),
                                    Terminal.text(port, "code"),
                                    JobWatch.progress(port.path("progress")))));
            ports.path("nodes")
                    .valueStream()
                    .filter(known -> known.path("draining").asBoolean())
                    .forEach(known -> Terminal.say("Node " + Terminal.text(known, "name")
                            + " is draining: no job starts there until \"rapgen ports resume\"."));
        });
    }

    @Command(description = "Let a port finish its job and take no other.")
    void pause(@Parameters(paramLabel = "PORT") int port) {
        control(port + "/pause", Map.of());
    }

    @Command(description = "Let a paused port take jobs again. Without a port, end a drain.")
    void resume(@Parameters(paramLabel = "PORT", arity = "0..1") @Nullable Integer port) {
        control(port == null ? "resume" : port + "/resume", Map.of());
    }

    @Command(description = "Set the number of ports, until the server stops.")
    void count(@Parameters(paramLabel = "N") int count) {
        control("count", Map.of("count", count));
    }

    @Command(description = "Let running jobs finish, and start no other.")
    void drain(@Option(names = "--wait", description = "Return when no job is running.") boolean wait) {
        ServerClient server = client.connect();
        JsonNode ports = server.post("/api/ports/drain", withNode(Map.of()));
        while (wait
                && ports.path("items")
                        .valueStream()
                        .anyMatch(port -> port.hasNonNull("jobId")
                                && (node == null || node.equals(Terminal.text(port, "node"))))) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            ports = server.get("/api/ports");
        }
        run();
    }

    private void control(String action, Map<String, Object> body) {
        client.connect().post("/api/ports/" + action, withNode(body));
        run();
    }

    private Map<String, Object> withNode(Map<String, Object> body) {
        Map<String, Object> all = new HashMap<>(body);
        Optional.ofNullable(node).ifPresent(name -> all.put("node", name));
        return all;
    }
}

package rapgen.ops.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.home.VarFolder;
import rapgen.config.system.ReportSystem;
import rapgen.ops.client.ServerClient;
import rapgen.ops.homes.HomeTemplate;
import rapgen.ops.server.Server;
import rapgen.ops.users.Users;
import tools.jackson.databind.JsonNode;

/** {@code rapgen demo}. */
@Command(description = "Make a demo home, serve it, queue a report and print the address to open.")
final class DemoCommand implements Callable<Integer> {
    private static final FunctionCode FIRST_REPORT = FunctionCode.parse("096301");

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Where the demo home goes, or already is. By default ./demo.")
    Path folder = Path.of("demo");

    @Option(names = "--port", description = "The TCP port. By default 8870, or any other if that is taken.")
    @Nullable
    Integer port;

    @Override
    public Integer call() throws IOException {
        if (!Files.exists(folder.resolve(ReportSystem.file(FIRST_REPORT.system())))) {
            HomeTemplate.DEMO.copyTo(folder);
        }
        Home home = Home.at(folder);
        VarFolder var = VarFolder.in(home.folder());
        InetAddress loopback = InetAddress.getLoopbackAddress();
        Server server = Server.start(
                home,
                var,
                loopback,
                port != null ? port : Server.isFree(loopback, Server.USUAL_PORT) ? Server.USUAL_PORT : 0,
                false);
        ServerClient client = ClientOptions.of(var).connect();
        JsonNode queued = client.post("/api/jobs", Map.of("code", FIRST_REPORT.toString(), "start", "Q"));
        JsonNode job = JobWatch.untilEnded(() -> client, queued);
        JobWatch.requireDone(job);
        String spoolId = Terminal.text(job, "spoolId");
        try (InputStream page = client.open("GET", "/api/spool/" + spoolId + "/content?pages=1")) {
            Terminal.say("\n" + new String(page.readAllBytes(), UTF_8));
        }
        Terminal.say("\nThat was page 1. " + JobWatch.summary(job)
                + "\n\nOpen this address, which signs you in once:\n\n  " + UsersCommand.link(client, Users.ADMIN)
                + "\n\nThe server runs until you press Ctrl-C. In another terminal, try:\n ");
        Terminal.table(
                List.of("  export RAPGEN_HOME=" + Shell.quoted(folder), ""),
                Stream.of(
                        hint("selector", "choose reports in the terminal"),
                        hint("spool get " + spoolId, "read all its pages"),
                        hint("spool get " + spoolId + " --format csv", "the same lines as a table"),
                        hint("queue 096302 --wait", "queue another report"),
                        hint("jobs", "list the jobs"),
                        hint("run 096302 --level 1", "run one here and now, totals only")));
        Terminal.say("\nThe reports are in " + folder.resolve("systems/63/reports") + ".");
        server.awaitStop();
        return 0;
    }

    private static List<String> hint(String command, String effect) {
        return List.of("  " + Shell.program() + " " + command, "# " + effect);
    }
}

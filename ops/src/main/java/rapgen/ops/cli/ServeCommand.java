package rapgen.ops.cli;

import java.net.InetAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rapgen.config.home.Home;
import rapgen.config.home.VarFolder;
import rapgen.definition.catalog.HomeCheck;
import rapgen.definition.catalog.HomeWarnings;
import rapgen.ops.server.Server;

/** {@code rapgen serve}. */
@Command(description = "Run the server until it is stopped.")
final class ServeCommand implements Runnable {
    @Option(names = "--port", description = "The TCP port: 8870 by default, 0 for any that is free.")
    int port = Server.USUAL_PORT;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "The address to listen on. By default loopback.")
    InetAddress address = InetAddress.getLoopbackAddress();

    @Option(
            names = "--var",
            paramLabel = "DIR",
            description = "The folder for database, spool and sort work. By default the home's var.")
    @Nullable
    Path var;

    @Option(
            names = "--restored",
            description =
                    "For the first start on a restored database: hold all that was unfinished, and repeat nothing.")
    boolean restored;

    @Mixin
    HomeOption homeOption;

    @Override
    public void run() {
        Home home = homeOption.open();
        Server server = Server.start(
                home, var != null ? new VarFolder(var) : VarFolder.in(home.folder()), address, port, restored);
        HomeCheck.of(home).problems().forEach(problem -> Terminal.warn(problem.toString()));
        HomeWarnings.of(home).forEach(Terminal::warn);
        Terminal.say("rapgen serves " + home.folder() + " at " + server.url());
        Terminal.say("To sign in without a password: " + Shell.program() + " users link" + homeOption.asGiven());
        if (!address.isLoopbackAddress() && home.settings().tls() == null) {
            Terminal.warn(
                    "passwords and reports cross the network unencrypted. Set \"tls\" in rapgen.yaml, or put a TLS proxy in front.");
        }
        server.awaitStop();
    }
}

package rapgen.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import rapgen.config.home.VarFolder;
import rapgen.ops.client.ServerClient;
import rapgen.ops.server.Server;
import rapgen.problem.RunFailure;
import tools.jackson.databind.JsonNode;

/** How a command finds its server and signs in, and whether it answers in JSON. */
final class ClientOptions {
    @Mixin
    HomeOption home;

    @Option(
            names = "--var",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The server's var folder, which has its address and token. By default the home's.")
    @Nullable
    Path var;

    @Option(
            names = "--server",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description = "The server's address. Also RAPGEN_SERVER.")
    @Nullable
    String server;

    @Option(names = "--token", scope = ScopeType.INHERIT, description = "The token to sign in with. Also RAPGEN_TOKEN.")
    @Nullable
    String token;

    @Option(
            names = "--certificate",
            paramLabel = "PEM",
            scope = ScopeType.INHERIT,
            description = "The certificate of an HTTPS server that Java does not trust by itself.")
    @Nullable
    Path certificate;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the server's answer as JSON.")
    boolean json;

    /** For the server that runs on a var folder, whatever the environment names. */
    static ClientOptions of(VarFolder folder) {
        ClientOptions options = new ClientOptions();
        options.var = folder.path();
        options.server = read(folder.serverUrl()).orElse(null);
        options.token = read(folder.adminToken()).orElse(null);
        return options;
    }

    ServerClient connect() {
        VarFolder folder = var != null ? new VarFolder(var) : VarFolder.in(home.folder());
        String url = first(server, "RAPGEN_SERVER", folder.serverUrl()).orElse("http://127.0.0.1:" + Server.USUAL_PORT);
        return new ServerClient(
                url,
                first(token, "RAPGEN_TOKEN", folder.adminToken())
                        .orElseThrow(
                                () -> new RunFailure(
                                        "no server has run on " + folder.path()
                                                + ", so there is no token. Start one with \"rapgen serve\"; or name its home with --home, or give --server and --token.")),
                certificate != null ? certificate : isOwn(url, folder) ? folder.certificate() : null);
    }

    /** Prints an answer as JSON if that was asked for, else in the given way. */
    void print(JsonNode answer, Consumer<JsonNode> forPeople) {
        if (json) {
            Terminal.OUT.println(answer.toPrettyString());
        } else {
            forPeople.accept(answer);
        }
    }

    private static boolean isOwn(String url, VarFolder folder) {
        return Files.exists(folder.certificate())
                && read(folder.serverUrl()).filter(url::equals).isPresent();
    }

    private static Optional<String> first(@Nullable String flag, String variable, Path file) {
        return Optional.ofNullable(flag)
                .or(() -> Optional.ofNullable(System.getenv(variable)))
                .or(() -> read(file));
    }

    private static Optional<String> read(Path file) {
        try {
            return Optional.of(Files.readString(file).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + file, e);
        }
    }
}

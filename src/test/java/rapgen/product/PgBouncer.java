package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real PgBouncer on loopback, before one database. */
final class PgBouncer implements AutoCloseable {
    private final Process process;
    private final int port;

    /** {@code settings} are lines of its file. */
    PgBouncer(String databaseUrl, Path folder, String settings) throws IOException {
        Path program = DebianPackages.program("pgbouncer", "pgbouncer");
        URI database = URI.create(databaseUrl.substring("jdbc:".length()));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        // It will not run as root.
        String user = System.getProperty("user.name").equals("root") ? "user = nobody" : "";
        Path file = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                pooled = host=127.0.0.1 port=%d dbname=%s user=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                %s
                %s
                """.formatted(
                        database.getPort(), database.getPath().substring(1), port, user, settings));
        Path log = folder.resolve("pgbouncer.log");
        process = new ProcessBuilder(program.toString(), file.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        RunningServer.soon()
                .until(() -> !process.isAlive() || Files.readString(log).contains("process up"));
        assertThat(process.isAlive())
                .as("PgBouncer started: %s", Files.readString(log))
                .isTrue();
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/pooled";
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

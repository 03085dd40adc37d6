package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** A real MariaDB on loopback. It asks for no password and, as a new one does, knows no zone by its name. */
final class MariaDb implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("rapgen-mariadb");
    private final Process process;
    private final int port;

    MariaDb() throws IOException {
        Path server = DebianPackages.program("mariadbd", "mariadb-server-core");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path log = folder.resolve("log");
        process = new ProcessBuilder(
                        server.toString(),
                        "--no-defaults",
                        "--user=" + System.getProperty("user.name"),
                        "--datadir="
                                + Files.createDirectories(folder.resolve("data/shop"))
                                        .getParent(),
                        "--socket=" + folder.resolve("socket"),
                        "--bind-address=127.0.0.1",
                        "--port=" + port,
                        "--skip-grant-tables",
                        "--default-time-zone=-05:00",
                        "--character-set-server=utf8mb4",
                        "--innodb-log-file-size=4M")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        RunningServer.soon()
                .until(() -> !process.isAlive() || Files.readString(log).contains("ready for connections"));
        assertThat(process.isAlive())
                .as("MariaDB started: %s", Files.readString(log))
                .isTrue();
    }

    /** Of the database shop, for the scheme mariadb or mysql. The server's zone is five hours behind UTC. */
    String url(String scheme) {
        return "jdbc:" + scheme + "://127.0.0.1:" + port + "/shop";
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        FileSystemUtils.deleteRecursively(folder);
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** A real OpenSSH server on loopback, with three host keys. It serves SFTP, and nothing else, to keys that a test has made. */
final class OpenSsh implements AutoCloseable {
    /** As root, sshd wants a system account and a folder in /run. In a user namespace it runs as nobody. */
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    static final String USER = ROOT ? "nobody" : System.getProperty("user.name");

    private final Path folder = Files.createTempDirectory("rapgen-sshd");
    private final Path authorized = Files.createFile(folder.resolve("authorized"));

    /** Where the user starts. */
    final Path start = Files.createDirectory(folder.resolve("start"));

    final int port;
    private final Process process;

    OpenSsh() throws IOException {
        Path server = DebianPackages.program("sshd", "openssh-server");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path config = Files.writeString(folder.resolve("config"), """
            ListenAddress 127.0.0.1:%d
            HostKey %s
            HostKey %s
            HostKey %s
            AuthorizedKeysFile %s
            AuthenticationMethods publickey
            StrictModes no
            PidFile none
            DisableForwarding yes
            Subsystem sftp internal-sftp
            ForceCommand internal-sftp -d %s
            """.formatted(
                        port,
                        key("host-ed25519", "-t", "ed25519"),
                        key("host-ecdsa", "-t", "ecdsa"),
                        key("host-rsa", "-t", "rsa", "-b", "2048"),
                        authorized,
                        start));
        List<String> command = new ArrayList<>(ROOT ? List.of("unshare", "--user") : List.of());
        command.addAll(List.of(server.toString(), "-D", "-e", "-f", config.toString()));
        Path log = folder.resolve("log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        RunningServer.soon()
                .until(() -> !process.isAlive() || Files.readString(log).contains("Server listening"));
        assertThat(process.isAlive())
                .as("sshd started: %s", Files.readString(log))
                .isTrue();
    }

    /** A new private key, which the server does not know. */
    Path key(String name, String... options) {
        List<String> arguments = new ArrayList<>(
                List.of("-q", "-N", "", "-f", folder.resolve(name).toString()));
        arguments.addAll(List.of(options));
        keygen(arguments);
        return folder.resolve(name);
    }

    Path authorizedKey(String name, String... options) throws IOException {
        Path key = key(name, options);
        Files.writeString(authorized, publicKey(name) + "\n", StandardOpenOption.APPEND);
        return key;
    }

    String publicKey(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".pub")).strip();
    }

    String fingerprint(String name) {
        return keygen(List.of("-l", "-f", folder.resolve(name + ".pub").toString()))
                .split(" ")[1];
    }

    private static String keygen(List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, DebianPackages.program("ssh-keygen", "openssh-client").toString());
        return Program.run(new ProcessBuilder(command), "").ok();
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        FileSystemUtils.deleteRecursively(folder);
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.cert.CertificateFactory;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import rapgen.disk.Disk;

/** CUPS's own IPP printer, on loopback. It will not start without a message bus, so it gets an empty one of its own. */
final class IppEvePrinter implements AutoCloseable {
    final int port;
    private final Path folder;
    private final Process bus;
    private final Process printer;

    IppEvePrinter(Path folder) throws IOException {
        this.folder = folder;
        Path program = DebianPackages.program("ippeveprinter", "cups-ipp-utils");
        Path settings = Files.writeString(Files.createDirectories(folder).resolve("bus.conf"), """
            <busconfig>
              <listen>unix:tmpdir=/tmp</listen>
              <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/></policy>
            </busconfig>""");
        bus = new ProcessBuilder(
                        DebianPackages.program("dbus-daemon", "dbus-daemon").toString(),
                        "--config-file=" + settings,
                        "--nofork",
                        "--print-address")
                .redirectError(folder.resolve("bus.log").toFile())
                .start();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path engine = Files.writeString(folder.resolve("engine"), """
            #!/bin/sh
            cd "$(dirname "$0")"
            if [ -e empty ]; then
              echo 'STATE: +media-needed' >&2
              while [ -e empty ]; do sleep 0.1; done
              echo 'STATE: -media-needed' >&2
            fi
            if [ -e broken ]; then echo 'ERROR: The fuser is cold.' >&2; exit 1; fi
            """);
        Files.setPosixFilePermissions(engine, PosixFilePermissions.fromString("rwx------"));
        // With a command to run, it does not pretend that a job takes ten seconds.
        ProcessBuilder builder = new ProcessBuilder(
                program.toString(),
                "-r",
                "off",
                "-n",
                "localhost",
                "-p",
                Integer.toString(port),
                "-k",
                "-c",
                engine.toString(),
                "-d",
                Files.createDirectories(folder.resolve("jobs")).toString(),
                "-K",
                Files.createDirectories(folder.resolve("keys")).toString(),
                "-f",
                "application/pdf",
                "Test");
        builder.environment().put("DBUS_SYSTEM_BUS_ADDRESS", bus.inputReader().readLine());
        printer = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("printer.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        RunningServer.soon().ignoreExceptionsInstanceOf(IOException.class).until(() -> !printer.isAlive() || answers());
        assertThat(printer.isAlive())
                .as(Files.readString(folder.resolve("printer.log")))
                .isTrue();
    }

    /** The documents that it has been given for a spool file. It names each by its own job's id and the job's name. */
    List<Path> documents(long spoolId) throws IOException {
        return Disk.list(folder.resolve("jobs")).stream()
                .filter(file -> file.getFileName().toString().matches("\\d+-" + spoolId + "_.*\\.pdf"))
                .toList();
    }

    /** While this file exists, it is out of paper. */
    Path empty() {
        return folder.resolve("empty");
    }

    /** While this file exists, it aborts each job that it has taken. */
    Path broken() {
        return folder.resolve("broken");
    }

    /** It makes its certificate when it is first asked for TLS. */
    String fingerprint() throws Exception {
        try (InputStream in = Files.newInputStream(folder.resolve("keys/localhost.crt"))) {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(CertificateFactory.getInstance("X.509")
                                    .generateCertificate(in)
                                    .getEncoded()));
        }
    }

    private boolean answers() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        }
    }

    @Override
    public void close() {
        Stream.of(printer, bus)
                .forEach(process -> process.destroyForcibly().onExit().join());
    }
}

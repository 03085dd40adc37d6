package rapgen.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import rapgen.disk.Disk;

/** An archive of the classes that a server loads, made once for each build. The many processes of the tests start faster with it. */
final class SharedClasses {

    static final Path ARCHIVE = make();

    private SharedClasses() {}

    private static Path make() {
        Path folder = Program.CHECKOUT.resolve("src/test/target/shared-classes");
        Path archive = folder.resolve(Program.JAR.toFile().lastModified() + ".jsa");
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(archive)) {
                for (Path old : Disk.list(folder).stream()
                        .filter(path -> !path.endsWith("lock"))
                        .toList()) {
                    FileSystemUtils.deleteRecursively(old);
                }
                Homes home = Homes.usual(folder.resolve("home"), 1);
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                try (RunningServer server = RunningServer.by(
                        home,
                        List.of(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-XX:ArchiveClassesAtExit=" + archive,
                                "-jar",
                                Program.JAR.toString(),
                                "serve",
                                "--port",
                                "0",
                                "--home",
                                home.folder().toString()))) {
                    server.output(server.queue(Homes.TINY), "text");
                    server.stop();
                }
            }
            return archive;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

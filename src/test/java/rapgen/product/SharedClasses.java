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

/**
 * An archive of the classes that a server loads, made once for each build. The many processes of the tests
 * start faster with it.
 */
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
                Path classes = rehearse(folder);
                Program.run(
                                new ProcessBuilder(Program.withoutArchive(List.of(
                                        "-Xshare:dump",
                                        "-XX:SharedClassListFile=" + classes,
                                        "-XX:SharedArchiveFile=" + archive))),
                                "")
                        .ok();
            }
            return archive;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives a file that lists what a server has loaded for a job and a page. The commands load little else. */
    private static Path rehearse(Path folder) throws IOException {
        Homes home = Homes.usual(folder.resolve("home"), 1);
        Path classes = folder.resolve("classes");
        try (RunningServer server = RunningServer.by(
                home,
                Program.withoutArchive(
                        List.of("-XX:DumpLoadedClassList=" + classes),
                        "serve",
                        "--port",
                        0,
                        "--home",
                        home.folder()))) {
            server.output(server.queue(Homes.TINY), "pdf");
            server.get("/");
            server.stop();
        }
        if (!Coverage.javaOptions().isEmpty()) {
            // Java 17 crashes when an agent meets a class that it has archived for one of these lines.
            Files.write(
                    classes,
                    Files.readAllLines(classes).stream()
                            .filter(line -> !line.startsWith("@lambda-form-invoker"))
                            .toList());
        }
        return classes;
    }
}

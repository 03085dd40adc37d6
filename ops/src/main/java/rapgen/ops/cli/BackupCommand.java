package rapgen.ops.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import java.util.zip.ZipFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rapgen.disk.Disk;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** {@code rapgen backup}. */
@Command(
        description =
                "Copy a running server's database, spool and definitions into a zip file. To restore, unpack it as a home.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The zip file to write.")
    Path file;

    @Mixin
    ClientOptions client;

    @Override
    public Integer call() {
        if (Files.isDirectory(file)) {
            throw new WrongCall(file + " is a folder. Name the zip file to write.");
        }
        try (InputStream content = client.connect().open("GET", "/api/backup")) {
            // A temporary file is readable by its owner alone, as a backup should be.
            Path part =
                    Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), ".backup", ".part");
            part.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(part)) {
                content.transferTo(out);
            }
            int entries;
            try (ZipFile whole = new ZipFile(part.toFile())) {
                entries = whole.size();
            }
            Disk.force(part);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            Terminal.say("Wrote " + file + ", with " + Wording.count(entries, "file") + ".");
            return 0;
        } catch (IOException e) {
            throw RunFailure.of("no backup was written to " + file, e);
        }
    }
}

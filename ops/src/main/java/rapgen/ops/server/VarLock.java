package rapgen.ops.server;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import rapgen.config.home.VarFolder;
import rapgen.problem.RunFailure;

/** A hold on the var folder: alone for a server on H2, and shared among the nodes of a cluster. */
public final class VarLock implements Closeable {

    private final FileChannel channel;

    private VarLock(FileChannel channel) {
        this.channel = channel;
    }

    public static VarLock on(VarFolder var, boolean shared) throws IOException {
        if (!Files.exists(var.path())
                && var.path().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // It holds the reports' output and the database.
            Files.createDirectories(requireNonNull(var.path().getParent()));
            Files.createDirectories(
                    var.path(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Files.createDirectories(var.path());
        FileChannel channel = FileChannel.open(
                var.lock(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
            channel.close();
            String where = Files.exists(var.serverUrl())
                    ? " at " + Files.readString(var.serverUrl()).strip()
                    : "";
            throw new RunFailure("another rapgen server is already running on " + var.path() + where
                    + ". Stop it first, or give this one its own folder with --var.");
        }
        return new VarLock(channel);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

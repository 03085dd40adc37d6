package rapgen.designer.drafts;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Files that are replaced together. All are written before the first is renamed, and a failure undoes the renames. */
final class Replacements implements AutoCloseable {
    private final List<Staged> staged = new ArrayList<>();
    private final List<Path> hidden = new ArrayList<>();

    /** {@code old} is a copy of the file, and null if it is new. */
    private record Staged(Path file, Path fresh, @Nullable Path old) {}

    /** The file keeps its permissions. */
    void add(Path file, byte[] bytes) throws IOException {
        stage(file, bytes, Files.exists(file) && isPosix(file) ? Files.getPosixFilePermissions(file) : null);
    }

    /** Only its owner can read the file, from its first byte on. */
    void addPrivate(Path file, byte[] bytes) throws IOException {
        stage(file, bytes, isPosix(file) ? PosixFilePermissions.fromString("rw-------") : null);
    }

    void commit() throws IOException {
        for (int done = 0; done < staged.size(); done++) {
            try {
                Files.move(staged.get(done).fresh(), staged.get(done).file(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                undo(staged.subList(0, done));
                throw e;
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Path path : hidden) {
            Files.deleteIfExists(path);
        }
    }

    private void stage(Path file, byte[] bytes, @Nullable Set<PosixFilePermission> permissions) throws IOException {
        staged.add(new Staged(
                file,
                writeBeside(file, bytes, permissions),
                Files.isRegularFile(file) ? writeBeside(file, Files.readAllBytes(file), permissions) : null));
    }

    private Path writeBeside(Path file, byte[] bytes, @Nullable Set<PosixFilePermission> permissions)
            throws IOException {
        Path path = file.resolveSibling("." + UUID.randomUUID());
        Files.createDirectories(requireNonNull(file.getParent()));
        hidden.add(path);
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (FileChannel out = permissions == null
                ? FileChannel.open(path, options)
                : FileChannel.open(path, options, PosixFilePermissions.asFileAttribute(permissions))) {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                out.write(rest);
            }
            out.force(true);
        }
        // Again, since the umask took some away.
        return permissions == null ? path : Files.setPosixFilePermissions(path, permissions);
    }

    private static void undo(List<Staged> renamed) throws IOException {
        for (Staged each : renamed) {
            if (each.old() == null) {
                Files.delete(each.file());
            } else {
                Files.move(each.old(), each.file(), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}

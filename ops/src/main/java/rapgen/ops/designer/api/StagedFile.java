package rapgen.ops.designer.api;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Clock;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import rapgen.config.unit.UnitFile;
import rapgen.problem.Conflict;

/** A data file on its way in. It lies beside its place under a name that no pattern matches, and takes that place whole. */
final class StagedFile implements Closeable {
    private final UnitFile name;
    private final Path path;
    private final Path target;

    StagedFile(UnitFile wanted, Path target, Clock clock) throws IOException {
        // Its ending is kept, since that may say what kind of file it is.
        String hidden = UploadInPieces.UNFINISHED
                + UUID.randomUUID()
                + wanted.name().replaceFirst("^.*?(\\.[A-Za-z0-9]{1,8})?$", "$1");
        this.name = new UnitFile(wanted.unit(), hidden);
        this.path = target.resolveSibling(hidden);
        this.target = target;
        UploadInPieces.dropAbandoned(Files.createDirectories(requireNonNull(target.getParent())), clock);
    }

    UnitFile name() {
        return name;
    }

    /** Writes the request's body to disk, and gives its size. */
    long receive(HttpServletRequest request) throws IOException {
        UploadInPieces.requireRawBody(request);
        long size = 0;
        requireRoomFor(request.getContentLengthLong());
        byte[] piece = new byte[64 << 10];
        try (FileOutputStream out = new FileOutputStream(path.toFile())) {
            InputStream in = request.getInputStream();
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                size += count;
                requireRoomFor(size);
                out.write(piece, 0, count);
            }
            out.getFD().sync();
        }
        return size;
    }

    private static void requireRoomFor(long size) {
        if (size > UploadRoutes.LARGEST) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "an upload may have 1 GB. Copy a larger file into the unit's folder.");
        }
    }

    void putInPlace(boolean replacing) throws IOException {
        if (!replacing) {
            try {
                Files.move(path, target);
            } catch (FileAlreadyExistsException e) {
                throw new Conflict("someone else has just added " + target.getFileName() + ". Send yours again.");
            }
            return;
        }
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        }
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}

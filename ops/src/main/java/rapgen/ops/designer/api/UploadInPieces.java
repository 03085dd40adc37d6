package rapgen.ops.designer.api;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rapgen.ops.signin.Caller;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/**
 * A file that comes in pieces that each fit a request. It appears whole, and replaces nothing.
 *
 * @param tooLarge the message for one of more than {@code largest} bytes
 * @param check is given the whole file before it appears, and throws {@link WrongCall} to refuse it
 */
record UploadInPieces(Path target, long largest, String tooLarge, Consumer<Path> check, Clock clock) {
    private static final int LARGEST_PIECE = 3 << 20;
    static final String UNFINISHED = ".upload-";
    private static final Duration ABANDONED_AFTER = Duration.ofHours(6);

    /** The id is to be sent with the next piece. */
    record Received(String file, String id, long bytes) {}

    /**
     * @param name what the answer calls the file
     * @param path what messages and the audit trail call it
     * @param id null for the first piece
     */
    Received take(
            String name, String path, @Nullable UUID id, boolean more, HttpServletRequest request, Caller caller) {
        try {
            Received received = receive(name, id, more, request);
            if (!more) {
                caller.did("uploaded " + path + " (" + received.bytes() + " bytes)");
            }
            return received;
        } catch (FileAlreadyExistsException e) {
            throw new Conflict("there is already a file " + path
                    + ". Choose it from those that are there, or give yours another name.");
        } catch (IOException e) {
            throw RunFailure.of("cannot write " + path, e);
        }
    }

    private Received receive(String name, @Nullable UUID id, boolean more, HttpServletRequest request)
            throws IOException {
        requireRawBody(request);
        UUID own = id == null ? UUID.randomUUID() : id;
        Path unfinished = target.resolveSibling(UNFINISHED + own);
        try {
            if (Files.exists(target)) {
                throw new FileAlreadyExistsException(name);
            }
            if (id == null) {
                dropAbandoned(Files.createDirectories(requireNonNull(target.getParent())), clock);
                Files.createFile(unfinished);
            }
            long bytes = append(unfinished, request.getInputStream().readNBytes(LARGEST_PIECE + 1));
            if (!more) {
                check.accept(unfinished);
                Files.move(unfinished, target);
            }
            return new Received(name, own.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new NotFound("that upload is not under way. Start it again.");
        } catch (IOException | WrongCall e) {
            Files.deleteIfExists(unfinished);
            throw e;
        }
    }

    static void requireRawBody(HttpServletRequest request) {
        if (String.valueOf(request.getContentType()).matches("(?i).*(form-data|form-urlencoded).*")) {
            throw new WrongCall("send the file itself as the body, with the type application/octet-stream.");
        }
    }

    private long append(Path unfinished, byte[] piece) throws IOException {
        long bytes = Files.size(unfinished) + piece.length;
        if (piece.length > LARGEST_PIECE || bytes > largest) {
            throw new WrongCall(tooLarge);
        }
        Files.write(unfinished, piece, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        return bytes;
    }

    static void dropAbandoned(Path folder, Clock clock) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, UNFINISHED + "*")) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file)
                        .toInstant()
                        .plus(ABANDONED_AFTER)
                        .isBefore(clock.instant())) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}

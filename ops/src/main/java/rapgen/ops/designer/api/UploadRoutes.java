package rapgen.ops.designer.api;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.unit.UnitFile;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Takes a data file into a logical unit, in pieces that each fit a request. It appears whole, and replaces nothing. */
@RestController
@Needs(Role.DESIGNER)
class UploadRoutes {

    private static final long LARGEST = 1L << 30;
    private static final int LARGEST_PIECE = 3 << 20;
    private static final String UNFINISHED = ".upload-";
    private static final Duration ABANDONED_AFTER = Duration.ofHours(6);

    /** No folders, and no definitions, since a unit may be the home itself. */
    private static final Pattern NAME =
            Pattern.compile("(?i)(?!.*\\.ya?ml$)[^./\\\\:{}\\p{Cc}][^/\\\\:{}\\p{Cc}]{0,119}(?<![. ])");

    private final Home home;
    private final Clock clock;

    /** The id is to be sent with the next piece. */
    record Received(String file, String id, long bytes) {}

    UploadRoutes(Home home, Clock clock) {
        this.home = home;
        this.clock = clock;
    }

    @Operation(
            summary =
                    "Upload a data file as the body, to a name such as 0/sales.csv. With \"more\", a further piece follows under the answer's id.")
    @PostMapping("/api/design/uploads")
    Received upload(
            @RequestParam String file,
            @RequestParam(required = false) @Nullable UUID id,
            @RequestParam(defaultValue = "false") boolean more,
            HttpServletRequest request,
            Caller caller) {
        UnitFile name = UnitFile.parse(file);
        if (!NAME.matcher(name.name()).matches()) {
            throw new WrongCall(
                    Wording.quote(name.name())
                            + " cannot be the name of an upload. It has up to 120 characters, none of / \\ : { }, no point at either end, and is no YAML file.");
        }
        if (String.valueOf(request.getContentType()).contains("form")) {
            throw new WrongCall("send the file itself as the body, with the type application/octet-stream.");
        }
        Path target = home.settings().units().locate(name);
        UUID own = id == null ? UUID.randomUUID() : id;
        Path unfinished = target.resolveSibling(UNFINISHED + own);
        try {
            try {
                if (Files.exists(target)) {
                    throw new FileAlreadyExistsException(file);
                }
                if (id == null) {
                    dropAbandoned(Files.createDirectories(requireNonNull(target.getParent())));
                    Files.createFile(unfinished);
                }
                long bytes = append(unfinished, request.getInputStream());
                if (!more) {
                    Files.move(unfinished, target);
                    caller.did("uploaded " + name + " (" + bytes + " bytes)");
                }
                return new Received(name.toString(), own.toString(), bytes);
            } catch (IOException | WrongCall e) {
                Files.deleteIfExists(unfinished);
                throw e;
            }
        } catch (FileAlreadyExistsException e) {
            throw new Conflict("there is already a data file " + name
                    + ". Choose it from those that are there, or give yours another name.");
        } catch (NoSuchFileException e) {
            throw new NotFound("that upload is not under way. Start it again.");
        } catch (IOException e) {
            throw RunFailure.of("cannot write " + name, e);
        }
    }

    private static long append(Path unfinished, InputStream body) throws IOException {
        byte[] piece = body.readNBytes(LARGEST_PIECE + 1);
        long bytes = Files.size(unfinished) + piece.length;
        if (piece.length > LARGEST_PIECE || bytes > LARGEST) {
            throw new WrongCall(
                    "an upload may have 1 GB, in pieces of 3 MB. Copy a larger file into the unit's folder.");
        }
        Files.write(unfinished, piece, StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        return bytes;
    }

    private void dropAbandoned(Path folder) throws IOException {
        try (java.nio.file.DirectoryStream<Path> files = Files.newDirectoryStream(folder, UNFINISHED + "*")) {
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

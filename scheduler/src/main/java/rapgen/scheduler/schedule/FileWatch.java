package rapgen.scheduler.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import rapgen.problem.RunFailure;

/**
 * Tells how long files have been unchanged. It goes by its own looks, because a copy can carry an old time of change
 * while it is still being written, and a share's clock can be wrong.
 */
final class FileWatch {
    /** No share's clock is taken to be further behind than this. */
    private static final Duration CLOCK_ERROR = Duration.ofHours(3);

    private static final Duration FORGOTTEN = Duration.ofDays(1);

    private final Clock clock;
    private final Map<Path, Seen> seen = new HashMap<>();
    private Instant tidiedAt = Instant.MIN;

    private record Seen(String state, Instant since, Instant lastLook) {}

    /** @param mark the same on every node, for as long as the file is */
    record Look(String mark, Instant modifiedAt, Duration quietFor) {}

    FileWatch(Clock clock) {
        this.clock = clock;
    }

    /** Nothing if the file has gone. */
    Optional<Look> look(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            Instant modified = file.lastModifiedTime().toInstant();
            // The time of the last change of any kind, which no program can set back.
            Optional<Instant> touched =
                    path.getFileSystem().supportedFileAttributeViews().contains("unix")
                            ? Optional.of(((FileTime) Files.getAttribute(path, "unix:ctime")).toInstant())
                            : Optional.empty();
            Duration quiet =
                    quietFor(path, file.size() + " " + modified + " " + touched + " " + file.fileKey(), touched);
            return Optional.of(new Look(file.size() + " " + modified.toEpochMilli(), modified, quiet));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw RunFailure.of("cannot look at " + path, e);
        }
    }

    /** NFS answers from a cache for up to a minute, unless the file is opened. So a look that decides is made this way. */
    Optional<Look> lookAfresh(Path path) {
        try {
            if (Files.isRegularFile(path)) {
                Files.newInputStream(path).close();
            }
        } catch (IOException e) {
            // The job will say why it cannot be read.
        }
        return look(path);
    }

    private synchronized Duration quietFor(Path path, String state, Optional<Instant> touched) {
        Instant now = clock.instant();
        if (tidiedAt.isBefore(now.minus(FORGOTTEN))) {
            seen.values().removeIf(old -> old.lastLook().isBefore(now.minus(FORGOTTEN)));
            tidiedAt = now;
        }
        Seen before = seen.get(path);
        Instant since = before == null
                ? touched.map(time -> time.plus(CLOCK_ERROR))
                        .filter(now::isAfter)
                        .orElse(now)
                : before.state().equals(state) ? before.since() : now;
        seen.put(path, new Seen(state, since, now));
        return Duration.between(since, now);
    }
}

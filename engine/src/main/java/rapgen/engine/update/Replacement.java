package rapgen.engine.update;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.disk.Disk;
import rapgen.engine.datafile.DataFile;
import rapgen.problem.PassingFailure;

/**
 * A changed copy that is to take a data file's place. It lies beside the file, so one rename does it; and since the
 * rename removes the copy, a later attempt can see whether it has been done.
 */
public record Replacement(DataFile original, Path copy) {
    /** Where the copy for a run with the given unique name goes. A link is followed, so that it stays a link. */
    public static Replacement of(DataFile original, String run) throws IOException {
        Path real = original.path().toRealPath();
        return new Replacement(original, real.resolveSibling("." + real.getFileName() + "." + run + ".new"));
    }

    /** Removes the unfinished copies of attempts whose run's name differs only in a lower number after its last dot. */
    public void deleteThoseOfEarlierAttempts() throws IOException {
        Matcher name = Pattern.compile("(.*\\.)([0-9]{1,9})\\.new")
                .matcher(copy.getFileName().toString());
        for (int attempt = name.matches() ? Integer.parseInt(name.group(2)) - 1 : 0; attempt > 0; attempt--) {
            Files.deleteIfExists(copy.resolveSibling(name.group(1) + attempt + ".new"));
        }
    }

    public boolean isPending() {
        return Files.exists(copy);
    }

    /** Replaces the file, unless that is done. It fails if another job or program has changed the file meanwhile. */
    public void carryOut() throws IOException {
        if (!isPending()) {
            return;
        }
        Path real = original.path().toRealPath();
        // A file lock keeps other processes out, but not other threads.
        synchronized (Replacement.class) {
            try (RandomAccessFile file = new RandomAccessFile(real.toFile(), "rw");
                    FileLock lock = file.getChannel().lock()) {
                if (!lock.isValid() || !original.isUnchanged()) {
                    throw new PassingFailure(
                            original.name()
                                    + " was changed by something else while the report ran, so the report changed nothing. Run it again.");
                }
                Files.move(copy, real, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Disk.forceFolderOf(real);
    }
}

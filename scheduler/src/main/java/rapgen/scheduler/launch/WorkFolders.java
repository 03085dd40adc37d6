package rapgen.scheduler.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.scheduler.queue.Job;

/**
 * Each attempt works under a name of its own, and takes over the folder of the one before by renaming it. A node that
 * was frozen and wakes can therefore no longer reach the files of the attempt that has taken its place.
 */
public record WorkFolders(Path root) {

    private static final int RUN_KEY = 36;

    /** Names the latest attempt's folder, spool file and changed copy. */
    static String key(Job job) {
        return key(job, job.execution().attempts());
    }

    static String key(Job job, int attempt) {
        return job.runKey() + "." + attempt;
    }

    /** The run key of the job that a folder belongs to. */
    public static String runKeyOf(Path folder) {
        String name = folder.getFileName().toString();
        return name.substring(0, Math.min(RUN_KEY, name.length()));
    }

    /** The folders that the attempts up to this one have left, latest first. */
    List<Path> left(Job job) {
        return IntStream.iterate(job.execution().attempts(), attempt -> attempt > 0, attempt -> attempt - 1)
                .mapToObj(attempt -> root.resolve(key(job, attempt)))
                .filter(Files::isDirectory)
                .toList();
    }

    Path takeOver(Job job) throws IOException {
        Path own = root.resolve(key(job));
        for (List<Path> left = left(job); !left.isEmpty() && !left.contains(own); left = left(job)) {
            try {
                Files.move(left.get(0), own, StandardCopyOption.ATOMIC_MOVE);
            } catch (NoSuchFileException e) {
                // An attempt between the two has only now renamed it.
            }
        }
        return own;
    }
}

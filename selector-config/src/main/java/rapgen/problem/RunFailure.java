package rapgen.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A sound call that could not be carried out: bad or missing data, a full disk, no server. Exit status 1. */
public class RunFailure extends RuntimeException {
    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** Says what was being done, and the operating system's reason in plain words. */
    public static RunFailure of(String what, IOException cause) {
        String message = what + ": " + reason(cause);
        boolean passing = reason(cause)
                .matches("(?is).*(no such file|no space|not enough space|quota|input/output error|stale (nfs )?file"
                        + "|host is down|timed out|too many open files|used by another process).*");
        return passing ? new PassingFailure(message, cause) : new RunFailure(message, cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}

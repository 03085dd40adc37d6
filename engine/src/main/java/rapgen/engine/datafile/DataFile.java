package rapgen.engine.datafile;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import rapgen.engine.archive.ZipArchive;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;

/**
 * A data file as it was when the run first looked at it.
 *
 * @param name as messages call it: {@code 9/orders.csv}
 * @param fingerprint its size, time of change and identity
 */
public record DataFile(String name, Path path, String fingerprint) {
    public static DataFile at(String name, Path path) {
        try {
            if (!Files.isRegularFile(path)) {
                throw Files.exists(path)
                        ? new RunFailure("data file " + name + " is not a plain file: " + path + ".")
                        : new PassingFailure("data file " + name + " is missing: there is no " + path + ".");
            }
            return new DataFile(name, path, fingerprintOf(path));
        } catch (IOException e) {
            throw RunFailure.of("cannot read " + name, e);
        }
    }

    private static String fingerprintOf(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        return attributes.size() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " "
                + attributes.fileKey();
    }

    public long size() {
        return Long.parseLong(fingerprint.split(" ", 3)[0]);
    }

    public Instant modifiedAt() {
        return Instant.EPOCH.plusNanos(Long.parseLong(fingerprint.split(" ", 3)[1]));
    }

    public boolean isUnchanged() {
        try {
            return fingerprintOf(path).equals(fingerprint);
        } catch (IOException e) {
            return false;
        }
    }

    public void requireUnchanged() {
        if (!isUnchanged()) {
            throw new PassingFailure(
                    name + " changed while it was being read. Run the report again when the file is complete.");
        }
    }

    /** Whether {@link #open} may give other bytes than the file has. */
    public boolean isCompressed() {
        return endsWith(".gz") || endsWith(".zip");
    }

    private boolean endsWith(String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** The file's bytes; unpacked if its name ends in .gz, or in .zip and it is an archive of one file. */
    public InputStream open() throws IOException {
        InputStream only = endsWith(".zip") ? ZipArchive.openOnlyFile(name, path) : null;
        if (only != null) {
            return only;
        }
        // Not a channel: an interrupt would close that, and this leaves no direct buffer with the thread.
        InputStream in = new FileInputStream(path.toFile());
        try {
            return endsWith(".gz") ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public static RunFailure unreadable(String name, IOException cause) {
        String packing = name + " is cut short, or is not a gzip file or sound zip archive. Make it again.";
        if (cause instanceof EOFException) {
            return new PassingFailure(packing, cause);
        }
        return cause instanceof ZipException
                ? new RunFailure(packing, cause)
                : RunFailure.of("cannot read " + name, cause);
    }
}

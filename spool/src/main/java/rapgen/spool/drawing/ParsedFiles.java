package rapgen.spool.drawing;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import rapgen.config.style.StyleFile;
import rapgen.problem.RunFailure;

/** Styles' files of one kind. Each is parsed once, since a burst makes thousands of documents from the same few. */
public final class ParsedFiles<T> {
    private final String kind;
    private final int mostMegabytes;
    private final Parser<T> parser;
    private final Map<Version, SoftReference<T>> parsed = new HashMap<>();

    /** Makes something of a file's bytes. */
    public interface Parser<T> {
        T parse(byte[] bytes) throws IOException;
    }

    /** Says why a file cannot be used, and what to do. */
    public static final class Unfit extends IOException {
        public Unfit(String message) {
            super(message);
        }
    }

    private record Version(Path path, long size, FileTime changed) {}

    public ParsedFiles(String kind, int mostMegabytes, Parser<T> parser) {
        this.kind = kind;
        this.mostMegabytes = mostMegabytes;
        this.parser = parser;
    }

    /** Throws a {@link RunFailure} with the cause if the file cannot be used. */
    public synchronized T get(StyleFile file) {
        String refusal = "the " + kind + " " + file.name() + " cannot be used: ";
        byte[] bytes;
        Version version;
        try {
            BasicFileAttributes facts = Files.readAttributes(file.path(), BasicFileAttributes.class);
            version = new Version(file.path(), facts.size(), facts.lastModifiedTime());
            SoftReference<T> kept = parsed.get(version);
            T known = kept == null ? null : kept.get();
            if (known != null) {
                return known;
            }
            if (facts.size() > (long) mostMegabytes << 20) {
                throw new RunFailure(refusal + "it is larger than " + mostMegabytes + " MB. Use a smaller one.");
            }
            bytes = Files.readAllBytes(file.path());
        } catch (IOException e) {
            throw new RunFailure(refusal + RunFailure.reason(e) + ".", e);
        }
        try {
            T fresh = parser.parse(bytes);
            parsed.values().removeIf(each -> each.get() == null);
            parsed.put(version, new SoftReference<>(fresh));
            return fresh;
        } catch (Unfit e) {
            throw new RunFailure(refusal + e.getMessage(), e);
        } catch (IOException | RuntimeException e) {
            // The libraries throw all kinds of exception at a damaged file.
            throw new RunFailure(
                    refusal + "it is damaged (" + Objects.requireNonNullElse(e.getMessage(), "it ends too soon")
                            + "). Save it again.",
                    e);
        }
    }
}

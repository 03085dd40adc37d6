package rapgen.config.printer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Section;
import rapgen.problem.RunFailure;
import rapgen.text.Encodings;

/** A password or a private key. It is fetched at each use, so a new one needs no restart. */
public record Secret(Source source, String value) {
    /** The file of the settings' secrets. No printer may send it to a destination as its password. */
    public static final String SETTINGS_FILE = "secrets.yaml";

    private static final int LARGEST_FILE = 64 << 10;

    /** What {@code value} is. */
    public enum Source {
        ITSELF,
        FILE,
        VARIABLE
    }

    /** From the key with this name, or from the one that ends in -file or -env. */
    static @Nullable Secret read(Section section, String key) {
        List<Secret> given = Stream.of(
                        section.optional(key, entry -> new Secret(Source.ITSELF, entry.text())),
                        section.optional(
                                key + "-file",
                                entry -> new Secret(Source.FILE, entry.matching("\\P{Cc}+", "a file's path"))),
                        section.optional(
                                key + "-env",
                                entry -> new Secret(
                                        Source.VARIABLE,
                                        entry.matching("\\w+", "the name of an environment variable"))))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() > 1) {
            section.problems().add(section.place(), "the " + key + " is given in two ways. Keep one.");
        }
        return given.isEmpty() ? null : given.get(0);
    }

    /** A file's path counts from the home, and its last line end is no part of the secret. */
    public String reveal(Path home) throws IOException {
        return switch (source) {
            case ITSELF -> value;
            case VARIABLE ->
                Optional.ofNullable(System.getenv(value))
                        .orElseThrow(() -> new IOException("the server has no environment variable " + value));
            case FILE -> {
                try (InputStream in = Files.newInputStream(home.resolve(value))) {
                    Path stored = home.resolve(SETTINGS_FILE);
                    if (Files.exists(stored) && Files.isSameFile(stored, home.resolve(value))) {
                        throw new IOException("it holds the secrets of the settings. Name a file of the printer's own");
                    }
                    yield Encodings.decode(in.readNBytes(LARGEST_FILE)).replaceFirst("\\R\\z", "");
                } catch (IOException e) {
                    throw new IOException("cannot read " + value + ": " + RunFailure.reason(e), e);
                }
            }
        };
    }

    @Override
    public String toString() {
        return "a secret";
    }
}

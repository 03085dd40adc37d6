package rapgen.config.style;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** The folder of a home in which styles have their fonts, pictures and PDFs. No name leads out of it. */
public record StyleFolder(Path path) {
    private static final int DEEPEST = 3;

    /** The names of the files in it and in its folders, without the definitions. */
    public List<String> names() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try {
            Path real = path.toRealPath();
            try (Stream<Path> tree = Files.walk(real, DEEPEST)) {
                return tree.filter(Files::isRegularFile)
                        .map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
                        .filter(name -> !name.matches("(?is)(.*/)?\\..*|.*\\.ya?ml"))
                        .sorted()
                        .toList();
            }
        } catch (UncheckedIOException e) {
            throw RunFailure.of("cannot list " + path, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw RunFailure.of("cannot list " + path, e);
        }
    }

    /** Throws {@link IllegalArgumentException} with a message for users. */
    public StyleFile file(String name) {
        if (name.matches("(?s).*[\\\\:\\p{Cc}].*")
                || Arrays.stream(name.split("/", -1)).anyMatch(part -> part.isEmpty() || part.equals(".."))) {
            throw new IllegalArgumentException(
                    "a style's files lie in " + Styles.FOLDER + "/, so " + Wording.quote(name)
                            + " cannot be one. Copy it there, and name it as logo.png or fonts/text.ttf.");
        }
        Path file = path.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file " + Wording.quote(name) + " in " + Styles.FOLDER
                    + "/. Copy it there, or correct the name.");
        }
        try {
            Path real = file.toRealPath();
            if (!real.startsWith(path.toRealPath())) {
                throw new IllegalArgumentException(Wording.quote(name) + " is a link that leads out of " + Styles.FOLDER
                        + "/. Copy the file there instead.");
            }
            return new StyleFile(name, real);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    Wording.quote(name) + " cannot be read: " + RunFailure.reason(e) + ".", e);
        }
    }
}

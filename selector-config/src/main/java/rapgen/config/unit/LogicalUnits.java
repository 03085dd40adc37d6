package rapgen.config.unit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The folders of units 0 to 9. */
public record LogicalUnits(List<Path> folders) {
    public static final int COUNT = 10;
    private static final int MOST_MATCHES = 10_000;

    /** A file that is there. */
    public record Found(UnitFile name, Path path) {}

    /** The files that a name stands for, in the order of their names. */
    public List<Found> find(UnitFile file) {
        if (!file.isPattern()) {
            Path path = locate(file);
            return Files.isRegularFile(path) ? List.of(new Found(file, path)) : List.of();
        }
        Path folder = folders.get(file.unit()).toAbsolutePath().normalize();
        // With a letter for each *, which not every system takes in a path. No match can lead further out than that.
        locate(new UnitFile(file.unit(), file.name().replace('*', 'x')));
        try {
            return Wildcard.below(folder, file.name(), MOST_MATCHES).stream()
                    .map(path -> new Found(new UnitFile(file.unit(), within(folder, path)), path))
                    .sorted(Comparator.comparing(found -> found.name().name()))
                    .toList();
        } catch (IOException e) {
            throw RunFailure.of("cannot look for " + file, e);
        }
    }

    private static String within(Path folder, Path path) {
        return folder.relativize(path).toString().replace(java.io.File.separatorChar, '/');
    }

    /** The name of a file that lies in one of the units. */
    public Optional<UnitFile> nameOf(Path file) {
        Path path = file.toAbsolutePath().normalize();
        for (int unit = 0; unit < COUNT; unit++) {
            Path folder = folders.get(unit).toAbsolutePath().normalize();
            if (path.startsWith(folder) && !path.equals(folder)) {
                return Optional.of(new UnitFile(unit, within(folder, path)));
            }
        }
        return Optional.empty();
    }

    /** Where a file lies. A name that leaves its unit is refused. */
    public Path locate(UnitFile file) {
        Path folder = folders.get(file.unit()).toAbsolutePath().normalize();
        try {
            Path path = folder.resolve(file.name()).normalize();
            if (path.startsWith(folder) && !path.equals(folder)) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw new WrongCall(
                    Wording.quote(file.toString()) + " is not a file name on this system: " + e.getReason());
        }
        throw new WrongCall("the file name " + Wording.quote(file.toString()) + " leaves its logical unit.");
    }
}

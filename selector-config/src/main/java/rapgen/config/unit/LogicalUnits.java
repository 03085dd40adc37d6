package rapgen.config.unit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;

/** The folders of units 0 to 9. */
public record LogicalUnits(List<Path> folders) {
    public static final int COUNT = 10;

    /** The name of a file that lies in one of the units. */
    public Optional<UnitFile> nameOf(Path file) {
        Path path = file.toAbsolutePath().normalize();
        for (int unit = 0; unit < COUNT; unit++) {
            Path folder = folders.get(unit).toAbsolutePath().normalize();
            if (path.startsWith(folder) && !path.equals(folder)) {
                return Optional.of(new UnitFile(
                        unit, folder.relativize(path).toString().replace(java.io.File.separatorChar, '/')));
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

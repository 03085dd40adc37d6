package rapgen.config.unit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.OpenTo;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The folders of units 0 to 9. Every name of a data file becomes a path here, so this is where a unit is closed to a system.
 *
 * @param barred the server's own files and folders, which no system may read through a unit around them
 * @param users the systems that a file must be open to, every one of them; none for someone who has the home's own files
 */
public record LogicalUnits(List<Unit> units, List<Path> barred, List<Integer> users) {
    public static final int COUNT = 10;
    private static final int MOST_MATCHES = 10_000;

    public record Unit(Path folder, OpenTo openTo) {
        public Unit {
            folder = folder.toAbsolutePath().normalize();
        }
    }

    /** A file that is there. */
    public record Found(UnitFile name, Path path) {}

    /** With only what is open to a system too. */
    public LogicalUnits seenBy(int system) {
        List<Integer> more = new ArrayList<>(users);
        more.add(system);
        return new LogicalUnits(units, barred, List.copyOf(more));
    }

    /** Of all units, open or not. */
    public List<Path> folders() {
        return units.stream().map(Unit::folder).toList();
    }

    /** The numbers of the units that may be used. */
    public List<Integer> open() {
        return IntStream.range(0, COUNT)
                .filter(unit -> admits(openTo(unit)))
                .boxed()
                .toList();
    }

    /** Who may use the files that lie right in a unit's folder. */
    public OpenTo openTo(int unit) {
        return openTo(unit, units.get(unit).folder());
    }

    private OpenTo openTo(int unit, Path path) {
        Unit own = units.get(unit);
        boolean isBarred = barred.stream()
                .anyMatch(each -> path.startsWith(each) && !own.folder().startsWith(each));
        return isBarred ? OpenTo.NONE : own.openTo().and(openTo(path));
    }

    /**
     * Who may use a path, by the innermost unit in which it really lies. So neither a link nor another unit with the same or
     * an outer folder is a way into a closed one.
     */
    public OpenTo openTo(Path path) {
        if (units.stream().allMatch(unit -> unit.openTo().isOpenToAll())) {
            return OpenTo.ALL;
        }
        Path real = real(path);
        OpenTo innermost = OpenTo.ALL;
        int depth = -1;
        for (Unit unit : units) {
            Path folder = real(unit.folder());
            if (real.startsWith(folder) && folder.getNameCount() >= depth) {
                boolean alone = folder.getNameCount() > depth || innermost.isOpenToAll();
                innermost =
                        alone ? unit.openTo() : unit.openTo().isOpenToAll() ? innermost : innermost.or(unit.openTo());
                depth = folder.getNameCount();
            }
        }
        return innermost;
    }

    private static Path real(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        for (Path known = whole; known != null; known = known.getParent()) {
            try {
                return known.toRealPath().resolve(known.relativize(whole));
            } catch (IOException notThere) {
                // What is not there yet lies where its folder does.
            }
        }
        return whole;
    }

    private boolean admits(OpenTo openTo) {
        return users.stream().allMatch(openTo::admits);
    }

    /** The files that a name stands for, in the order of their names. A closed unit has none. */
    public List<Found> find(UnitFile file) {
        // With a letter for each *, which not every system takes in a path. No match can lead further out than that.
        Path path = within(new UnitFile(file.unit(), file.name().replace('*', 'x')));
        if (!admits(openTo(file.unit(), path))) {
            return List.of();
        }
        if (!file.isPattern()) {
            return Files.isRegularFile(path) ? List.of(new Found(file, path)) : List.of();
        }
        Path folder = units.get(file.unit()).folder();
        try {
            return Wildcard.below(folder, file.name(), MOST_MATCHES).stream()
                    .filter(match -> admits(openTo(file.unit(), match)))
                    .map(match -> new Found(new UnitFile(file.unit(), relative(folder, match)), match))
                    .sorted(Comparator.comparing(found -> found.name().name()))
                    .toList();
        } catch (IOException e) {
            throw RunFailure.of("cannot look for " + file, e);
        }
    }

    /** The files that lie right in a unit's folder, however many, in the order of their names. */
    public List<Found> filesOf(int unit) {
        Path folder = folder(unit);
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .filter(name -> Wildcard.matches("*", name))
                .sorted()
                .map(name -> new Found(new UnitFile(unit, name), folder.resolve(name)))
                .filter(found -> Files.isRegularFile(found.path())
                        && (!Files.isSymbolicLink(found.path()) || admits(openTo(found.path()))))
                .toList();
    }

    private static String relative(Path folder, Path path) {
        return folder.relativize(path).toString().replace(File.separatorChar, '/');
    }

    /** The name of a file that lies in one of the units. */
    public Optional<UnitFile> nameOf(Path file) {
        Path path = file.toAbsolutePath().normalize();
        return IntStream.range(0, COUNT)
                .filter(unit -> path.startsWith(units.get(unit).folder())
                        && !path.equals(units.get(unit).folder()))
                .mapToObj(unit -> new UnitFile(unit, relative(units.get(unit).folder(), path)))
                .findFirst();
    }

    /** Where a file lies. A name that leaves its unit is refused, and so is one that is closed, whether it is there or not. */
    public Path locate(UnitFile file) {
        Path path = within(file);
        require(file.unit(), openTo(file.unit(), path));
        return path;
    }

    /** Refuses a closed unit. */
    public Path folder(int unit) {
        require(unit, openTo(unit));
        return units.get(unit).folder();
    }

    private void require(int unit, OpenTo openTo) {
        for (int system : users) {
            if (!openTo.admits(system)) {
                throw new WrongCall("system " + FunctionCode.twoDigits(system) + " may not use that file of unit "
                        + unit + ". Choose another unit, or ask an administrator.");
            }
        }
    }

    private Path within(UnitFile file) {
        Path folder = units.get(file.unit()).folder();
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

package rapgen.scheduler.housekeeping;

import static java.util.stream.Collectors.toSet;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.config.printer.Destination;
import rapgen.problem.Conflict;
import rapgen.scheduler.database.ServerDatabase;

/** A consistent copy of a running installation, as a zip file that unpacks to a home. It holds no data files. */
public final class Backup {
    /** Earlier backups, one that is being written, and databases that reports read. */
    private static final Pattern NO_DEFINITION = Pattern.compile("(?i).*\\.(zip|part|db|sqlite3?|token|log)");

    private final Home home;
    private final Settings settings;
    private final VarFolder var;
    private final ServerDatabase database;
    private final Housekeeping housekeeping;

    /** Where a backup goes. */
    public interface Target {
        OutputStream open() throws IOException;
    }

    public Backup(Home home, Settings settings, VarFolder var, ServerDatabase database, Housekeeping housekeeping) {
        this.home = home;
        this.settings = settings;
        this.var = var;
        this.database = database;
        this.housekeeping = housekeeping;
    }

    /** The stream is asked for only once the database has been copied, so a failure until then can still be told. */
    public void write(Target target) throws IOException {
        if (!database.isEmbedded()) {
            throw new Conflict(
                    "this server's database is not in its var folder. Back it up with its own tools, and then copy "
                            + var.spool() + ".");
        }
        Set<Path> data = dataFolders();
        synchronized (housekeeping) {
            Path copy = var.path().resolve("backup-in-progress.zip");
            try {
                // The database first: each spool file that it names was on disk before, and stays while the lock is
                // held.
                try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                    out.setLevel(Deflater.BEST_SPEED);
                    database.copyTo(out);
                }
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(target.open()));
                zip.setLevel(Deflater.BEST_SPEED);
                addDatabase(copy, zip);
                zip.putNextEntry(new ZipEntry("var/" + var.restoreMark().getFileName()));
                addTree(var.spool(), "var/spool/", zip, path -> true);
                addHome(data, zip);
                // Not closed on failure: an archive that is cut short must not get an end that makes it look whole.
                zip.close();
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static void addDatabase(Path copy, ZipOutputStream zip) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new BufferedInputStream(Files.newInputStream(copy)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.putNextEntry(new ZipEntry("var/" + entry.getName()));
                in.transferTo(zip);
            }
        }
    }

    /** The folders of the home that hold data or output, or are the server's own. */
    private Set<Path> dataFolders() {
        Stream<Path> output = home.printers().printers().stream()
                .flatMap(printer -> Stream.ofNullable(printer.route()))
                .flatMap(route -> route.to() instanceof Destination.Folder folder
                        ? Stream.of(home.folder().resolve(folder.path()))
                        : Stream.empty());
        return Stream.of(
                        Stream.of(
                                var.path(),
                                VarFolder.in(home.folder()).path(),
                                home.folder().resolve("lu")),
                        settings.units().folders().stream(),
                        output)
                .flatMap(paths -> paths)
                .map(path -> path.toAbsolutePath().normalize())
                .collect(toSet());
    }

    private void addHome(Set<Path> data, ZipOutputStream zip) throws IOException {
        Path folder = home.folder().toAbsolutePath().normalize();
        addTree(
                folder,
                "",
                zip,
                path -> !data.contains(path)
                        && !NO_DEFINITION.matcher(path.getFileName().toString()).matches()
                        // A home that is also a unit has data beside its settings.
                        && (!data.contains(folder)
                                || !folder.equals(path.getParent())
                                || Files.isDirectory(path)
                                || path.toString().endsWith(".yaml")));
    }

    private static void addTree(Path folder, String prefix, ZipOutputStream zip, Predicate<Path> wanted)
            throws IOException {
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                return path.equals(folder) || wanted.test(path)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && wanted.test(path)) {
                    try (InputStream in = Files.newInputStream(path)) {
                        zip.putNextEntry(new ZipEntry(
                                prefix + folder.relativize(path).toString().replace(java.io.File.separatorChar, '/')));
                        in.transferTo(zip);
                    } catch (NoSuchFileException e) {
                        // It was deleted on purpose a moment ago.
                    }
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException
                        || failure instanceof FileSystemLoopException
                        || !wanted.test(path)
                        || path.endsWith("lost+found")) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
    }
}

package rapgen.scheduler.housekeeping;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.config.printer.PrinterTable;
import rapgen.config.problem.Conflict;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.spool.file.Disk;

/** A consistent copy of a running installation, as a zip file that unpacks to a home. It holds no data files. */
public final class Backup {
    private static final List<String> DEFINITIONS =
            List.of(Settings.FILE, PrinterTable.FILE, "systems", "selectors", "schedules");

    private final Home home;
    private final VarFolder var;
    private final ServerDatabase database;
    private final Housekeeping housekeeping;

    /** Where a backup goes. */
    public interface Target {
        OutputStream open() throws IOException;
    }

    public Backup(Home home, VarFolder var, ServerDatabase database, Housekeeping housekeeping) {
        this.home = home;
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
                addTree(var.spool(), "var/spool", zip);
                for (String name : DEFINITIONS) {
                    addTree(home.folder().resolve(name), name, zip);
                }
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

    private static void addTree(Path path, String name, ZipOutputStream zip) throws IOException {
        if (Files.isDirectory(path)) {
            for (Path child : Disk.list(path)) {
                addTree(child, name + "/" + child.getFileName(), zip);
            }
            return;
        }
        try (InputStream in = Files.newInputStream(path)) {
            zip.putNextEntry(new ZipEntry(name));
            in.transferTo(zip);
        } catch (NoSuchFileException e) {
            // An optional file, or one that was deleted on purpose a moment ago.
        }
    }
}

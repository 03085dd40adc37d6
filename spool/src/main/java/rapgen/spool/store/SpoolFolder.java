package rapgen.spool.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import rapgen.config.printer.Form;
import rapgen.disk.Disk;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.Printout;

/** The spool files on disk, which never change, and beside their folder the page indexes, which can be made again. */
public final class SpoolFolder {
    private final Path folder;

    SpoolFolder(Path folder) {
        this.folder = folder;
    }

    /** Puts a finished file into the folder for good, and gives its name. The job keeps its own until it has ended. */
    public String receive(Path file, String key) throws IOException {
        Path target = folder.resolve(nameOf(key));
        Files.createDirectories(folder);
        delete(nameOf(key));
        try {
            Files.createLink(target, file);
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            Files.copy(file, target);
        }
        Disk.force(target);
        Disk.forceFolderOf(target);
        return nameOf(key);
    }

    /** Removes what {@link #receive} left for a job that then did not end as done. */
    public void discard(String key) throws IOException {
        delete(nameOf(key));
    }

    public SpoolFile open(String fileName) {
        return SpoolFile.open(folder.resolve(fileName));
    }

    /** A part of an open file on a form, with its page index. */
    public Printout printout(SpoolFile file, String fileName, long part, Form form) {
        return new Printout(file.part(part), form, indexes(fileName).resolve(part + "-" + form));
    }

    /** For what is being prepared for printers. Nothing in it outlives its server. */
    public Path outgoing() {
        return folder.resolveSibling("outgoing");
    }

    void delete(String fileName) throws IOException {
        Disk.deleteFolder(indexes(fileName));
        Files.deleteIfExists(folder.resolve(fileName));
    }

    private Path indexes(String fileName) {
        return folder.resolveSibling("pages").resolve(fileName);
    }

    private static String nameOf(String key) {
        return key + ".spool";
    }
}

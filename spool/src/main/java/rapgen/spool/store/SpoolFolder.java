package rapgen.spool.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.LongConsumer;
import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.disk.Disk;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.Printout;
import rapgen.spool.typeset.Document;

/** The spool files on disk, which never change, and beside their folder the page indexes, which can be made again. */
public final class SpoolFolder {
    private final Path folder;
    private final KeptStyles styles;

    SpoolFolder(Path folder, Clock clock) {
        this.folder = folder;
        this.styles = new KeptStyles(folder.resolve("styles"), clock);
    }

    /** They lie within the folder, so that whatever copies the spool files copies their styles. */
    public KeptStyles styles() {
        return styles;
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

    /** How many pages a part of an open file has for its printer. {@code reached} is told of them as they come, and may throw to stop. */
    public long pages(Printout printout, Styling styling, LongConsumer reached) {
        return styling.typesetOn() == null
                ? printout.count(reached)
                : new Document(printout.file(), styles.get(styling.style()), styling.typesetOn(), reached).pages();
    }

    /** The styling that a spool file has on a printer. It keeps its style wherever it goes, and on its own printer its paper. */
    public Styling stylingOn(SpoolEntry entry, Printer printer) {
        Styling own = entry.order().styling();
        if (!Styling.getsPdf(printer, entry.deliver())) {
            return new Styling(own.style(), null);
        }
        return own.typesetOn() != null && printer.name().equals(entry.order().printer())
                ? own
                : Styling.of(own.style(), styles.get(own.style()), printer, entry.deliver());
    }

    /** A spool file's order as it would be on a printer, with the pages that it has there. */
    public PrintOrder orderOn(SpoolEntry entry, Printer printer) {
        PrintOrder order = entry.order();
        Styling styling = stylingOn(entry, printer);
        if (order.hasPagesOf(printer.form(), styling)) {
            return order.on(printer, styling, order.pages());
        }
        try (SpoolFile file = open(entry.fileName())) {
            Printout printout = printout(file, entry.fileName(), entry.part().position(), printer.form());
            // Pages of text may have an index already, which saves counting them.
            return order.on(
                    printer,
                    styling,
                    styling.typesetOn() == null ? printout.count() : pages(printout, styling, page -> {}));
        }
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

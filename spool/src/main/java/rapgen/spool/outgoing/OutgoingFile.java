package rapgen.spool.outgoing;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.MailFields;
import rapgen.config.printer.NamePattern;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.config.printer.Route;
import rapgen.config.style.Style;
import rapgen.disk.Disk;
import rapgen.problem.WrongCall;
import rapgen.spool.html.MailBody;
import rapgen.spool.output.FileNames;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.Printout;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.SpoolEntry;
import rapgen.text.Glyphs;

/** A spool file as its printer will get it. It is made whole before anything is sent, so damage never reaches paper. */
public final class OutgoingFile implements AutoCloseable {
    private final SpoolEntry entry;
    private final PrintOrder order;
    private final Printer printer;
    private final Route route;
    private final ZoneId zone;
    private final List<Document> documents = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Path folder;
    private final PrintRun run;
    private long[] pageStarts = {};
    private @Nullable MailBody mailBody;

    /** The output in one format, with a file name that is safe to use. */
    public record Document(Path file, long size, OutputFormat format, String name) {}

    /**
     * Writes it into a folder of its own, which goes when it is closed.
     *
     * @param order the entry's, with the pages that it has on the printer as that is now
     */
    public OutgoingFile(
            SpoolEntry entry,
            PrintOrder order,
            Printout printout,
            Printer printer,
            boolean pdfForText,
            ZoneId zone,
            Path folder)
            throws IOException {
        this.entry = entry;
        this.order = order;
        this.printer = printer;
        this.route = requireNonNull(printer.route());
        this.zone = zone;
        this.folder = Files.createDirectories(folder);
        this.run = new PrintRun(printout, order, route.banner() ? banner() : List.of(), !route.isMail());
        try {
            printout.file().verify();
            for (String format : entry.deliver().formatsOn(printer)) {
                OutputFormat asked = OutputFormat.parse(format);
                if (pdfForText && asked == OutputFormat.TEXT) {
                    // The PDF stands in for the text, and has its pages.
                    add(OutputFormat.PDF, printout.in(Style.PLAIN));
                } else {
                    add(asked, printout);
                }
            }
            showInMail(printout);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Refuses pages for a printer whose format has none, or whose formats do not agree on them. */
    public static void requireSupport(Printer printer, Deliver deliver, PrintOrder order) {
        List<String> formats = deliver.formatsOn(printer);
        if (!order.isWhole() && order.styling().typesetOn() != null && formats.contains("text")) {
            throw new WrongCall("printer " + order.printer()
                    + " sends both text and a typeset PDF, whose pages differ. Print the whole file.");
        }
        formats.stream()
                .map(OutputFormat::parse)
                .filter(format -> !format.hasPages() && !order.isWhole())
                .findFirst()
                .ifPresent(format -> {
                    throw new WrongCall("printer " + order.printer() + " has the format " + format
                            + ", which has no pages. Print the whole file.");
                });
    }

    public SpoolEntry entry() {
        return entry;
    }

    public Route route() {
        return route;
    }

    /** Whether it is what would be made now. */
    public boolean isFor(SpoolEntry current, Printer currentPrinter) {
        return entry.id() == current.id() && entry.version() == current.version() && printer.equals(currentPrinter);
    }

    public List<Document> documents() {
        return documents;
    }

    /** The only one, for any destination but mail. */
    public Document document() {
        return documents.get(0);
    }

    /** Null unless a mail is to show the report itself. */
    public @Nullable MailBody mailBody() {
        return mailBody;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** With what is known of the spool file in its places. */
    public String filled(NamePattern pattern) {
        return pattern.filled(fact -> Glyphs.printable(fact(fact)));
    }

    /** How far into the order so many bytes of the document reach. */
    public Delivery.Sent reach(long bytes) {
        if (document().format() != OutputFormat.TEXT || bytes == 0) {
            return new Delivery.Sent(bytes, document().size(), 0, 0);
        }
        int found = Arrays.binarySearch(pageStarts, bytes);
        return run.at(found >= 0 ? found : -found - 1, bytes, document().size());
    }

    /** HTML has no pages, so a mail of some pages only has them attached. What the body lacks, an attachment must have. */
    private void showInMail(Printout printout) throws IOException {
        MailFields fields = route.mail().with(entry.deliver());
        if (!route.isMail() || !fields.showsReport() || !entry.order().isWhole()) {
            return;
        }
        mailBody = MailBody.of(printout.file(), printout.style(), fields.text() == null ? "" : filled(fields.text()));
        boolean attached = documents.stream()
                .anyMatch(document -> document.format() == OutputFormat.HTML
                        || (document.format() == OutputFormat.PDF
                                && printout.style().typeset()));
        if (!mailBody.whole() && !attached) {
            add(OutputFormat.HTML, printout);
        }
    }

    private void add(OutputFormat format, Printout printout) throws IOException {
        requireSupport(printer, entry.deliver(), order);
        PaperSize paper = Objects.requireNonNullElse(
                order.styling().typesetOn(), printout.style().page().paperOr(printer.paper()));
        Rendering rendering = format == OutputFormat.PDF && printout.style().typeset()
                ? Rendering.typeset(printout, paper, run.banner(), run.copies())
                : Rendering.of(printout, format, run, paper, route.csv());
        Path file = folder.resolve(format.toString());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 64 << 10)) {
            if (format.isBinary() || (format == OutputFormat.HTML && !route.to().isDevice())) {
                warnings.addAll(rendering.check());
                rendering.write(out);
            } else {
                PrinterStream text = new PrinterStream(
                        out, route.text(), format.hasPages(), route.to().isDevice());
                rendering.write(text);
                pageStarts = text.finish();
                warnings.addAll(text.warnings());
            }
        }
        documents.add(new Document(
                file, Files.size(file), format, FileNames.safe(route.fileName().filled(this::fact), format)));
    }

    private List<String> banner() {
        String rule = "*".repeat(Math.min(60, entry.order().form().width()));
        return List.of(
                rule,
                entry.title(),
                "For " + entry.owner(),
                "Spool file " + entry.id() + (entry.jobId() == null ? "" : ", job " + entry.jobId()) + ", "
                        + entry.name(),
                made("uuuu-MM-dd HH:mm") + ", printer " + order.printer(),
                "Pages " + order.fromPage() + "-" + order.lastPage() + " of " + order.pages() + ", copies "
                        + (order.copies() - order.fromCopy() + 1),
                rule);
    }

    private String fact(NamePattern.Fact fact) {
        return switch (fact) {
            // An id would give each run a file of its own, and leave nothing to replace.
            case NAME ->
                route.replace()
                                && entry.part().name().isBlank()
                                && !entry.code().isEmpty()
                        ? entry.code()
                        : entry.name();
            case ID -> Long.toString(entry.id());
            case JOB -> Objects.toString(entry.jobId(), "");
            case CODE -> entry.code();
            case TITLE -> entry.title();
            case OWNER -> entry.owner();
            case DATE -> made("uuuu-MM-dd");
            case TIME -> made("HHmmss");
        };
    }

    private String made(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .format(entry.createdAt().atZone(zone));
    }

    @Override
    public void close() {
        try {
            Disk.deleteFolder(folder);
        } catch (IOException e) {
            // It is written over by the next file, or removed at the next start.
        }
    }
}

package rapgen.spool.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;

/** A format of a report's output. */
public enum OutputFormat {
    TEXT("text/plain", "txt"),
    PDF("application/pdf", "pdf"),
    HTML("text/html", "html"),
    CSV("text/csv", "csv"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
    JSONL("application/x-ndjson", "jsonl"),
    EXTRACT("application/octet-stream", "dat");

    /** How much output is gathered before it is written. */
    static final int BUFFER = 128 << 10;

    private final String mediaType;
    private final String extension;

    OutputFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public static OutputFormat parse(String text) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no format " + Wording.quote(text) + ". Known: "
                        + Wording.list(Arrays.stream(values())
                                .map(OutputFormat::toString)
                                .toList()) + "."));
    }

    /** Without a charset. */
    public String bareMediaType() {
        return mediaType;
    }

    public String mediaType() {
        return mediaType(UTF_8);
    }

    /** HTML names its own encoding, whatever its printer has. */
    public String mediaType(Charset encoding) {
        return isBinary() ? mediaType : mediaType + ";charset=" + (this == HTML ? UTF_8 : encoding).name();
    }

    public String extension() {
        return extension;
    }

    public boolean isBinary() {
        return this == PDF || this == XLSX || this == EXTRACT;
    }

    public boolean hasPages() {
        return this == TEXT || this == PDF;
    }

    /** Refuses a page range for a format that has no pages. */
    public void requireSupportFor(PageRange pages) {
        if (!hasPages() && !pages.equals(PageRange.ALL)) {
            throw new WrongCall("the format " + this + " has no pages, so it takes no page range.");
        }
    }

    /** The short way, for those who need neither a page index nor the warnings of a {@link Rendering}. */
    public void write(SpoolFile file, Form form, PageRange pages, OutputStream out) throws IOException {
        Rendering.of(new Printout(file, form), this, pages, PaperSize.A4).write(out);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

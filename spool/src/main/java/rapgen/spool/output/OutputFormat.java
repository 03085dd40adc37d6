package rapgen.spool.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import rapgen.config.printer.Form;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;

/** A format of a report's output. */
public enum OutputFormat {
    TEXT("text/plain;charset=UTF-8", "txt"),
    CSV("text/csv;charset=UTF-8", "csv"),
    JSONL("application/x-ndjson;charset=UTF-8", "jsonl");

    /** How much output is gathered before it is written. */
    static final int BUFFER = 64 << 10;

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

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }

    /** Refuses a page range for a format that has no pages. */
    public void requireSupportFor(PageRange pages) {
        if (this != TEXT && !pages.equals(PageRange.ALL)) {
            throw new WrongCall("the format " + this + " has no pages, so it takes no page range.");
        }
    }

    public void write(SpoolFile file, Form form, PageRange pages, OutputStream out) throws IOException {
        requireSupportFor(pages);
        switch (this) {
            case TEXT -> TextOutput.write(file, form, pages, out);
            case CSV -> CsvOutput.write(file, out);
            case JSONL -> JsonLinesOutput.write(file, out);
        }
        out.flush();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

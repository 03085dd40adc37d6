package rapgen.spool.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Route;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.html.HtmlOutput;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSource;
import rapgen.spool.page.Printout;
import rapgen.spool.pdf.PdfOutput;
import rapgen.spool.typeset.Document;
import rapgen.spool.xlsx.XlsxOutput;

/** A printout that is about to be written in a format. */
public final class Rendering {
    private final OutputFormat format;
    private final Check check;
    private final Content content;

    private interface Check {
        List<String> run() throws IOException;
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Rendering(OutputFormat format, Check check, Content content) {
        this.format = format;
        this.check = check;
        this.content = content;
    }

    public static Rendering of(Printout printout, OutputFormat format, PageRange range, PaperSize paper) {
        format.requireSupportFor(range);
        if (format == OutputFormat.PDF && printout.style().typeset()) {
            return typeset(printout, paper, List.of(), List.of(range));
        }
        PageSource pages = sink -> printout.print(range, sink);
        Rendering rendering = of(printout, format, pages, paper, Route.Csv.PLAIN);
        if (format != OutputFormat.TEXT || range.equals(PageRange.ALL)) {
            return rendering;
        }
        // A few pages of a long file are checked by laying them out, which reads only their own frames.
        return new Rendering(
                format,
                () -> {
                    pages.feed((bytes, from, to, firstOnPage, bold) -> {});
                    return List.of();
                },
                rendering.content);
    }

    /** A format with pages takes them from {@code pages}; the others take the printout's rows. */
    public static Rendering of(
            Printout printout, OutputFormat format, PageSource pages, PaperSize paper, Route.Csv csv) {
        SpoolFile file = printout.file();
        Check checksums = () -> {
            file.verify();
            return List.of();
        };
        return switch (format) {
            case TEXT ->
                new Rendering(
                        format,
                        checksums,
                        out -> TextOutput.write(pages, printout.form().start(), out));
            case CSV -> new Rendering(format, checksums, out -> CsvOutput.write(file, csv, out));
            case JSONL -> new Rendering(format, checksums, out -> JsonLinesOutput.write(file, out));
            case EXTRACT -> {
                ExtractOutput.require(file);
                yield new Rendering(format, checksums, out -> ExtractOutput.write(file, out));
            }
            case PDF -> {
                PdfOutput pdf = new PdfOutput(printout, pages, paper);
                yield new Rendering(format, pdf::warnings, pdf::write);
            }
            case HTML -> {
                HtmlOutput page = new HtmlOutput(file, printout.style(), paper);
                yield new Rendering(format, page::warnings, page::write);
            }
            case XLSX -> {
                XlsxOutput workbook = new XlsxOutput(file, printout.style(), paper);
                yield new Rendering(format, workbook::warnings, workbook::write);
            }
        };
    }

    /** A typeset PDF: the banner, unless it has no lines, and then the pages of each copy. */
    public static Rendering typeset(Printout printout, PaperSize paper, List<String> banner, List<PageRange> copies) {
        return typeset(new Document(printout.file(), printout.style(), paper), banner, copies);
    }

    /** The same, of a document that has been made already. */
    public static Rendering typeset(Document document, List<String> banner, List<PageRange> copies) {
        return new Rendering(OutputFormat.PDF, document::warnings, out -> document.writePdf(banner, copies, out));
    }

    public OutputFormat format() {
        return format;
    }

    /** Reads all that will be written, so that damage is found first. Gives what the format cannot show as it is. */
    public List<String> check() throws IOException {
        return check.run();
    }

    public void write(OutputStream out) throws IOException {
        content.writeTo(out);
        out.flush();
    }
}

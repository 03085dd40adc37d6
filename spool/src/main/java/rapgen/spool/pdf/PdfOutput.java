package rapgen.spool.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PaperSize;
import rapgen.spool.page.PageSource;
import rapgen.spool.page.Printout;

/** The pages of the text, as PDF. They are laid out twice: first to choose the scale, then to be written. */
public final class PdfOutput {
    private final Printout printout;
    private final PageSource pages;
    private final PaperSize paper;
    private @Nullable PageSurvey survey;

    public PdfOutput(Printout printout, PageSource pages, PaperSize paper) {
        this.printout = printout;
        this.pages = pages;
        this.paper = paper;
    }

    public List<String> warnings() throws IOException {
        return survey().warnings();
    }

    public void write(OutputStream out) throws IOException {
        Sheet sheet = Sheet.fit(paper, printout.form().start(), survey().widest(), printout.pageLength());
        LinePrinter printer = new LinePrinter(new PdfObjects(out), sheet);
        pages.feed(printer);
        printer.finish(printout.file().layout());
    }

    private PageSurvey survey() throws IOException {
        if (survey == null) {
            PageSurvey fresh = new PageSurvey();
            pages.feed(fresh);
            survey = fresh;
        }
        return survey;
    }
}

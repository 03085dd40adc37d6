package rapgen.spool.manager;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PaperSize;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSink;
import rapgen.spool.page.Printout;
import rapgen.spool.typeset.Document;

/** An open spool file as one request wants it. Typesetting reads all of it twice, so that is done at most once. */
final class ViewedFile {
    private final Printout printout;
    private final OutputFormat format;
    private final Supplier<Document> typesetting;
    private @Nullable Document document;

    ViewedFile(Printout printout, OutputFormat format, Supplier<Document> typesetting) {
        this.printout = printout;
        this.format = format;
        this.typesetting = typesetting;
    }

    Printout printout() {
        return printout;
    }

    boolean isTypeset() {
        return format == OutputFormat.PDF && printout.style().typeset();
    }

    Document document() {
        if (document == null) {
            document = typesetting.get();
        }
        return document;
    }

    void print(PageRange range, PageSink sink) throws IOException {
        if (isTypeset()) {
            document().print(range, sink);
        } else {
            printout.print(range, sink);
        }
    }

    Rendering rendering(PageRange range, PaperSize paper) {
        return isTypeset()
                ? Rendering.typeset(document(), List.of(), List.of(range))
                : Rendering.of(printout, format, range, paper);
    }
}

package rapgen.spool.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import rapgen.bytes.Bytes;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Layout;
import rapgen.spool.layout.RowShape;

/** The format html: one page that loads nothing and runs nothing. A plain style gets the look of typeset. */
public record HtmlOutput(SpoolFile file, Style style, PaperSize paper) {
    /** All that the page needs of a browser. */
    public static final String CONTENT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

    private static final int BUFFER = 64 << 10;

    /** Finds damage, and a value that its bar code cannot hold, before anything is sent. */
    public List<String> warnings() throws IOException {
        Layout layout = file.layout();
        boolean hasCodes = !layout.extras().barcodes().isEmpty()
                || Stream.concat(
                                Stream.of(
                                        layout.heading(),
                                        layout.footing(),
                                        layout.extras().address()),
                                layout.shapes().stream().map(RowShape::caption))
                        .flatMap(caption -> caption.parts().stream())
                        .anyMatch(Caption.Code.class::isInstance);
        if (hasCodes) {
            write(OutputStream.nullOutputStream());
        } else {
            file.verify();
        }
        return List.of();
    }

    public void write(OutputStream out) throws IOException {
        Layout layout = file.layout();
        Bytes html = new Bytes(BUFFER);
        HtmlFlow flow = new HtmlFlow(file, style, new BrowserPage(layout, style, paper), html);
        for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
            flow.add(layout.shapes().get(rows.shape()), rows.values());
            if (html.size() >= BUFFER) {
                html.drainTo(out);
            }
        }
        flow.finish();
        html.drainTo(out);
    }
}

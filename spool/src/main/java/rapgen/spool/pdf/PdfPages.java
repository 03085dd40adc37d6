package rapgen.spool.pdf;

import java.io.IOException;
import java.io.OutputStream;
import rapgen.bytes.Bytes;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.layout.Layout;

/** A PDF of drawn pages, each of which is written when it ends. */
public final class PdfPages {
    private final PdfObjects pdf;
    private final PageContents pages;
    private final Outline outline;
    private final PdfResources resources = new PdfResources();
    private final PdfCanvas canvas;
    private final Bytes content = new Bytes(32 << 10);
    private final int width;
    private final int height;
    private int page;

    public PdfPages(OutputStream out, int width, int height) throws IOException {
        this.pdf = new PdfObjects(out);
        this.pages = new PageContents(pdf);
        this.outline = new Outline(pdf);
        this.canvas = new PdfCanvas(resources, height);
        this.width = width;
        this.height = height;
    }

    public Canvas startPage() {
        page = pdf.reserve();
        return canvas;
    }

    /** A place on the open page. It goes under the nearest bookmark before it that has a higher level. */
    public void bookmark(int level, String title, double top) throws IOException {
        outline.add(level, title, page, height - top);
    }

    public void endPage() throws IOException {
        canvas.drainTo(content.clear());
        pages.add(page, content);
    }

    public void finish(Layout layout) throws IOException {
        if (page == 0) {
            // A PDF cannot be without a page.
            startPage();
            endPage();
        }
        int root = pages.finish("/MediaBox[0 0 " + width + " " + height + "]/Resources "
                + PdfObjects.ref(resources.write(pdf, width, height)));
        // Stationery may use all of PDF 1.7. An address or a label misses its place if the page is shrunk for printing.
        pdf.finish(
                "/Version/1.7/ViewerPreferences<</DisplayDocTitle true/PrintScaling/None>>" + outline.finish(),
                root,
                layout);
    }
}

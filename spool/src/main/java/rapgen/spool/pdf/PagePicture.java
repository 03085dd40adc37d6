package rapgen.spool.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** A page of a PDF as a picture, for a browser to show. */
public final class PagePicture {
    private PagePicture() {}

    /** The first page as a PNG. One is made at a time, since each takes tens of megabytes. */
    public static synchronized byte[] of(byte[] pdf, int dotsPerInch) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf);
                ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            PDFRenderer renderer = new PDFRenderer(document);
            renderer.setSubsamplingAllowed(true);
            ImageIO.write(renderer.renderImageWithDPI(0, dotsPerInch), "png", out);
        }
        return png.toByteArray();
    }
}

package rapgen.spool.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import rapgen.bytes.Bytes;
import rapgen.config.style.StyleFile;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.TrueType;

/** The fonts, artwork and repeated drawings that a PDF's pages name. They are written after the last page. */
final class PdfResources {
    private final Map<TrueType, NamedFont> fonts = new LinkedHashMap<>();
    private final Map<StyleFile, String> artwork = new LinkedHashMap<>();
    private final Map<Canvas.Drawing, String> forms = new LinkedHashMap<>();

    /** @param name as a content stream spells it, with a space after it */
    @SuppressWarnings("ArrayRecordComponent")
    record NamedFont(TrueType file, EmbeddedFont embedded, byte[] name) {}

    NamedFont font(TrueType file) {
        NamedFont known = fonts.get(file);
        if (known == null) {
            known = new NamedFont(
                    file,
                    new EmbeddedFont(file, EmbeddedFont.PROPORTIONAL),
                    ("/F" + fonts.size() + " ").getBytes(StandardCharsets.US_ASCII));
            fonts.put(file, known);
        }
        return known;
    }

    String artwork(StyleFile file) {
        return artwork.computeIfAbsent(file, unused -> "/A" + artwork.size());
    }

    String form(Canvas.Drawing drawing) {
        return forms.computeIfAbsent(drawing, unused -> "/D" + forms.size());
    }

    /** Gives the number of their dictionary. */
    int write(PdfObjects pdf, int width, int height) throws IOException {
        int number = pdf.reserve();
        int ofForms = pdf.reserve();
        StringBuilder drawings = new StringBuilder();
        PdfCanvas canvas = new PdfCanvas(this, height);
        for (Map.Entry<Canvas.Drawing, String> form : forms.entrySet()) {
            Bytes content = new Bytes();
            form.getKey().drawOn(canvas);
            canvas.drainTo(content);
            String entries = "/Type/XObject/Subtype/Form/BBox[0 0 " + width + " " + height + "]/Resources "
                    + PdfObjects.ref(ofForms);
            drawings.append(
                    form.getValue() + " " + PdfObjects.ref(pdf.stream(entries, content.array(), content.size())));
        }
        StringBuilder pictures = new StringBuilder();
        for (Map.Entry<StyleFile, String> each : artwork.entrySet()) {
            pictures.append(each.getValue() + " "
                    + PdfObjects.ref(Artwork.of(each.getKey()).write(pdf)));
        }
        StringBuilder faces = new StringBuilder();
        for (NamedFont font : fonts.values()) {
            faces.append(new String(font.name(), StandardCharsets.US_ASCII)
                    + PdfObjects.ref(font.embedded().write(pdf)));
        }
        pdf.dictionary(ofForms, "/Font<<" + faces + ">>/XObject<<" + pictures + ">>");
        pdf.dictionary(number, "/Font<<" + faces + ">>/XObject<<" + pictures + drawings + ">>");
        return number;
    }
}

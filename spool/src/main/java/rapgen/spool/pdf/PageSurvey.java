package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import rapgen.spool.drawing.Shaping;
import rapgen.spool.drawing.UnsetCharacters;
import rapgen.spool.page.PageSink;
import rapgen.text.Glyphs;

/** A first look at the pages: how wide they are, and which of their characters the font lacks. */
final class PageSurvey implements PageSink {
    private final UnsetCharacters unset = new UnsetCharacters();
    private int widest;

    /** The characters that are drawn for a line. An accent is joined to its letter where Unicode has both in one. */
    static int[] characters(byte[] bytes, int from, int to) {
        return Normalizer.normalize(new String(bytes, from, to - from, UTF_8), Normalizer.Form.NFC)
                .codePoints()
                .filter(point -> Glyphs.width(point) > 0 || Character.getType(point) != Character.FORMAT)
                .toArray();
    }

    @Override
    public void line(byte[] bytes, int from, int to, boolean firstOnPage, boolean bold) {
        if (Glyphs.isPlainAscii(bytes, from, to)) {
            widest = Math.max(widest, to - from);
            return;
        }
        int width = 0;
        for (int point : characters(bytes, from, to)) {
            width += Glyphs.width(point);
            if (!Monospace.has(bold ? Monospace.BOLD : Monospace.REGULAR, point)) {
                unset.lacks(point);
            } else if (Shaping.runsRightToLeft(point)) {
                unset.misshapes(point);
            }
        }
        widest = Math.max(widest, width);
    }

    int widest() {
        return widest;
    }

    List<String> warnings() {
        return unset.warnings(
                "The other formats keep every character.", "The style \"typeset\" sets Arabic and Hebrew rightly.");
    }
}

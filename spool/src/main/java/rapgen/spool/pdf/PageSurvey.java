package rapgen.spool.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import rapgen.problem.Wording;
import rapgen.spool.page.PageSink;
import rapgen.text.Glyphs;

/** A first look at the pages: how wide they are, and which of their characters the font lacks. */
final class PageSurvey implements PageSink {
    private static final int MOST_NAMED = 8;

    private final BitSet missing = new BitSet();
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
            if (!(bold ? Typeface.BOLD : Typeface.REGULAR).has(point)) {
                missing.set(point);
            }
        }
        widest = Math.max(widest, width);
    }

    int widest() {
        return widest;
    }

    List<String> warnings() {
        return missing.isEmpty()
                ? List.of()
                : List.of("the PDF's font lacks " + Wording.count(missing.cardinality(), "character") + ", shown as "
                        + Typeface.MARK + ": "
                        + missing.stream()
                                .limit(MOST_NAMED)
                                .mapToObj(point ->
                                        String.format(Locale.ROOT, "U+%04X %s", point, Character.toString(point)))
                                .collect(Collectors.joining(", "))
                        + (missing.cardinality() > MOST_NAMED ? ", ..." : "")
                        + ". The other formats keep every character.");
    }
}

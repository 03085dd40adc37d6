package rapgen.spool.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;

/** One weight of a style's font, with the fonts that stand in for characters that it lacks. */
public final class Face {
    private final List<TrueType> fonts = new ArrayList<>();
    private final String lastResort;
    private final int[] simpleWidths;
    private final int widestDigit;
    private final boolean bold;
    private final UnsetCharacters unset;

    /** Whatever it measures and cannot set rightly is noted in {@code unset}. */
    public Face(Style.Fonts chosen, boolean bold, UnsetCharacters unset) {
        StyleFile own = bold && chosen.bold() != null ? chosen.bold() : chosen.regular();
        if (own != null) {
            fonts.add(TrueType.of(own));
        }
        fonts.add(TrueType.builtIn(bold ? "SourceSansPro-SemiBold" : "SourceSansPro-Regular"));
        fonts.addAll(1, chosen.fallbacks().stream().map(TrueType::of).toList());
        this.lastResort = bold ? "DejaVuSans-Bold" : "DejaVuSans";
        this.simpleWidths = fonts.get(0).simpleWidths();
        this.bold = bold;
        this.unset = unset;
        this.widestDigit = IntStream.rangeClosed('0', '9')
                .map(digit -> fontOf(digit).width(digit))
                .max()
                .orElseThrow();
    }

    public boolean isBold() {
        return bold;
    }

    public TrueType mainFont() {
        return fonts.get(0);
    }

    /** Whether the main font draws a character just as it stands in the text. */
    public boolean isSimple(char character) {
        return character < TrueType.SIMPLE && simpleWidths[character] >= 0;
    }

    /** The width of a character that {@link #isSimple}. */
    public int simpleWidth(char character) {
        return simpleWidths[character];
    }

    /** In thousandths of the size. */
    public int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (!isSimple(character)) {
                return shapedWidth(text);
            }
            width += simpleWidths[character];
        }
        return width;
    }

    /** The most that a number or date could take with other digits in the places of its own. */
    public int widthOfAnyDigits(String text) {
        int width = width(text);
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character >= '0' && character <= '9' && isSimple(character)) {
                width += widestDigit - simpleWidths[character];
            }
        }
        return width;
    }

    /** The characters to draw for a text, from left to right. */
    public int[] drawn(String text) {
        int[] points = Shaping.visual(text);
        for (int at = 0; at < points.length; at++) {
            if (!fontOf(points[at]).has(points[at])) {
                unset.lacks(points[at]);
                points[at] = UnsetCharacters.MARK;
            } else if (Shaping.isBeyondUs(points[at])) {
                unset.misshapes(points[at]);
            }
        }
        return points;
    }

    public TrueType fontOf(int point) {
        for (TrueType font : fonts) {
            if (font.has(point)) {
                return font;
            }
        }
        return TrueType.builtIn(lastResort);
    }

    private int shapedWidth(String text) {
        int width = 0;
        for (int point : drawn(text)) {
            width += fontOf(point).width(point);
        }
        return width;
    }
}

package rapgen.config.printer;

import java.util.Arrays;
import java.util.Locale;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The paper that a PDF is scaled to. Its sides are in points, upright. */
public enum PaperSize {
    A4(595, 842),
    LETTER(612, 792);

    private final int width;
    private final int height;

    PaperSize(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public static PaperSize parse(String text) {
        return Arrays.stream(values())
                .filter(size -> size.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("the paper is a4 or letter, not " + Wording.quote(text) + "."));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

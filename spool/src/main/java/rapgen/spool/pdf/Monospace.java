package rapgen.spool.pdf;

import rapgen.spool.drawing.TrueType;

/** The font of a plain PDF. */
final class Monospace {
    static final TrueType REGULAR = TrueType.builtIn("DejaVuSansMono");
    static final TrueType BOLD = TrueType.builtIn("DejaVuSansMono-Bold");

    /** The width of every character, in thousandths of the font's size. */
    static final int ADVANCE = 602;

    private Monospace() {}

    static boolean has(TrueType weight, int point) {
        return point <= Character.MAX_VALUE && weight.has(point);
    }
}

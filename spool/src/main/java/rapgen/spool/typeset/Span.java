package rapgen.spool.typeset;

import org.jspecify.annotations.Nullable;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.Strip;
import rapgen.spool.drawing.TextStyle;

/**
 * A stretch of a line that is set in one way.
 *
 * @param width may be more than its text needs
 * @param code the bars over its text, if it is a {@link Kind#CODE}
 */
record Span(
        Kind kind,
        String text,
        TextStyle style,
        double width,
        @Nullable Barcodes code) {
    /** The width of a module of Code 128, and the height of its bars, by the size of the text around it. */
    static final double MODULE = 0.095;

    static final double BARS = 2.8;

    enum Kind {
        /** The definition's own words. */
        LITERAL,
        VALUE,
        /** A number that stands at the right of its width. */
        NUMBER,
        RULE,
        CODE
    }

    static Span of(Kind kind, String text, TextStyle style) {
        return new Span(kind, text, style, style.width(text), null);
    }

    /** As wide as so many digits, or as its text if that is wider. */
    static Span padded(Kind kind, String text, TextStyle style, int digits) {
        return new Span(kind, text, style, Math.max(style.width(text), digits * style.width("0")), null);
    }

    static Span of(Barcodes code, String text, TextStyle style) {
        double bars = (code.modules() + code.quietModules()) * MODULE * style.size();
        return new Span(Kind.CODE, text, style, Math.max(bars, style.width(text)), code);
    }

    boolean isBreakable() {
        return kind == Kind.LITERAL || kind == Kind.VALUE;
    }

    Span with(String otherText) {
        return of(kind, otherText, style);
    }

    Span narrowed(double most) {
        return width <= most ? this : new Span(kind, style.shortened(text, most), style, most, code);
    }

    double aboveBaseline() {
        return style.baseline() + (code == null ? 0 : (BARS + 0.4) * style.size());
    }

    double belowBaseline() {
        return style.leading() - style.baseline();
    }

    /** @param direction a mark that goes before the definition's own words, to say which way they run */
    void addTo(Strip strip, double x, double baseline, String direction) {
        double top = baseline - style.baseline();
        if (code != null) {
            double bars = width * code.modules() / (code.modules() + code.quietModules());
            strip.code(code, x, top - BARS * style.size(), bars, BARS * style.size());
        }
        switch (kind) {
            case RULE -> strip.box(x, top + style.leading() / 2, width, 0.5, style.color());
            case NUMBER -> strip.text(text, x + width, top, Canvas.Align.RIGHT, style);
            case LITERAL -> strip.text(text.isEmpty() ? "" : direction + text, x, top, Canvas.Align.LEFT, style);
            default -> strip.text(text, x, top, Canvas.Align.LEFT, style);
        }
    }
}

package rapgen.spool.drawing;

import java.util.HexFormat;
import rapgen.text.Glyphs;

/** Draws a picture as SVG that can stand in an HTML page. Its text takes the page's font. */
public final class SvgCanvas implements Canvas {
    private final StringBuilder shapes = new StringBuilder();
    private final StringBuilder texts = new StringBuilder();

    @Override
    public void text(String text, double x, double baseline, Align align, TextStyle style) {
        // The page's font may be wider than the one that was measured, so a text is told its length.
        texts.append("<text x=\"" + number(x) + "\" y=\"" + number(baseline) + "\" font-size=\"" + number(style.size())
                + "\" fill=\"" + color(style.color()) + (style.face().isBold() ? "\" font-weight=\"600" : "")
                + (align == Align.LEFT ? "" : align == Align.RIGHT ? "\" text-anchor=\"end" : "\" text-anchor=\"middle")
                + "\" textLength=\"" + number(style.width(text)) + "\" lengthAdjust=\"spacingAndGlyphs\">"
                + escaped(text) + "</text>");
    }

    @Override
    public void box(double x, double top, double width, double height, int color) {
        shapes.append("<rect x=\"" + number(x) + "\" y=\"" + number(top) + "\" width=\"" + number(width)
                + "\" height=\"" + number(height) + "\" fill=\"" + color(color) + "\"/>");
    }

    @Override
    public void line(double[] points, double thickness, double dash, int color) {
        shapes.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke-linecap=\"round\" stroke=\""
                + color(color) + "\" stroke-width=\"" + number(thickness)
                + (dash > 0 ? "\" stroke-dasharray=\"" + number(dash) : "") + "\" points=\"");
        for (double each : points) {
            shapes.append(number(each)).append(' ');
        }
        shapes.append("\"/>");
    }

    /** @param label what the picture is, for those who cannot see it */
    public String finish(double width, double height, String label) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"" + escaped(label)
                + "\" viewBox=\"0 0 " + number(width) + " " + number(height) + "\" width=\"" + number(width)
                + "pt\" height=\"" + number(height) + "pt\">" + shapes + texts + "</svg>";
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }

    private static String color(int color) {
        return "#" + HexFormat.of().toHexDigits(color, 6);
    }

    /** Makes any text stand for itself in SVG or HTML, in an element or within double quotes. */
    public static String escaped(String text) {
        return Glyphs.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

package rapgen.spool.pdf;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.config.style.StyleFile;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.Face;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.drawing.TrueType;

/** Draws a page's content stream. Shapes and text are gathered apart, so that neither keeps changing the other's state. */
final class PdfCanvas implements Canvas {
    private static final int NO_COLOR = -1;

    private final PdfResources resources;
    private final double height;
    private final Bytes shapes = new Bytes(8 << 10);
    private final Bytes texts = new Bytes(16 << 10);
    private final Bytes stamps = new Bytes();
    private final IdentityHashMap<TextStyle, byte[]> choices = new IdentityHashMap<>();
    private int fill = NO_COLOR;
    private boolean unfilled;
    private @Nullable TextStyle style;
    private PdfResources.@Nullable NamedFont font;

    /** Where the last text started, in hundredths of a point. */
    private long textX;

    private long textY;

    PdfCanvas(PdfResources resources, double height) {
        this.resources = resources;
        this.height = height;
    }

    @Override
    public void text(String text, double x, double baseline, Align align, TextStyle textStyle) {
        if (text.isEmpty()) {
            return;
        }
        double left = align == Align.LEFT ? x : x - textStyle.width(text) / (align == Align.RIGHT ? 1 : 2);
        long newX = hundredths(left);
        long newY = hundredths(height - baseline);
        number(newX - textX, texts);
        number(newY - textY, texts);
        textX = newX;
        textY = newY;
        operator('T', 'd', texts);
        Face face = textStyle.face();
        EmbeddedFont main = choose(textStyle, face.mainFont());
        int start = texts.size();
        texts.add('(');
        for (int at = 0; at < text.length(); at++) {
            if (!face.isSimple(text.charAt(at))) {
                texts.resize(start);
                shaped(text, textStyle);
                return;
            }
            main.add(text.charAt(at), texts);
        }
        show();
    }

    private void shaped(String text, TextStyle textStyle) {
        Face face = textStyle.face();
        int[] points = face.drawn(text);
        for (int at = 0; at < points.length; ) {
            TrueType wanted = face.fontOf(points[at]);
            EmbeddedFont run = choose(textStyle, wanted);
            texts.add('(');
            for (; at < points.length && face.fontOf(points[at]).equals(wanted); at++) {
                run.add(points[at], texts);
            }
            show();
        }
    }

    private void show() {
        texts.add(')');
        operator('T', 'j', texts);
    }

    @SuppressWarnings("ReferenceEquality")
    private EmbeddedFont choose(TextStyle wanted, TrueType wantedFont) {
        if (font == null || font.file() != wantedFont || style != wanted) {
            font = resources.font(wantedFont);
            style = wanted;
            texts.add(font.name());
            texts.add(choices.computeIfAbsent(wanted, PdfCanvas::sizeAndColor));
        }
        return font.embedded();
    }

    private static byte[] sizeAndColor(TextStyle style) {
        Bytes out = new Bytes();
        number(hundredths(style.size()), out);
        operator('T', 'f', out);
        color(style.color(), 'r', 'g', out);
        return out.toArray(0);
    }

    /** Boxes of one colour are filled as one shape, so that no seam shows between those of a bar code. */
    @Override
    public void box(double x, double top, double width, double boxHeight, int color) {
        if (color != fill) {
            fillBoxes();
            color(color, 'r', 'g', shapes);
            fill = color;
        }
        long left = hundredths(x);
        long bottom = hundredths(height - top - boxHeight);
        number(left, shapes);
        number(bottom, shapes);
        number(hundredths(x + width) - left, shapes);
        number(hundredths(height - top) - bottom, shapes);
        operator('r', 'e', shapes);
        unfilled = true;
    }

    private void fillBoxes() {
        if (unfilled) {
            operator('f', ' ', shapes);
            unfilled = false;
        }
    }

    @Override
    public void line(double[] points, double thickness, double dash, int color) {
        fillBoxes();
        color(color, 'R', 'G', shapes);
        number(hundredths(thickness), shapes);
        shapes.add("w 1 J 1 j[");
        if (dash > 0) {
            number(hundredths(dash), shapes);
        }
        shapes.add("]0 d ");
        for (int at = 0; at < points.length; at += 2) {
            number(hundredths(points[at]), shapes);
            number(hundredths(height - points[at + 1]), shapes);
            operator(at == 0 ? 'm' : 'l', ' ', shapes);
        }
        operator('S', ' ', shapes);
    }

    @Override
    public void artwork(StyleFile file, double x, double top, double width, double boxHeight) {
        stamps.add("q ");
        for (double entry : new double[] {width, 0, 0, boxHeight, x, height - top - boxHeight}) {
            number(hundredths(entry), stamps);
        }
        stamps.add("cm" + resources.artwork(file) + " Do Q\n");
    }

    @Override
    public void repeated(Drawing drawing) {
        stamps.add(resources.form(drawing) + " Do\n");
    }

    /** Moves what has been drawn to the end of other bytes, and starts afresh. */
    void drainTo(Bytes out) {
        fillBoxes();
        out.add(stamps);
        out.add(shapes);
        out.add("BT ");
        out.add(texts);
        out.add("ET");
        stamps.clear();
        shapes.clear();
        texts.clear();
        if (choices.size() > 64) {
            choices.clear();
        }
        fill = NO_COLOR;
        font = null;
        textX = 0;
        textY = 0;
    }

    private static long hundredths(double points) {
        return Math.round(points * 100);
    }

    private static void operator(char first, char second, Bytes out) {
        out.addLittleEndian(first | second << 8 | '\n' << 16, 3);
    }

    private static void color(int color, char first, char second, Bytes out) {
        for (int shift = 16; shift >= 0; shift -= 8) {
            int thousandths = ((color >> shift & 0xFF) * 1000 + 127) / 255;
            out.addLittleEndian(
                    ('0' + thousandths / 1000)
                            | '.' << 8
                            | ('0' + thousandths / 100 % 10) << 16
                            | (long) ('0' + thousandths / 10 % 10) << 24
                            | (long) ('0' + thousandths % 10) << 32
                            | (long) ' ' << 40,
                    6);
        }
        operator(first, second, out);
    }

    /** Writes a number of hundredths below a million points as a decimal, and a space. */
    private static void number(long hundredths, Bytes out) {
        if (hundredths < 0) {
            out.add('-');
        }
        int whole = (int) Math.abs(hundredths) / 100;
        int cents = (int) Math.abs(hundredths) % 100;
        long digits = 0;
        int count = 0;
        do {
            digits = digits << 8 | ('0' + whole % 10);
            whole /= 10;
            count++;
        } while (whole > 0);
        out.addLittleEndian(digits, count);
        if (cents == 0) {
            out.add(' ');
        } else {
            out.addLittleEndian('.' | ('0' + cents / 10) << 8 | ('0' + cents % 10) << 16 | ' ' << 24, 4);
        }
    }
}

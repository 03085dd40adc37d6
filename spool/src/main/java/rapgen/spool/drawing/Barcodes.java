package rapgen.spool.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.oned.Code128Writer;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import rapgen.definition.format.Barcode;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.text.Glyphs;

/** A value as a bar code. A scanner also needs the {@link #quietModules} around it left blank. */
public record Barcodes(Barcode kind, String value) {
    /** Beyond these a code is wider than a page, or too fine to scan. */
    private static final int MOST_IN_CODE_128 = 48;

    private static final int MOST_IN_QR = 1000;

    /** Throws a {@link RunFailure} if the kind cannot hold the value, which is not empty. */
    public Barcodes {
        if (kind == Barcode.CODE128 && (value.length() > MOST_IN_CODE_128 || !isAscii(value))) {
            throw new RunFailure(Wording.quote(value) + " cannot be printed as Code 128, which takes up to "
                    + MOST_IN_CODE_128 + " characters of ASCII. Mend the value, or print it as qr.");
        }
        if (value.getBytes(UTF_8).length > MOST_IN_QR) {
            throw new RunFailure(Wording.quote(value) + " is too long for a QR code, which takes " + MOST_IN_QR
                    + " bytes. Shorten it.");
        }
    }

    /** A code with its blank margin; nothing for an empty value. */
    public static String svg(Barcode kind, String value) {
        if (value.isEmpty()) {
            return "";
        }
        Barcodes code = new Barcodes(kind, value);
        boolean square = kind == Barcode.QR;
        double module = square ? 2.25 : 1.5;
        double margin = code.quietModules() * module;
        double width = code.modules() * module;
        double height = square ? width + 2 * margin : 36;
        SvgCanvas canvas = new SvgCanvas();
        canvas.box(0, 0, width + 2 * margin, height, 0xFFFFFF);
        code.draw(canvas, margin, square ? margin : 0, width, square ? width : height);
        return canvas.finish(width + 2 * margin, height, (square ? "QR: " : "Code 128: ") + Glyphs.printable(value))
                .replaceFirst(" ", " shape-rendering=\"crispEdges\" ");
    }

    /**
     * How many modules to leave room for from left to right. For a QR code it is an estimate from above, since making one
     * takes far longer than laying out its page.
     */
    public int modules() {
        return kind == Barcode.QR
                ? (int) Math.max(25, 4 + Math.sqrt(13.5 * value.getBytes(UTF_8).length + 350))
                : rows()[0].length;
    }

    public int quietModules() {
        return kind == Barcode.QR ? 5 : 10;
    }

    public void draw(Canvas canvas, double x, double top, double width, double height) {
        boolean[][] rows = rows();
        double rowHeight = height / rows.length;
        double module = width / rows[0].length;
        for (int row = 0; row < rows.length; row++) {
            int start = 0;
            for (int at = 0; at <= rows[row].length; at++) {
                if (at == rows[row].length || !rows[row][at]) {
                    if (at > start) {
                        canvas.box(x + start * module, top + row * rowHeight, (at - start) * module, rowHeight, 0);
                    }
                    start = at + 1;
                }
            }
        }
    }

    /** Whether each module is dark. */
    private boolean[][] rows() {
        if (kind == Barcode.CODE128) {
            return new boolean[][] {new Code128Writer().encode(value)};
        }
        try {
            // Level M is the one that payment codes prescribe.
            ByteMatrix matrix = Encoder.encode(
                            value,
                            ErrorCorrectionLevel.M,
                            isAscii(value) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
            boolean[][] rows = new boolean[matrix.getHeight()][matrix.getWidth()];
            for (int row = 0; row < rows.length; row++) {
                for (int at = 0; at < rows[row].length; at++) {
                    rows[row][at] = matrix.get(at, row) == 1;
                }
            }
            return rows;
        } catch (WriterException e) {
            throw new IllegalStateException("a QR code holds " + MOST_IN_QR + " bytes", e);
        }
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character < 0x80);
    }
}

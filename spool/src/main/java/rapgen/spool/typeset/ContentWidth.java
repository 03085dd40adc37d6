package rapgen.spool.typeset;

import rapgen.definition.format.Barcode;
import rapgen.spool.drawing.Barcodes;
import rapgen.spool.drawing.Face;
import rapgen.spool.drawing.LineBreaks;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.drawing.TrueType;

/** How wide the values of one column are, in ems. */
final class ContentWidth {
    /** The side of a QR code's module in a column. */
    static final double QR_MODULE = 0.13;

    /** A longer word may be split, so that one web address does not take a table's room. */
    private static final double LONGEST_WORD = 12;

    private static final double LONGEST_WORD_IF_TIGHT = 7;
    private static final double LONGEST_FAIR_LINE = 22;

    /** Of what is never broken: numbers, dates and bar codes. */
    private double rigid;

    private double text;
    private double word;
    private double sum;
    private long count;

    /** It stands for all values with as many digits, in either weight, even in a font whose digits differ in width. */
    void noteRigid(String value, Theme theme) {
        int width = Math.max(
                theme.body.face().widthOfAnyDigits(value), theme.strong.face().widthOfAnyDigits(value));
        rigid = Math.max(rigid, (double) width / TrueType.EM);
    }

    void noteCode(Barcodes code) {
        rigid = Math.max(
                rigid, (code.modules() + code.quietModules()) * (code.kind() == Barcode.QR ? QR_MODULE : Span.MODULE));
    }

    void noteText(String value, Face face) {
        TextStyle oneEm = new TextStyle(face, 1, 0);
        double width = oneEm.width(value);
        note(width, width > word && word < LONGEST_WORD ? LineBreaks.widestWord(value, oneEm) : 0);
    }

    /** Does the same as {@link #noteText} for ASCII that the font has, and says whether it was such. */
    boolean noteSimpleText(byte[] bytes, int from, int to, Face face) {
        int width = 0;
        int wordStart = 0;
        int widestWord = 0;
        for (int at = from; at < to; at++) {
            char character = (char) bytes[at];
            if (!face.isSimple(character) || character < ' ' || character == 0x7F) {
                return false;
            }
            width += face.simpleWidth(character);
            wordStart = character == ' ' ? width : wordStart;
            widestWord = Math.max(widestWord, width - wordStart);
        }
        if (to > from && bytes[to - 1] == ' ') {
            return false;
        }
        note((double) width / TrueType.EM, (double) widestWord / TrueType.EM);
        return true;
    }

    private void note(double width, double widestWord) {
        if (width > 0) {
            text = Math.max(text, width);
            word = Math.max(word, Math.min(LONGEST_WORD, widestWord));
            sum += width;
            count++;
        }
    }

    /** With less, it could not be read. */
    double least() {
        return Math.max(rigid, Math.min(text, Math.max(4, Math.min(word, LONGEST_WORD_IF_TIGHT))));
    }

    /** With this, only texts that are long for the column are broken. */
    double fair() {
        double usual = Math.min(LONGEST_FAIR_LINE, 1.5 * sum / Math.max(1, count));
        return Math.max(least(), Math.min(text, Math.max(word, usual)));
    }

    /** With this, nothing is broken. */
    double most() {
        return Math.max(rigid, text);
    }

    boolean hasText() {
        return text > 0;
    }
}

package rapgen.spool.drawing;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** From text as it is read to characters as they are drawn: accents composed, Arabic joined, and directions ordered. */
public final class Shaping {
    /** At the start of a text, it makes the text run from right to left. It is not drawn. */
    public static final String RIGHT_TO_LEFT_MARK = "\u200F";

    private static final String PAIRS = "()[]{}<>«»‹›≤≥";

    private Shaping() {}

    /** Whether the first character that has a direction runs from right to left. */
    public static boolean isRightToLeft(String text) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int point = text.codePointAt(at);
            if (runsRightToLeft(point)
                    || Character.getDirectionality(point) == Character.DIRECTIONALITY_LEFT_TO_RIGHT) {
                return runsRightToLeft(point);
            }
        }
        return false;
    }

    public static boolean runsRightToLeft(int point) {
        byte direction = Character.getDirectionality(point);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** Whether a character is one form of an Arabic letter. */
    public static boolean isArabicForm(int point) {
        return (point >= 0xFB50 && point <= 0xFBFF) || (point >= 0xFE80 && point <= 0xFEFC);
    }

    static boolean isMark(int point) {
        return Character.getType(point) == Character.NON_SPACING_MARK;
    }

    /** Whether a letter's shape or place depends on rules in its font, which are not followed here. */
    static boolean isBeyondUs(int point) {
        return point >= 0x600
                && Character.isLetter(point)
                && switch (Character.UnicodeScript.of(point)) {
                    case ARABIC -> !ArabicForms.isKnown(point);
                    case SYRIAC, NKO, MANDAIC, ADLAM, MONGOLIAN, TIBETAN, MYANMAR, KHMER, BALINESE, JAVANESE -> true;
                    case DEVANAGARI, BENGALI, GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM, SINHALA ->
                        true;
                    default -> false;
                };
    }

    /** The characters of one line, from left to right. */
    static int[] visual(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        IntStream points = composed.codePoints().anyMatch(Shaping::runsRightToLeft)
                ? ordered(ArabicForms.joined(composed))
                : composed.codePoints();
        return points.filter(point -> Character.getType(point) != Character.FORMAT && !isVariantSelector(point))
                .toArray();
    }

    private static IntStream ordered(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        int[][] runs = new int[levels.length][];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            int[] points = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run))
                    .codePoints()
                    .toArray();
            runs[run] = levels[run] % 2 == 0
                    ? points
                    : IntStream.rangeClosed(1, points.length)
                            .map(back -> mirrored(points[points.length - back]))
                            .toArray();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return Arrays.stream(runs).flatMapToInt(Arrays::stream);
    }

    private static int mirrored(int point) {
        int at = PAIRS.indexOf(point);
        return at < 0 ? point : PAIRS.charAt(at ^ 1);
    }

    private static boolean isVariantSelector(int point) {
        return (point >= 0xFE00 && point <= 0xFE0F) || (point >= 0xE0100 && point <= 0xE01EF);
    }
}

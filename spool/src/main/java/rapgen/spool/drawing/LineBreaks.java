package rapgen.spool.drawing;

import java.util.ArrayList;
import java.util.List;

/** Where text is broken into lines. */
public final class LineBreaks {
    /** Widths that are equal but for rounding count as fitting. */
    public static final double SLACK = 0.01;

    private LineBreaks() {}

    /** Breaks at spaces. Only a word that is wider than a line is split. Each line keeps the text's direction. */
    public static List<String> wrap(String text, TextStyle style, double width) {
        if (style.width(text) <= width + SLACK) {
            return List.of(text);
        }
        String mark = Shaping.isRightToLeft(text) ? Shaping.RIGHT_TO_LEFT_MARK : "";
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int end = lineEnd(text, from, style, width, true);
            lines.add(mark + text.substring(from, end).stripTrailing());
            from = afterSpaces(text, end);
        }
        return lines;
    }

    /**
     * Where the line that starts at {@code from} ends.
     *
     * @param mustTake whether to split a word if none fits; otherwise that gives {@code from}
     */
    public static int lineEnd(String text, int from, TextStyle style, double width, boolean mustTake) {
        int end = from;
        double used = 0;
        while (end < text.length()) {
            int next = wordEnd(text, afterSpaces(text, end));
            used += style.width(text.substring(end, next));
            if (used > width + SLACK) {
                break;
            }
            end = next;
        }
        return end > from || !mustTake ? end : Math.max(fitting(text, from, style, width), characterEnd(text, from));
    }

    public static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    /** The width of a text's widest word. */
    public static double widestWord(String text, TextStyle style) {
        double widest = 0;
        for (int from = afterSpaces(text, 0); from < text.length(); ) {
            int end = wordEnd(text, from);
            widest = Math.max(widest, style.width(text.substring(from, end)));
            from = afterSpaces(text, end);
        }
        return widest;
    }

    /** The end of the longest stretch from {@code from} that fits a width. */
    static int fitting(String text, int from, TextStyle style, double width) {
        int end = from;
        while (end < text.length() && style.width(text.substring(from, characterEnd(text, end))) <= width + SLACK) {
            end = characterEnd(text, end);
        }
        return end;
    }

    /** An ideograph is a word by itself. No word is longer than any line could be, so a huge one is not measured again and again. */
    private static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != ' ' && at - from < 1000) {
            if (text.charAt(at) >= '\u2E80' && Character.isIdeographic(text.codePointAt(at))) {
                return at > from ? at : characterEnd(text, at);
            }
            at += Character.isHighSurrogate(text.charAt(at)) ? 2 : 1;
        }
        return Math.min(at, text.length());
    }

    /** A letter keeps its accents. */
    private static int characterEnd(String text, int from) {
        int end = text.offsetByCodePoints(from, 1);
        while (end < text.length() && Shaping.isMark(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }
}

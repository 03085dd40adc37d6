package rapgen.text;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;
import rapgen.bytes.Bytes;

/** Text as paper takes it: a wide character fills two positions, a combining one none, and a control is a space. */
public final class Glyphs {
    private Glyphs() {}

    public static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            width += width(text.codePointAt(at));
        }
        return width;
    }

    /** The text with a space for everything that could move the paper or command a terminal. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            out.append(isControl(text.charAt(at)) ? ' ' : text.charAt(at));
        }
        return out.toString();
    }

    /** The longest start of a text that fits a width. */
    public static String cut(String text, int width) {
        int used = 0;
        int end = 0;
        while (end < text.length()) {
            int point = text.codePointAt(end);
            used += width(point);
            if (used > width) {
                break;
            }
            end += Character.charCount(point);
        }
        return text.substring(0, end);
    }

    public static String padded(String text, int width, boolean right) {
        String spaces = " ".repeat(Math.max(0, width - width(text)));
        return right ? spaces + text : text + spaces;
    }

    /** Breaks text at spaces into lines that fit. Only a word that is wider than a line is split. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text.stripTrailing();
        String fits = cut(rest, width);
        while (fits.length() < rest.length()) {
            int space = rest.lastIndexOf(' ', fits.length());
            int end = space > 0 ? space : Math.max(fits.length(), rest.offsetByCodePoints(0, 1));
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
            fits = cut(rest, width);
        }
        lines.add(rest);
        return lines;
    }

    public static boolean isPlainAscii(byte[] bytes, int from, int to) {
        if (to + Long.BYTES > bytes.length) {
            return isPlainAsciiByByte(bytes, from, to);
        }
        int at = from;
        long others = 0;
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            others |= notPlain(Bytes.littleEndian(bytes, at));
        }
        return (others | (notPlain(Bytes.littleEndian(bytes, at)) & ~(-1L << ((to - at) * Byte.SIZE)))) == 0;
    }

    /** Marks the first byte that is below a space or above a tilde, and perhaps others after it. */
    private static long notPlain(long word) {
        return ((word - 0x2020202020202020L) | (word + 0x0101010101010101L) | word) & 0x8080808080808080L;
    }

    private static boolean isPlainAsciiByByte(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < ' ' || bytes[i] == 0x7F) {
                return false;
            }
        }
        return true;
    }

    public static int width(int point) {
        return point < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(point));
    }

    private static boolean isControl(int point) {
        // U+2028 to U+202E are the line and paragraph separators and the overrides of writing direction.
        return Character.isISOControl(point)
                || (point >= 0x2028 && point <= 0x202E)
                || (point >= 0x2066 && point <= 0x2069);
    }
}

package rapgen.text;

import java.text.Normalizer;

/** Gives texts that look the same the same characters. */
public final class Unicode {
    private static final char FIRST_COMBINING_MARK = 0x300;

    private Unicode() {}

    /** The text in NFC. Latin text is so already, and does not load the normalizer's tables. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The text without the spaces at its start, of which those that do not break a line are some. */
    public static String stripLeading(String text) {
        int start = 0;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    public static String strip(String text) {
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return stripLeading(text.substring(0, end));
    }

    public static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}

package rapgen.spool.drawing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Joins Arabic letters, by putting Unicode's character for the right form of each in its place. */
final class ArabicForms {
    /** In the order of their bits: 1 if joined to the letter before, and 2 if joined to the one after. */
    private static final List<String> FORM_NAMES =
            List.of("ISOLATED FORM", "FINAL FORM", "INITIAL FORM", "MEDIAL FORM");

    private static final int BEFORE = 1;
    private static final int AFTER = 2;
    private static final char TATWEEL = '\u0640';
    private static final char JOINER = '\u200D';
    private static final char[] NO_FORMS = new char[FORM_NAMES.size()];

    /** For a letter, or for lam with an alef. A form that it does not have is 0. */
    private static final Map<String, char[]> FORMS = forms();

    private ArabicForms() {}

    static boolean isKnown(int point) {
        return point >= 0xFB50 || point == TATWEEL || FORMS.containsKey(Character.toString(point));
    }

    static String joined(String text) {
        StringBuilder out = new StringBuilder();
        boolean joinsOn = false;
        for (int at = 0; at < text.length(); ) {
            char first = text.charAt(at);
            int end = at + 1 < text.length() && FORMS.containsKey(text.substring(at, at + 2)) ? at + 2 : at + 1;
            char[] forms = FORMS.getOrDefault(text.substring(at, end), NO_FORMS);
            boolean before = joinsOn && forms[BEFORE] != 0;
            if (!Shaping.isMark(first)) {
                joinsOn = (forms[AFTER] != 0 || first == TATWEEL || first == JOINER) && joinsBack(text, end);
            }
            char form = forms[(before ? BEFORE : 0) | (joinsOn ? AFTER : 0)];
            out.append(form == 0 ? text.substring(at, end) : String.valueOf(form));
            at = end;
        }
        return out.toString();
    }

    /** Whether the next letter can be joined to the one before it. */
    private static boolean joinsBack(String text, int from) {
        int at = from;
        while (at < text.length() && Shaping.isMark(text.charAt(at))) {
            at++;
        }
        return at < text.length()
                && (text.charAt(at) == TATWEEL
                        || text.charAt(at) == JOINER
                        || FORMS.getOrDefault(text.substring(at, at + 1), NO_FORMS)[BEFORE] != 0);
    }

    private static Map<String, char[]> forms() {
        Map<String, char[]> forms = new HashMap<>();
        IntStream.rangeClosed(0xFB50, 0xFEFC).filter(Shaping::isArabicForm).forEach(point -> {
            String name = Objects.requireNonNullElse(Character.getName(point), "");
            String letters = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFKC);
            for (int form = 0; form < FORM_NAMES.size(); form++) {
                if (name.endsWith(FORM_NAMES.get(form)) && (letters.length() == 1 || name.contains("LAM WITH ALEF"))) {
                    forms.computeIfAbsent(letters, unused -> NO_FORMS.clone())[form] = (char) point;
                }
            }
        });
        return forms;
    }
}

package rapgen.engine.source.spelling;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.engine.source.Cell;
import rapgen.problem.Wording;

/**
 * Surveys a text column for codes that an export took for numbers and wrote as 115.0, which no longer match 115. They
 * are not mended, since 2.0 may be meant as it stands.
 */
final class FloatedCodes {
    private static final Pattern WHOLE = Pattern.compile(" *+(-?[0-9]++)([.,]00?)?");

    private final List<String> emptyWords;
    private @Nullable String example;
    private boolean otherText;

    FloatedCodes(List<String> emptyWords) {
        this.emptyWords = emptyWords;
    }

    /** A test that is cheap enough for every value. */
    static boolean mayBeOne(byte[] bytes, int from, int to) {
        return to - from >= 3
                && bytes[to - 1] == '0'
                && (NumberSpelling.isMark(bytes[to - 2]) || NumberSpelling.isMark(bytes[to - 3]));
    }

    /** Takes the column's next value. True if it is no whole number, which ends the doubt. */
    boolean isClearedBy(Cell cell) {
        String text = cell.text();
        if (text.isEmpty() || emptyWords.contains(text)) {
            return false;
        }
        Matcher whole = WHOLE.matcher(text);
        if (!whole.matches()) {
            otherText = true;
        } else if (example == null && whole.group(2) != null) {
            example = Wording.quote(text) + " does not match " + Wording.quote(whole.group(1));
        }
        return otherText;
    }

    Optional<String> warning(String file, String field) {
        return example == null || otherText
                ? Optional.empty()
                : Optional.of("file " + file + ": the text field " + field
                        + " holds whole numbers with decimals, and as text " + example
                        + ". Save the column without decimals, or give the field a number format.");
    }
}

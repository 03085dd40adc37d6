package rapgen.designer.importing.records;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.definition.format.Format;

/**
 * A picture that shows a number as people write it, such as {@code $$,$$9.99CR}.
 *
 * @param body its digits, marks, and whatever floats before them
 * @param end the sign, currency and spaces after the last digit
 */
record EditedPicture(String body, String end) {
    static final char NO_MARK = 0;

    private static final int LONGEST = 60;
    private static final Pattern PARTS = Pattern.compile(
            "(?<body>[-+$B]*?[-+$Z*9,.V]*?[Z*9.]|[-+$][-+$,.V]*?)(?<end>B*(?:\\$B*)?(?:[-+]|CR|DB)?B*)");
    private static final String DIGIT = "[-+$Z*9]";

    static Optional<EditedPicture> of(String picture) {
        Matcher parts = PARTS.matcher(picture.length() > LONGEST ? "" : picture.replaceAll("\\p{Sc}", "\\$"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String body = parts.group("body");
        String end = parts.group("end");
        // In ---.-- and $$$.$$ the last symbol is a digit like those before it.
        while (!end.isEmpty() && end.charAt(0) != 'B' && floats(body, end.charAt(0))) {
            body += end.charAt(0);
            end = end.substring(1);
        }
        return Optional.of(new EditedPicture(body, end));
    }

    private static boolean floats(String body, char symbol) {
        return body.indexOf(symbol) >= 0 && !body.matches(".*[Z*9].*");
    }

    /** The decimal mark that the picture must have been written for; none if it does not show, as in Z,ZZ9. */
    char shownMark() {
        boolean point = fits('.');
        return point == fits(',') ? NO_MARK : point ? '.' : ',';
    }

    /** Whether it has the mark at most once, and the other one only between thousands. */
    boolean fits(char mark) {
        String group = mark == '.' ? "," : "\\.";
        return body.matches("[-+$Z*9B]*+(?:(?:" + group + DIGIT + "{2,3})*" + group + DIGIT + "{3})?(?:[V" + mark + "]"
                + DIGIT + "*+)?");
    }

    boolean impliesPoint() {
        return body.contains("V");
    }

    /** Whether it is only digits, a sign and the mark: what the type number reads and writes. */
    boolean isPlain(char mark) {
        return (body + end).matches("[-+Z9" + mark + "]+");
    }

    Optional<Format.Numeric> format(char mark) {
        int point = Math.max(body.indexOf(mark), body.indexOf('V'));
        String whole = point < 0 ? body : body.substring(0, point);
        int decimals = point < 0 ? 0 : body.length() - point - 1;
        // The first sign and the first currency symbol are no digits.
        int digits = whole.replaceFirst("[-+]", "")
                .replaceFirst("\\$", "")
                .replaceAll("[.,B]", "")
                .length();
        boolean signed = (body + end).matches(".*([-+]|CR|DB).*");
        return !fits(mark) || digits + decimals == 0 || Math.max(1, digits) + decimals > Format.MOST_DIGITS
                ? Optional.empty()
                : Optional.of(new Format.Numeric(Math.max(1, digits), decimals, signed, false));
    }
}

package rapgen.engine.source.spelling;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The plain, slow reading of a number in any spelling: {@code 1.234,50}, {@code (12.00)}, {@code 5-}, {@code 1e-3}. */
final class NumberSpelling {
    private static final int LONGEST = 160;
    /** A spreadsheet shows six digits of a long number in this form, and saves what it shows. */
    private static final int DIGITS_OF_A_SHORTENED_NUMBER = 5;

    private static final Pattern PARTS = Pattern.compile(
            "(?<open>\\()?(?<before>[-+])? *+\\p{Sc}? *+(?<between>-)?(?<body>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE](?<exponent>[-+]?[0-9]{1,3}))? *+\\p{Sc}? *+(?<after>[-+])?(?<close>\\))?");
    private static final Pattern GROUPED = Pattern.compile(
            "[0-9]*|[1-9][0-9]{0,2}([.,' ])(?:[0-9]{3}\\1)*[0-9]{3}|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}");

    private NumberSpelling() {}

    static boolean isMark(byte character) {
        return character == '.' || character == ',';
    }

    /** The decimal mark that a value must have, or 0 if it does not show: 1.234 may be one or a thousand. */
    static char markShownBy(String text) {
        boolean point = read(text, '.').isPresent();
        boolean comma = read(text, ',').isPresent();
        return point == comma ? 0 : point ? '.' : ',';
    }

    static boolean isBlank(String text) {
        return plain(text).isEmpty();
    }

    static Optional<BigDecimal> read(String text, char mark) {
        Matcher parts = PARTS.matcher(text.length() > LONGEST ? "" : plain(text));
        if (!parts.matches() || (parts.group("open") == null) != (parts.group("close") == null)) {
            return Optional.empty();
        }
        List<String> signs = Stream.of("open", "before", "between", "after")
                .map(parts::group)
                .filter(Objects::nonNull)
                .toList();
        String body = parts.group("body");
        int at = body.indexOf(mark);
        String whole = at < 0 ? body : body.substring(0, at);
        String fraction = at < 0 ? "" : body.substring(at + 1);
        String digits = whole.replaceAll("[.,' ]", "") + fraction;
        if (signs.size() > 1
                || digits.isEmpty()
                || !GROUPED.matcher(whole).matches()
                || !fraction.chars().allMatch(Character::isDigit)) {
            return Optional.empty();
        }
        int exponent = parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent"));
        BigDecimal number = new BigDecimal(new BigInteger(digits), fraction.length() - exponent);
        return Optional.of(signs.isEmpty() || signs.contains("+") ? number : number.negate());
    }

    /** Whether a number such as 1.23457E+11 has lost digits before its point. */
    static boolean isShortened(BigDecimal number) {
        return number.scale() < 0
                && number.precision() >= DIGITS_OF_A_SHORTENED_NUMBER
                && number.precision() <= DIGITS_OF_A_SHORTENED_NUMBER + 1;
    }

    /** Typographic spaces, minus signs and apostrophes as their plain forms. */
    private static String plain(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .strip();
    }
}

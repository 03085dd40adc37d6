package rapgen.engine.source.spelling;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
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

    /** A currency sign may stand within or outside of the brackets and the sign. Cheques fill the rest with stars. */
    private static final String CURRENCY = "[ *]*+\\p{Sc}?[ *]*+";

    private static final Pattern PARTS = Pattern.compile(CURRENCY + "(?<open>\\()?(?<before>[-+])?" + CURRENCY
            + "(?<between>-)?(?<body>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE](?<exponent>[-+]?[0-9]{1,3}))?"
            + " *+\\p{Sc}? *+(?<after>[-+])?(?<close>\\))? *+\\p{Sc}? *+(?<side>(?i:CR|DR|DB)\\.?)?");
    /** How the accounting format shows zero. A dash without a currency may as well mean no value. */
    private static final Pattern DASH = Pattern.compile("\\p{Sc} *+[-\u2013]|[-\u2013] *+\\p{Sc}");
    /** In {@code 12,-} the dash stands for no cents, and is no minus. */
    private static final Pattern NO_CENTS = Pattern.compile("(?<=[0-9][.,])[-\u2013]{1,2}(?![0-9])");

    private static final Pattern SIDE = Pattern.compile("(?i)(CR|DR|DB)\\.?$");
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

    /** Whether a number that can be read is marked as credit or debit. */
    static boolean hasSide(String number) {
        return SIDE.matcher(plain(number)).find();
    }

    static boolean isCredit(String number) {
        return number.toUpperCase(Locale.ROOT).contains("CR");
    }

    /** An amount that {@link #hasSide has a side} is given without a sign. */
    static Optional<BigDecimal> read(String text, char mark) {
        String plain = text.length() > LONGEST ? "" : plain(text);
        if (DASH.matcher(plain).matches()) {
            return Optional.of(BigDecimal.ZERO);
        }
        Matcher parts = PARTS.matcher(NO_CENTS.matcher(plain).replaceFirst(""));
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
        if (signs.size() > (parts.group("side") == null ? 1 : 0)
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

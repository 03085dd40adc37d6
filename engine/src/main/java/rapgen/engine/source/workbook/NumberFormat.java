package rapgen.engine.source.workbook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.engine.source.workbook.TimeCell.Shown;

/**
 * What one of Excel's number formats (ECMA-376 part 1, 18.8.30 and 18.8.31) makes of a number: a date or time, a code
 * such as {@code 00000-0000}, or just a number.
 *
 * @param shown null if it is for no date or time
 */
record NumberFormat(@Nullable Shown shown, UnaryOperator<String> asCode) {
    static final NumberFormat GENERAL = new NumberFormat(null, UnaryOperator.identity());

    /** Excel's own limit. */
    private static final int LONGEST = 255;

    private static final Pattern TOKEN =
            Pattern.compile("(?s)\"[^\"]*+\"?|\\[[^]]*+]?|[\\\\_*].|(?i:general|am/pm|a/p)|.");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");

    SheetValue apply(BigDecimal number, boolean from1904) {
        return shown == null ? new SheetValue.Numeric(number, asCode) : TimeCell.ofSerial(number, shown, from1904);
    }

    /** A format that a workbook may use by its number alone. From 27 on they are East Asian, from 71 on Thai. */
    static NumberFormat builtIn(int id) {
        Shown shown = switch (id) {
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> Shown.DATE;
            case 22, 77 -> Shown.DATE_AND_TIME;
            case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Shown.TIME;
            case 46, 79 -> Shown.DURATION;
            case 34, 35, 52, 53, 55, 56 -> Shown.BY_VALUE;
            default -> null;
        };
        return shown == null ? GENERAL : new NumberFormat(shown, UnaryOperator.identity());
    }

    static NumberFormat parse(String code) {
        List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Matcher token = TOKEN.matcher(code.length() > LONGEST ? code.substring(0, LONGEST) : code);
                token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else {
                sections.get(sections.size() - 1).add(token.group());
            }
        }
        Shown shown = null;
        // A first section such as [=0]"-" shows no value, and so says nothing about what the value is.
        for (int i = 0; i < sections.size() && shown == null; i++) {
            shown = shownBy(sections.get(i));
        }
        return new NumberFormat(shown, shown == null ? CodeFormat.of(sections) : UnaryOperator.identity());
    }

    /** Writers leave units such as USD unquoted, so letters make a date only where no digits are placed. */
    private static @Nullable Shown shownBy(List<String> section) {
        if (section.stream().anyMatch(token -> ELAPSED.matcher(token).matches())) {
            return Shown.DURATION;
        }
        String codes = String.join(
                        "",
                        section.stream().filter(token -> token.length() == 1).toList())
                .toLowerCase(Locale.ROOT)
                .replaceAll("s[.,]0+", "s");
        boolean number = section.stream().anyMatch("general"::equalsIgnoreCase)
                || has(codes, "[#?@]")
                || (codes.contains("0") && !codes.contains("yy"));
        if (number) {
            return null;
        }
        boolean time = has(codes, "[hs]");
        boolean date = has(codes, "[yd]|mmm|aaa") || (!time && has(codes, "[me]"));
        return date ? time ? Shown.DATE_AND_TIME : Shown.DATE : time ? Shown.TIME : null;
    }

    private static boolean has(String codes, String pattern) {
        return Pattern.compile(pattern).matcher(codes).find();
    }
}

package rapgen.config.unit;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/** The dates that a file's name may hold: {@code {#PD:YYYY-MM-DD}} for the as-of date, and {@code #DD} for today. */
final class DatesInName {
    private static final String PIECES = "YYYY|YY|DDD|DD|MM";
    private static final Pattern PIECE = Pattern.compile(PIECES);
    private static final Pattern DATE = Pattern.compile(
            "\\{#([PD])D(?::([-./ _]?(?:(?:" + PIECES + ")[-./ _]?){1,6}))?}", Pattern.CASE_INSENSITIVE);

    private DatesInName() {}

    static boolean isOne(String braced) {
        return DATE.matcher(braced).matches();
    }

    static String filled(String name, LocalDate today, LocalDate asOf) {
        return replaced(name, (field, piece) -> digits(piece, field.equalsIgnoreCase("P") ? asOf : today));
    }

    /** With a * for each part of a date. */
    static String ofAnyDay(String name) {
        return replaced(name, (field, piece) -> "*");
    }

    private static String replaced(String name, BinaryOperator<String> value) {
        return DATE.matcher(name)
                .replaceAll(date -> PIECE.matcher(Objects.requireNonNullElse(date.group(2), "YYYY-MM-DD")
                                .toUpperCase(Locale.ROOT))
                        .replaceAll(piece -> value.apply(date.group(1), piece.group())));
    }

    private static String digits(String piece, LocalDate day) {
        int number = switch (piece) {
            case "YYYY" -> day.getYear();
            case "YY" -> day.getYear() % 100;
            case "MM" -> day.getMonthValue();
            case "DD" -> day.getDayOfMonth();
            default -> day.getDayOfYear();
        };
        return String.format(Locale.ROOT, "%0" + piece.length() + "d", number);
    }
}

package rapgen.definition.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import rapgen.definition.format.Format;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Reads a value that a person typed, at the start of a report or as a default. */
public final class TypedValues {
    private static final DateTimeFormatter DAY_FIRST =
            DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private TypedValues() {}

    /** Throws {@link IllegalArgumentException} with a message for users. Blank is 0, "" or the empty date. */
    public static Expression.Constant value(String text, Format format) {
        return switch (format.type()) {
            case NUMBER -> new Expression.NumberConstant(number(text.strip(), format.decimals()));
            case DATE -> new Expression.DateConstant(text.isBlank() ? null : date(text));
            default -> new Expression.TextConstant(text);
        };
    }

    public static LocalDate date(String spelling) {
        String text = spelling.strip();
        try {
            LocalDate date = text.contains(".") ? LocalDate.parse(text, DAY_FIRST) : LocalDate.parse(text);
            if (date.getYear() >= 1 && date.getYear() <= 9999) {
                return date;
            }
        } catch (DateTimeParseException e) {
            throw notADate(text);
        }
        throw notADate(text);
    }

    private static IllegalArgumentException notADate(String text) {
        return new IllegalArgumentException(Wording.quote(text) + " is not a date. Write 2026-12-31 or 31.12.2026.");
    }

    private static BigDecimal number(String text, int decimals) {
        if (text.isEmpty()) {
            return BigDecimal.ZERO.setScale(decimals, RoundingMode.UNNECESSARY);
        }
        if (!text.matches("[-+]?(?=[.,]?[0-9])[0-9]{0,38}([.,][0-9]{0,38})?")) {
            throw new IllegalArgumentException(
                    Wording.quote(text) + " is not a number. Write it as 1234.50, without thousands marks.");
        }
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        // "5,000" has three decimals, which are zeros; it was probably meant as five thousand.
        if (number.scale() > decimals
                && (number.scale() == 3 || number.stripTrailingZeros().scale() > decimals)) {
            throw new IllegalArgumentException(Wording.quote(text) + " has more than "
                    + Wording.count(decimals, "decimal") + ". Write it without thousands marks.");
        }
        return number.setScale(decimals, RoundingMode.UNNECESSARY);
    }

    /** The value of a flag or key, which the refusal names. */
    public static LocalDate date(String key, String text) {
        try {
            return date(text);
        } catch (IllegalArgumentException e) {
            throw new WrongCall(key + ": " + e.getMessage());
        }
    }
}

package rapgen.definition.format;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import rapgen.problem.Wording;

/** How a calculation writes a date. Unlike a {@link DatePattern} it is never read back, so it may leave parts out. */
public final class DateText {
    private static final Pattern PIECE = Pattern.compile("(?i)Y+|M+|D+|\\P{L}+|\\p{L}");

    private final List<Function<LocalDate, String>> pieces;

    private DateText(List<Function<LocalDate, String>> pieces) {
        this.pieces = pieces;
    }

    /** Throws {@link IllegalArgumentException} with a message for users. */
    public static DateText parse(String spelling) {
        if (spelling.codePoints().noneMatch(Character::isLetter)) {
            throw notASpelling(spelling);
        }
        return new DateText(PIECE.matcher(spelling)
                .results()
                .map(piece -> piece(piece.group(), spelling))
                .toList());
    }

    public String write(LocalDate date) {
        StringBuilder text = new StringBuilder();
        pieces.forEach(piece -> text.append(piece.apply(date)));
        return text.toString();
    }

    private static Function<LocalDate, String> piece(String piece, String spelling) {
        if (!Character.isLetter(piece.codePointAt(0))) {
            return date -> piece;
        }
        ToIntFunction<LocalDate> part = switch (piece.toUpperCase(Locale.ROOT)) {
            case "YYYY" -> LocalDate::getYear;
            case "YY" -> date -> date.getYear() % 100;
            case "MM", "M" -> LocalDate::getMonthValue;
            case "DD", "D" -> LocalDate::getDayOfMonth;
            case "DDD" -> LocalDate::getDayOfYear;
            default -> throw notASpelling(spelling);
        };
        return date -> {
            String digits = Integer.toString(part.applyAsInt(date));
            return "0".repeat(Math.max(0, piece.length() - digits.length())) + digits;
        };
    }

    private static IllegalArgumentException notASpelling(String spelling) {
        return new IllegalArgumentException(
                Wording.quote(spelling)
                        + " is not a spelling of a date. Use YYYY, YY, MM, M, DD, D and DDD, with no other letters, as in \"DD.MM.YYYY\".");
    }
}

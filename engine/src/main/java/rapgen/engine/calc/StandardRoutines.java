package rapgen.engine.calc;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import rapgen.definition.calc.Operation;

/** The original's standard routines. It names them only; what they do is defined here. */
public final class StandardRoutines {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?=[.,]?[0-9])[0-9]{0,38}([.,][0-9]{0,38})?");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private StandardRoutines() {}

    /** The number that a text spells, with a point or a comma before its decimals. */
    public static Optional<BigDecimal> number(String text) {
        return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }

    /** FND, CHECK or CHEX. Text that is not digits stays as it is, with a warning. */
    static UnaryOperator<String> onDigits(Operation routine, CalcCompiler compiler) {
        Runnable unfit = compiler.warning(routine + " left a value as it was, because it is not "
                + (routine == Operation.FND ? "up to six digits," : "digits,"));
        Runnable noDigit = compiler.warning("CHEX gave the check digit 0 to a number that has none under modulus 11");
        return digits -> {
            if (digits.isEmpty()) {
                return digits;
            }
            if (!DIGITS.matcher(digits).matches() || (routine == Operation.FND && digits.length() > 6)) {
                unfit.run();
                return digits;
            }
            return switch (routine) {
                case FND -> turned("0".repeat(6 - digits.length()) + digits);
                case CHECK -> digits + modulus10(digits);
                default -> digits + modulus11(digits, noDigit);
            };
        };
    }

    private static String turned(String date) {
        return date.substring(4) + date.substring(2, 4) + date.substring(0, 2);
    }

    /** Luhn's digit: weights 2, 1, 2, ... from the right, adding up the digits of each product. */
    private static int modulus10(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            int product = fromRight(digits, i) * (2 - i % 2);
            sum += product / 10 + product % 10;
        }
        return Math.floorMod(-sum, 10);
    }

    /** Weights 2 to 7, repeated, from the right. */
    private static int modulus11(String digits, Runnable noDigit) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += fromRight(digits, i) * (2 + i % 6);
        }
        int digit = Math.floorMod(-sum, 11);
        if (digit == 10) {
            noDigit.run();
        }
        return digit % 10;
    }

    private static int fromRight(String digits, int position) {
        return digits.charAt(digits.length() - 1 - position) - '0';
    }

    /** Monday is 1. Day 0 was a Thursday. */
    static long weekday(long day) {
        return Math.floorMod(day + 3, 7) + 1L;
    }

    /** Mondays to Fridays after the first day, up to and including the second. */
    static long workingDays(long first, long second) {
        return workingDaysUpTo(second) - workingDaysUpTo(first);
    }

    private static long workingDaysUpTo(long day) {
        return Math.floorDiv(day + 3, 7) * 5 + Math.min(5, weekday(day));
    }

    static String givenNameFirst(String name) {
        int comma = name.indexOf(',');
        return comma < 0
                ? name
                : (name.substring(comma + 1).strip() + " "
                                + name.substring(0, comma).strip())
                        .strip();
    }
}

package rapgen.engine.source.workbook;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number format that shows a whole number as a code: with leading zeros, or with other characters among its digits. A
 * format for amounts is none, so an amount in a text field stays plain.
 */
final class CodeFormat implements UnaryOperator<String> {
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) *(-?[0-9]{1,20}(\\.[0-9]{1,20})?)]");
    private static final Pattern WHOLE = Pattern.compile("[0-9]+");

    private final List<Section> sections;

    /** @param tokens null if it shows no code */
    private record Section(
            BigDecimal bound, IntPredicate takes, @Nullable List<String> tokens) {}

    private CodeFormat(List<Section> sections) {
        this.sections = sections;
    }

    /** Each section is a list of tokens: quoted texts, brackets, escapes and single characters. */
    static UnaryOperator<String> of(List<List<String>> sections) {
        return sections.stream().anyMatch(CodeFormat::isCode)
                ? new CodeFormat(sections.stream().map(CodeFormat::section).toList())
                : UnaryOperator.identity();
    }

    private static Section section(List<String> tokens) {
        List<String> code = isCode(tokens) ? tokens : null;
        for (String token : tokens) {
            Matcher condition = CONDITION.matcher(token);
            if (condition.matches()) {
                String signs = condition.group(1);
                return new Section(
                        new BigDecimal(condition.group(2)),
                        order -> signs.contains(order < 0 ? "<" : order > 0 ? ">" : "="),
                        code);
            }
        }
        return new Section(BigDecimal.ZERO, order -> true, code);
    }

    private static boolean isCode(List<String> tokens) {
        StringBuilder shape = new StringBuilder();
        for (String token : tokens) {
            if (token.matches("[.,%/?@]") || token.equalsIgnoreCase("general")) {
                return false;
            }
            shape.append(
                    isDigit(token) || token.matches("[eE]")
                            ? token
                            : literal(token).replaceAll("[^ ]", "x"));
        }
        // In "# ##0" a space groups thousands, and "0E+00" has an exponent.
        return !shape.toString().matches("[^0#]*(#+ )+##0[^0#]*|.*[0#][eE]x[0#].*")
                && shape.toString().matches(".*(00|[0#][^0#]+[0#]).*");
    }

    private static boolean isDigit(String token) {
        return token.equals("0") || token.equals("#");
    }

    private static String literal(String token) {
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '[', '_', '*' -> "";
            default -> token;
        };
    }

    @Override
    public String apply(String digits) {
        if (WHOLE.matcher(digits).matches()) {
            for (Section section : sections) {
                if (section.takes().test(new BigDecimal(digits).compareTo(section.bound()))) {
                    return section.tokens() == null ? digits : show(digits, section.tokens());
                }
            }
        }
        return digits;
    }

    /** Digits fill their places from the right, and the first place takes all that are left. */
    private static String show(String digits, List<String> tokens) {
        long places = tokens.stream().filter(CodeFormat::isDigit).count();
        StringBuilder shown = new StringBuilder();
        int left = digits.equals("0") ? 0 : digits.length();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            String token = tokens.get(i);
            if (isDigit(token)) {
                int from = --places == 0 ? 0 : Math.max(0, left - 1);
                shown.insert(0, left > 0 ? digits.substring(from, left) : token.replace("#", ""));
                left = from;
            } else {
                shown.insert(0, literal(token));
            }
        }
        return shown.toString().strip();
    }
}

package rapgen.definition.calc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;

/**
 * The operators and functions, with the types that each takes. A signature such as {@code DN>D} reads "a date and a
 * number give a date": N number, T text, D date, C condition. A {@code +} repeats the type before it.
 */
public enum Operation {
    ADD("+", "NN>N DN>D ND>D TT>T"),
    SUBTRACT("-", "NN>N DN>D DD>N"),
    MULTIPLY("*", "NN>N"),
    DIVIDE("/", "NN>N"),
    EQUAL("=", "NN>C TT>C DD>C"),
    NOT_EQUAL("<>", "NN>C TT>C DD>C"),
    LESS("<", "NN>C TT>C DD>C"),
    LESS_OR_EQUAL("<=", "NN>C TT>C DD>C"),
    GREATER(">", "NN>C TT>C DD>C"),
    GREATER_OR_EQUAL(">=", "NN>C TT>C DD>C"),
    AND("AND", "CC>C"),
    OR("OR", "CC>C"),
    NOT("NOT", "C>C"),
    SUBSTRING("a part of a field", "TNN>T"),
    /** Text filled with spaces to a length. Only keys use this and the next two. */
    PADDED("a key", "TN>T"),
    /** A whole number's digits, filled with zeros to a length. */
    ZERO_FILLED("a key", "NN>T"),
    /** A date as DDMMYY. */
    DATE_DIGITS("a key", "D>N"),

    ABS("N>N"),
    INT("N>N"),
    FRA("N>N"),
    SGN("N>N"),
    MOD("NN>N"),
    MIN("NN+>N TT+>T DD+>D"),
    MAX("NN+>N TT+>T DD+>D"),
    ROUND("N>N NN>N"),
    LEN("T>N"),
    CHAR("N>T"),
    TRIM("T>T"),
    UPPER("T>T"),
    LOWER("T>T"),
    CONTAINS("TT>C"),
    POSITION("TT>N"),
    REPLACE("TTT>T"),
    PAD("TN>T TNT>T"),
    TEXT("N>T D>T T>T DT>T"),
    NUMBER("T>N"),
    EMPTY("N>C T>C D>C"),
    DATE("T>D NNN>D"),
    YEAR("D>N"),
    MONTH("D>N"),
    DAY("D>N"),
    WEEK("D>N"),
    WEEKDAY("D>N"),
    QUARTER("D>N"),
    ADDMONTHS("DN>D"),
    MONTHSTART("D>D"),
    MONTHEND("D>D"),
    FND("N>N T>T"),
    CHECK("N>N T>T"),
    CHEX("N>N T>T"),
    ARB("DD>N"),
    NAVN("T>T");

    private static final String TYPE_LETTERS = "NTDC";
    private static final List<ValueType> TYPES =
            List.of(ValueType.NUMBER, ValueType.TEXT, ValueType.DATE, ValueType.CONDITION);

    private final @Nullable String symbol;
    private final String signatures;

    Operation(String signatures) {
        this(null, signatures);
    }

    Operation(@Nullable String symbol, String signatures) {
        this.symbol = symbol;
        this.signatures = signatures;
    }

    /** Those that are called by name, with their arguments in parentheses. */
    public static List<Operation> functions() {
        return Arrays.stream(values())
                .filter(operation -> operation.symbol == null)
                .toList();
    }

    public String spelling() {
        return symbol == null ? name() : symbol;
    }

    public boolean takesNumberFirst() {
        return signatures.startsWith("N") || signatures.contains(" N");
    }

    public Expression.Call on(Expression... arguments) {
        return on(List.of(arguments));
    }

    /** Throws {@link IllegalArgumentException} with a message for users if the types do not fit. */
    public Expression.Call on(List<Expression> arguments) {
        String given = arguments.stream()
                .map(argument -> String.valueOf(TYPE_LETTERS.charAt(TYPES.indexOf(argument.type()))))
                .collect(joining());
        int depth = 1 + arguments.stream().mapToInt(Expression::depth).max().orElse(0);
        List<String> takes = new ArrayList<>();
        for (String signature : signatures.split(" ", -1)) {
            String parameters = signature.substring(0, signature.indexOf('>'));
            if (given.matches(parameters)) {
                return new Expression.Call(
                        this, List.copyOf(arguments), type(signature.charAt(signature.length() - 1)), depth);
            }
            takes.add(inWords(parameters.replace("+", "")));
        }
        throw new IllegalArgumentException(spelling() + " cannot take " + inWords(given) + ". It takes "
                + String.join("; or ", takes) + "." + hint(given));
    }

    private static String hint(String given) {
        if (given.contains("T") && given.contains("D")) {
            return " Write a date as DATE(\"2026-12-31\").";
        }
        return given.contains("T") && given.contains("N") ? " TEXT() and NUMBER() convert." : "";
    }

    private static String inWords(String letters) {
        return letters.isEmpty()
                ? "nothing"
                : letters.chars()
                        .limit(5)
                        .mapToObj(letter -> type(letter).toString())
                        .collect(joining(" and "));
    }

    private static ValueType type(int letter) {
        return TYPES.get(TYPE_LETTERS.indexOf(letter));
    }
}

package rapgen.definition.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.SourceText;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Operation;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.Wording;

/** Reads a key in the original's syntax: {@code 1,2,P}, {@code 1(3,4),2}, {@code "01",1}, {@code 2,NP,S}, {@code 5D}. */
public final class KeyParser {
    static final int MOST_PARTS = 32;
    private static final Pattern PART = Pattern.compile(
            "\\s*+(?:\"(?<constant>[^\"]*+)\"|#?(?<number>[0-9]{1,5})|(?<name>[\\p{L}_][\\p{L}\\d_]*+))"
                    + "(?:\\((?<from>[0-9]{1,5}), *(?<to>[0-9]{1,5})\\))? *+(?<functions>(?i:[DPZS]{0,4}))\\s*+(?<end>,|$)");

    private final SourceText source;
    private final Scope scope;

    private KeyParser(SourceText source, Scope scope) {
        this.source = source;
        this.scope = scope;
    }

    public static Key parse(SourceText source, Scope scope) {
        return new KeyParser(source, scope).key();
    }

    private Key key() {
        List<Key.Part> parts = new ArrayList<>();
        Matcher match = PART.matcher(source.text());
        int at = 0;
        do {
            if (!match.region(at, source.text().length()).lookingAt()) {
                throw source.problem(
                        at,
                        "expected a key part: a field's number or name, perhaps with (from,to) and the letters D, P, Z or S; or R, N or a \"constant\".");
            }
            try {
                part(match).ifPresent(parts::add);
            } catch (IllegalArgumentException e) {
                throw source.problem(at, String.valueOf(e.getMessage()));
            }
            at = match.end();
        } while (match.group("end").equals(",") && parts.size() <= MOST_PARTS);
        if (parts.isEmpty() || parts.size() > MOST_PARTS) {
            throw source.problem(0, "a key has from 1 to " + MOST_PARTS + " fields or constants.");
        }
        return new Key(List.copyOf(parts));
    }

    private Optional<Key.Part> part(Matcher match) {
        String name = match.group("name");
        String functions = match.group("functions").toUpperCase(Locale.ROOT);
        Expression value;
        if (match.group("constant") != null) {
            value = new Expression.TextConstant(match.group("constant"));
        } else if (name == null) {
            value = field("#" + match.group("number"));
        } else if (name.matches("(?i)[PS]{1,2}") && !isField(name)) {
            // Packing and padding are how the original stored a key. They change neither matches nor order.
            return Optional.empty();
        } else if (name.matches("(?i)[RN][PZS]{0,3}") && !isField(name)) {
            value = field("#RN");
            functions += name.toUpperCase(Locale.ROOT);
        } else {
            value = field(name);
        }
        Key.Part part = Key.Part.of(value);
        if (match.group("from") != null) {
            part = characters(part, Integer.parseInt(match.group("from")), Integer.parseInt(match.group("to")));
        }
        if (functions.contains("D")) {
            part = turned(part);
        }
        return Optional.of(functions.contains("Z") ? zeroSuppressed(part) : part);
    }

    private static Key.Part characters(Key.Part part, int from, int to) {
        if (from < 1 || to < from || to > part.width()) {
            throw new IllegalArgumentException("(" + from + "," + to + ") is not within the field's "
                    + Wording.count(part.width(), "character") + ".");
        }
        Expression spelled = Operation.SUBSTRING.on(part.spelled(), Expression.number(from), Expression.number(to));
        return new Key.Part(spelled, spelled, to - from + 1);
    }

    /** A date field is in date order as it is; only its spelling turns. */
    private static Key.Part turned(Key.Part part) {
        Expression value = part.value().type() == ValueType.DATE ? part.value() : Operation.FND.on(part.value());
        return new Key.Part(
                value,
                part.width() == 6
                        ? Operation.FND.on(part.spelled())
                        : Key.Part.of(value, value.type() == ValueType.TEXT ? new Format.Text(6) : Format.whole(6))
                                .spelled(),
                6);
    }

    private static Key.Part zeroSuppressed(Key.Part part) {
        Expression number = part.value().type() == ValueType.TEXT ? Operation.NUMBER.on(part.value()) : part.value();
        return new Key.Part(number, Operation.TEXT.on(number), 0);
    }

    private Expression field(String spelling) {
        return new Expression.ValueOf(scope.field(spelling).variable());
    }

    private boolean isField(String name) {
        try {
            scope.field(name);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}

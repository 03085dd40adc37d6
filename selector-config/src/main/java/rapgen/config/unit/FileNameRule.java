package rapgen.config.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** A defined file name: a unit, then literal text and placeholders. */
public record FileNameRule(int unit, List<Part> parts) {
    private static final List<String> PLACEHOLDERS = List.of(
            "abc", "def", "ghi", "jk", "l", "mn", "o", "pq", "r", "s", "t", "u", "v", "w", "x", "y", "z", "#", "@");
    private static final Pattern UNIT_AND_NAME = Pattern.compile("0?([0-9])/(\\P{Cc}+)");
    private static final Pattern BRACED_PART = Pattern.compile("\\{([^{}]*)}|[^{}]+|.");

    /** A piece of a name. */
    public sealed interface Part {}

    record Literal(String text) implements Part {}

    record Whole(String placeholder) implements Part {}

    /** One character of a placeholder's value: the {@code b} of {@code abc}. */
    record Letter(String placeholder, int position) implements Part {}

    /** A name with its placeholders in braces: {@code 9/orders-{abc}.csv}. */
    public static FileNameRule braced(String text) {
        Matcher name = split(text);
        List<Part> parts = new ArrayList<>();
        for (Matcher part = BRACED_PART.matcher(name.group(2)); part.find(); ) {
            String placeholder = part.group(1);
            if (DatesInName.isOne(part.group())) {
                // It stays in the defined name, so that one override serves every day.
                parts.add(new Literal(part.group()));
                continue;
            }
            if (placeholder != null
                    ? !PLACEHOLDERS.contains(placeholder)
                    : part.group().matches("[{}]")) {
                throw new IllegalArgumentException(
                        Wording.quote(part.group()) + " is not a placeholder. Known: " + Wording.list(PLACEHOLDERS)
                                + ". A date is {#PD:YYYY-MM-DD} or {#DD:YYMMDD}, of which any part may be left out.");
            }
            parts.add(placeholder == null ? new Literal(part.group()) : new Whole(placeholder));
        }
        return new FileNameRule(Integer.parseInt(name.group(1)), List.copyOf(parts));
    }

    /** A name under the original's rules, where every lower-case letter, # and @ is replaced: {@code 9/GF-03000abc}. */
    public static FileNameRule tamos(String text) {
        Matcher name = split(text);
        List<Part> parts = name.group(2)
                .codePoints()
                .mapToObj(Character::toString)
                .map(FileNameRule::tamosPart)
                .toList();
        return new FileNameRule(Integer.parseInt(name.group(1)), parts);
    }

    private static Part tamosPart(String character) {
        for (String placeholder : PLACEHOLDERS) {
            if (placeholder.contains(character)) {
                return placeholder.length() == 1
                        ? new Whole(placeholder)
                        : new Letter(placeholder, placeholder.indexOf(character));
            }
        }
        return new Literal(character);
    }

    private static Matcher split(String text) {
        Matcher name = UNIT_AND_NAME.matcher(text);
        if (!name.matches()) {
            throw new IllegalArgumentException(
                    "a file name starts with its logical unit, 0 to 9, and a slash: 9/orders.csv.");
        }
        if (name.group(2).matches("[/\\\\].*|[A-Za-z]:.*|(.*[/\\\\])?\\.\\.([/\\\\].*)?")) {
            throw new IllegalArgumentException(
                    "this name leaves its logical unit. To reach another folder, point a unit at it under \"units\" in rapgen.yaml.");
        }
        return name;
    }

    /** Whether it stands for several files. */
    public boolean isPattern() {
        for (Part part : parts) {
            if (part instanceof Literal literal && literal.text().contains("*")) {
                return true;
            }
        }
        return false;
    }

    /** The file that a run reads: the defined one, unless the system has an override for it. */
    public UnitFile resolve(ReportSystem system, SelectorParameters selector) {
        UnitFile defined = defined(system, selector);
        return system.overrides()
                .find(selector.param1(), defined.toString())
                .map(UnitFile::parse)
                .orElse(defined);
    }

    /** The name with its placeholders filled in, on the unit that the DLU table gives. */
    public UnitFile defined(ReportSystem system, SelectorParameters selector) {
        StringBuilder name = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Literal literal) {
                name.append(literal.text());
            } else if (part instanceof Whole whole) {
                name.append(value(whole.placeholder(), system, selector));
            } else if (part instanceof Letter letter) {
                name.append(character(letter, value(letter.placeholder(), system, selector)));
            }
        }
        return new UnitFile(unitIn(system), name.toString());
    }

    /** The unit that the DLU table gives. */
    public int unitIn(ReportSystem system) {
        return system.dlu().charAt(unit) - '0';
    }

    private static char character(Letter letter, String value) {
        int width = letter.placeholder().length();
        if (value.length() > width) {
            throw new WrongCall(Wording.quote(value) + " does not fit the " + width + " places of \""
                    + letter.placeholder() + "\" in a tamos-file name.");
        }
        return zeroPadded(value, width).charAt(letter.position());
    }

    private static String value(String placeholder, ReportSystem system, SelectorParameters selector) {
        return switch (placeholder) {
            case "abc" -> selector.param1();
            case "def" -> selector.param2();
            case "ghi" -> zeroPadded(Integer.toString(selector.programNumber()), 3);
            case "jk" -> FunctionCode.twoDigits(selector.screen());
            case "l" -> system.company();
            case "mn" -> FunctionCode.twoDigits(system.number());
            case "o" -> system.language().suffix();
            case "#" -> system.fileSuffix();
            case "@" -> Integer.toString(selector.screen());
            default ->
                Optional.ofNullable(system.placeholders().get(placeholder))
                        .orElseThrow(() -> new WrongCall("a file name holds the placeholder \"" + placeholder
                                + "\", which has no value. Set it under \"placeholders\" in "
                                + ReportSystem.file(system.number())
                                + ", or use \"file\" for a name with lower-case letters."));
        };
    }

    private static String zeroPadded(String value, int width) {
        return "0".repeat(width - value.length()) + value;
    }
}

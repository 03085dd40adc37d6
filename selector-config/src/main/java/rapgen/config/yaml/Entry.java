package rapgen.config.yaml;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;
import rapgen.problem.Wording;

/** One value in a definition. Each way of reading it throws a problem at its place if the value does not fit. */
public final class Entry {
    private static final Pattern FIELD_ON_NEXT_LINE = Pattern.compile(" +#(\\d|[A-Z]{2}\\b).*");

    private final YamlFile file;
    private final String key;
    private final Node node;
    private final Overrides overrides;

    Entry(YamlFile file, String key, Node node) {
        this(file, key, node, Overrides.NONE);
    }

    Entry(YamlFile file, String key, Node node, Overrides overrides) {
        this.overrides = overrides;
        this.file = file;
        this.key = key;
        this.node = node;
    }

    public Place place() {
        return file.place(node.getStartMark());
    }

    public DefinitionException problem(String message) {
        return place().problem(message);
    }

    public boolean isSection() {
        return node instanceof MappingNode;
    }

    public String textOrEmpty() {
        return scalar().getValue();
    }

    public String text() {
        if (textOrEmpty().isBlank()) {
            throw problem(key + " has no value. Quote a value that starts with #.");
        }
        return textOrEmpty();
    }

    public int integer(int least, int most) {
        String text = text().strip();
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw problem(key + " must be a whole number from " + least + " to " + most + ", not " + Wording.quote(text)
                    + ".");
        }
        return Integer.parseInt(text);
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw problem(key + " must be true or false, not " + Wording.quote(text()) + ".");
        };
    }

    /** A length of time: a whole number and s, m, h or d. */
    public Duration duration() {
        String text = matching("[1-9][0-9]{0,4} ?[smhd]", "a length of time such as 90s, 15m, 2h or 30d")
                .replace(" ", "");
        return Duration.parse((text.endsWith("d") ? "P" : "PT") + text);
    }

    public LocalTime timeOfDay() {
        String text = matching("([01]?[0-9]|2[0-3]):[0-5][0-9]", "a time of day such as 06:00");
        return LocalTime.parse(text.length() == 4 ? "0" + text : text);
    }

    /** The text, which must match a pattern that {@code rule} puts into words. */
    public String matching(String pattern, String rule) {
        if (!textOrEmpty().matches(pattern)) {
            throw problem(key + " must be " + rule + ", not " + Wording.quote(textOrEmpty()) + ".");
        }
        return textOrEmpty();
    }

    /** The choice whose {@code toString} is the text, ignoring case. */
    public <T> T oneOf(List<T> choices) {
        String text = text();
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> problem(key + " must be one of "
                        + choices.stream().map(Object::toString).collect(joining(", ")) + "; not " + Wording.quote(text)
                        + "."));
    }

    public ZoneId zone() {
        try {
            return ZoneId.of(text());
        } catch (DateTimeException e) {
            throw problem(
                    "no time zone " + Wording.quote(text()) + "."
                            + Wording.nearest(text(), new TreeSet<>(ZoneId.getAvailableZoneIds()))
                                    .orElse(
                                            " Give a region and a city, such as Europe/Copenhagen, or an offset, such as \"+02:00\"."));
        }
    }

    /** The text as read by a parser that throws {@link IllegalArgumentException} with a message for users. */
    public <T> T parsed(Function<String, T> parser) {
        try {
            return parser.apply(textOrEmpty());
        } catch (IllegalArgumentException e) {
            throw problem(String.valueOf(e.getMessage()));
        }
    }

    public Section section(List<String> keys) {
        return new Section(file, place(), mapping().getValue(), keys, overrides);
    }

    /** A section whose keys are the author's own. */
    public Section openSection() {
        return new Section(file, place(), mapping().getValue(), null, overrides);
    }

    /** The sound items; faulty ones are noted. A single value counts as a list of one. */
    public <T> List<T> list(Function<Entry, T> reader) {
        List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
        List<T> values = new ArrayList<>();
        for (Node item : items) {
            file.problems()
                    .attempt(() -> reader.apply(new Entry(file, key, item)))
                    .ifPresent(values::add);
        }
        return List.copyOf(values);
    }

    /** Text in which {@code #} has a meaning, so that a YAML comment after it may have cut it short. */
    public SourceText source() {
        ScalarNode scalar = scalar();
        boolean comment = file.restOfLine(node.getEndMark()).stripLeading().startsWith("#")
                || FIELD_ON_NEXT_LINE
                        .matcher(file.line(node.getEndMark().getLine() + 1))
                        .matches();
        if (scalar.isPlain() && comment) {
            throw problem(
                    "YAML takes \" #\" as the start of a comment, which cuts this value short. Put the whole value in quotes, and a comment on a line of its own.");
        }
        return new SourceText(text(), this::placeOfOffset);
    }

    /** Finds a character of the value in the file, by following the value's other visible characters up to it. */
    private Place placeOfOffset(int offset) {
        ScalarStyle style = scalar().getScalarStyle();
        boolean block = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
        int line = node.getStartMark().getLine() + (block ? 1 : 0);
        int column = block ? 0 : node.getStartMark().getColumn() + (scalar().isPlain() ? 0 : 1);
        Place found = place();
        String value = textOrEmpty();
        for (int i = 0; i <= offset && i < value.length(); i++) {
            if (Character.isWhitespace(value.charAt(i))) {
                continue;
            }
            column = file.line(line).indexOf(value.charAt(i), column);
            while (column < 0 && line < node.getEndMark().getLine()) {
                column = file.line(++line).indexOf(value.charAt(i));
            }
            if (column < 0) {
                break;
            }
            found = file.place(line, column++);
        }
        return found;
    }

    private ScalarNode scalar() {
        if (node instanceof ScalarNode scalar) {
            return scalar;
        }
        throw problem(key + " must be a single value. Quote text that starts with { or [.");
    }

    private MappingNode mapping() {
        if (node instanceof MappingNode mapping) {
            return mapping;
        }
        throw problem(key + " must hold keys with values, such as \"name: ...\".");
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }
}

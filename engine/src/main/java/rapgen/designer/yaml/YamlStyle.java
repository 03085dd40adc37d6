package rapgen.designer.yaml;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Writes values as YAML. Whatever a text holds, it reads back as that text. */
enum YamlStyle {
    /** As people write definitions. */
    USUAL,
    /** Each value on one line and in quotes, which fits in anywhere. */
    QUOTED;

    private static final int WIDEST = 110;
    private static final Pattern PLAIN = Pattern.compile(
            "(?!(?i:null|yes|no|on|off|y|n)$)(?:[\\p{L}_]|[0-9]/)[\\p{L}\\d_./ -]*+(?<! )|0|[1-9][0-9]{0,8}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]");

    String oneLine(YamlValue value) {
        if (value instanceof YamlValue.Items) {
            return value.items().stream().map(this::oneLine).collect(joining(", ", "[", "]"));
        }
        if (value instanceof YamlValue.Keys) {
            return value.entries().entrySet().stream()
                    .map(entry -> pair(entry.getKey(), entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        return scalar(value.text());
    }

    /** A key and its value within braces. */
    String pair(String key, YamlValue value) {
        return USUAL.scalar(key) + ": " + oneLine(value);
    }

    /** A key that stands at a column, and its value. */
    String entry(String key, YamlValue value, int column) {
        return USUAL.scalar(key) + ":" + afterColon(value, column);
    }

    /** Keys below each other. The first stands at the column already. */
    String entries(YamlValue keys, int column) {
        return keys.entries().entrySet().stream()
                .map(entry -> entry(entry.getKey(), entry.getValue(), column))
                .collect(joining(newLine(column)));
    }

    /** What follows the colon of a key that stands at a column. */
    String afterColon(YamlValue value, int column) {
        String inner = newLine(column + 2);
        if (this == QUOTED) {
            return " " + oneLine(value);
        }
        if (!value.entries().isEmpty()) {
            return inner + entries(value, column + 2);
        }
        if (value instanceof YamlValue.Items
                && !(fitsOneLine(value) && value.items().stream().allMatch(YamlValue.Text.class::isInstance))) {
            return value.items().stream()
                    .map(item -> inner + item(item, column + 2))
                    .collect(joining());
        }
        String text = value.text();
        if (text.contains("\n")
                && !Character.isWhitespace(text.charAt(0))
                && !text.endsWith("\n\n")
                && !UNPRINTABLE.matcher(text.replace("\n", "")).find()) {
            return (text.endsWith("\n") ? " |" : " |-")
                    + text.lines()
                            .map(line -> line.isEmpty() ? "\n" : inner + line)
                            .collect(joining());
        }
        return " " + oneLine(value);
    }

    /** An item of a list, with its dash at a column. */
    String item(YamlValue value, int column) {
        if (this == USUAL && value instanceof YamlValue.Text) {
            return "-" + afterColon(value, column);
        }
        return "- "
                + (this == QUOTED || value.entries().isEmpty() || fitsOneLine(value)
                        ? oneLine(value)
                        : entries(value, column + 2));
    }

    static String newLine(int column) {
        return "\n" + " ".repeat(column);
    }

    private boolean fitsOneLine(YamlValue value) {
        String line = oneLine(value);
        return line.length() <= WIDEST && !line.contains("\\n");
    }

    private String scalar(String text) {
        if (this == USUAL && PLAIN.matcher(text).matches()) {
            return text;
        }
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(found -> "\\\\u"
                                + HexFormat.of().toHexDigits(found.group().charAt(0)))
                + '"';
    }
}

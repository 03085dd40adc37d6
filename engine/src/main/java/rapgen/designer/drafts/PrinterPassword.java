package rapgen.designer.drafts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import rapgen.config.printer.PrinterTable;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.DefinitionException;

/**
 * Where a password stands in the text of a printer table. It may be any word, so only its place tells it from others.
 *
 * @param spelling a way to write it that means the same in every style of YAML
 */
record PrinterPassword(int from, int to, String spelling) {
    private static final String QUOTED = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\n]++|'')*+'";
    private static final Pattern KEY = Pattern.compile("(?<![\\w-])password[\"']?[ \\t]*:[ \\t]*+(?=\\S)");
    private static final Pattern IN_FLOW = Pattern.compile(QUOTED + "|[^,}\\n]*[^,}\\s]");
    private static final Pattern IN_BLOCK = Pattern.compile(QUOTED + "|.*?\\S(?=[ \\t]+#|[ \\t]*$)", Pattern.MULTILINE);
    private static final Pattern TABLE = Pattern.compile("(?m)^[\\s{\"']*printers[\"']?\\s*:");
    private static final Pattern ANCHOR_AND_TAG = Pattern.compile("(?:[&!]\\S*\\s+)*");

    /** In the order of the text, with those that are commented out. In broken YAML, whatever looks like one. */
    static List<PrinterPassword> in(String text) {
        return inSound(text).orElseGet(() -> TABLE.matcher(text).find() ? byLooks(text, false) : List.of());
    }

    /** Nothing if the text is not YAML. */
    static Optional<List<PrinterPassword>> inSound(String text) {
        List<Node> printers;
        try {
            printers = YamlFile.nodes(PrinterTable.FILE, text).stream()
                    .flatMap(root -> values(root, "printers"))
                    .filter(table -> !(table instanceof ScalarNode scalar)
                            || scalar.getValue().isEmpty())
                    .toList();
        } catch (DefinitionException e) {
            return Optional.empty();
        }
        List<PrinterPassword> given = printers.stream()
                .flatMap(table -> table instanceof SequenceNode list ? list.getValue().stream() : Stream.of(table))
                .flatMap(printer -> values(printer, "password"))
                .flatMap(value ->
                        value instanceof ScalarNode scalar && !scalar.getValue().isEmpty()
                                ? Stream.of(at(scalar, text))
                                : Stream.empty())
                .distinct()
                .toList();
        Stream<PrinterPassword> commented = printers.isEmpty()
                ? Stream.empty()
                : byLooks(text, true).stream()
                        .filter(found ->
                                given.stream().noneMatch(other -> other.from < found.to && found.from < other.to));
        return Optional.of(Stream.concat(given.stream(), commented)
                .sorted(Comparator.comparingInt(PrinterPassword::from))
                .toList());
    }

    private static Stream<Node> values(Node node, String key) {
        return node instanceof MappingNode mapping
                ? mapping.getValue().stream()
                        .filter(tuple -> tuple.getKeyNode() instanceof ScalarNode name
                                && name.getValue().equals(key))
                        .map(NodeTuple::getValueNode)
                : Stream.empty();
    }

    private static PrinterPassword at(ScalarNode value, String text) {
        int start = text.offsetByCodePoints(0, value.getStartMark().getIndex());
        String whole = text.substring(
                        start, text.offsetByCodePoints(0, value.getEndMark().getIndex()))
                .stripTrailing();
        Matcher properties = ANCHOR_AND_TAG.matcher(whole);
        int skipped = properties.lookingAt() ? properties.end() : 0;
        return new PrinterPassword(
                start + skipped, start + whole.length(), spelling(whole.substring(skipped), value.getValue()));
    }

    private static List<PrinterPassword> byLooks(String text, boolean onlyComments) {
        List<PrinterPassword> found = new ArrayList<>();
        Matcher key = KEY.matcher(text);
        for (int next = 0; key.find(next); ) {
            String before = text.substring(text.lastIndexOf('\n', key.start()) + 1, key.start());
            Matcher value =
                    (before.contains("{") ? IN_FLOW : IN_BLOCK).matcher(text).region(key.end(), text.length());
            next = key.end();
            if ((!onlyComments || before.strip().startsWith("#")) && value.lookingAt()) {
                found.add(new PrinterPassword(value.start(), value.end(), spelling(value.group(), value.group())));
                next = value.end();
            }
        }
        return found;
    }

    private static String spelling(String written, String value) {
        return written.matches(QUOTED + "|[\\w(][\\w.()-]*")
                ? written
                : value.codePoints()
                        .mapToObj(letter -> letter == '"' || letter == '\\'
                                ? "\\" + Character.toString(letter)
                                : Character.isISOControl(letter)
                                        ? String.format(Locale.ROOT, "\\x%02x", letter)
                                        : Character.toString(letter))
                        .collect(Collectors.joining("", "\"", "\""));
    }
}

package rapgen.config.yaml;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.resolver.Resolver;
import rapgen.problem.Place;
import rapgen.problem.Problems;

/** One definition file, and the problems found in it so far. */
public final class YamlFile {
    private static final int MOST_PROBLEMS = 100;
    private static final int DEEPEST_NESTING = 20;

    private final String name;
    private final List<String> lines;
    private final Problems problems = new Problems(MOST_PROBLEMS);

    private YamlFile(String name, String text) {
        this.name = name;
        this.lines = text.lines().toList();
    }

    /** The file's top level, which may hold only the given keys. */
    public static Section parse(String name, String text, List<String> keys) {
        return top(name, text, keys, Overrides.NONE);
    }

    /** The same, with variables that stand in for its values. */
    public static Section parse(String name, String text, List<String> keys, Overrides overrides) {
        return top(name, text, keys, overrides);
    }

    /** The file's top level, with whatever keys it has. */
    public static Section parseOpen(String name, String text) {
        return top(name, text, null, Overrides.NONE);
    }

    /** The file as the parser's nodes, which know where they stand; nothing if it is empty. */
    public static Optional<Node> nodes(String name, String text) {
        return Optional.ofNullable(new YamlFile(name, text).compose(text));
    }

    private static Section top(String name, String text, @Nullable List<String> keys, Overrides overrides) {
        YamlFile file = new YamlFile(name, text);
        Node root = file.compose(text);
        if (root == null) {
            return new Section(file, Place.startOf(name), List.of(), keys, overrides);
        }
        Entry entry = new Entry(file, "the file", root, overrides);
        return keys == null ? entry.openSection() : entry.section(keys);
    }

    private @Nullable Node compose(String text) {
        for (int index = 0; index < lines.size(); index++) {
            if (line(index).contains("\uFFFD")) {
                throw place(index, line(index).indexOf('\uFFFD'))
                        .problem(
                                "this character is not in the file's encoding. Type it again, and save the file as UTF-8.");
            }
        }
        LoaderOptions limits = new LoaderOptions();

        limits.setNestingDepthLimit(DEEPEST_NESTING);
        try {
            return new Composer(new CountingParser(this, text, limits), new Resolver(), limits).getSingleNode();
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw place(mark)
                    .problem("not valid YAML: " + e.getProblem() + "."
                            + hint(line(mark.getLine())
                                    + (e.getContextMark() == null
                                            ? ""
                                            : line(e.getContextMark().getLine()))));
        } catch (YAMLException e) {
            throw Place.startOf(name).problem("not readable as YAML: " + e.getMessage());
        }
    }

    private static String hint(String line) {
        if (line.contains("\u00A0")) {
            return " There is a no-break space here or just above, as text from a web page may. Type a plain space.";
        }
        return line.contains("\t")
                ? " Indent with spaces, not tabs."
                : " Check the indentation, and quote a value that holds \": \" or \"#\", or starts with { or \".";
    }

    Place place(Mark mark) {
        return mark.getName().startsWith("$") ? Place.startOf(mark.getName()) : place(mark.getLine(), mark.getColumn());
    }

    Place place(int lineIndex, int columnIndex) {
        return new Place(name, lineIndex + 1, columnIndex + 1);
    }

    String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    /** The rest of the line from a mark, whose column counts code points. */
    String restOfLine(Mark mark) {
        String line = line(mark.getLine());
        int column = Math.min(mark.getColumn(), line.codePointCount(0, line.length()));
        return line.substring(line.offsetByCodePoints(0, column));
    }

    Problems problems() {
        return problems;
    }
}

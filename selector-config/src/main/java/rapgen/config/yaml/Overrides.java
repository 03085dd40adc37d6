package rapgen.config.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import rapgen.problem.Place;
import rapgen.problem.RunFailure;

/**
 * Variables that stand in for a file's values. One is named by its key's path, as PREFIX_DATABASE_PASSWORD; with _FILE
 * after that, it names a file that holds the value.
 */
public record Overrides(Map<String, String> variables, String prefix) {

    static final Overrides NONE = new Overrides(Map.of(), "");

    Overrides below(String key) {
        return variables.isEmpty()
                ? this
                : new Overrides(
                        variables, prefix + "_" + key.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** What the variables say for this very key. Its problems name the variable. */
    Optional<Node> value() {
        String file = variables.get(prefix + "_FILE");
        try {
            return Optional.ofNullable(
                            file == null
                                    ? variables.get(prefix)
                                    : Files.readString(Path.of(file)).replaceFirst("\\R\\z", ""))
                    .map(text -> new ScalarNode(Tag.STR, text, mark(), mark(), ScalarStyle.DOUBLE_QUOTED));
        } catch (IOException e) {
            throw Place.startOf("$" + prefix + "_FILE")
                    .problem("cannot read " + file + ": " + RunFailure.reason(e) + ".");
        }
    }

    /** An empty section for a key that the file lacks, if a variable sets something within it. */
    Optional<Node> section() {
        return variables.keySet().stream()
                .filter(name -> name.startsWith(prefix + "_"))
                .findAny()
                .map(name -> new MappingNode(Tag.MAP, true, List.of(), mark(), mark(), FlowStyle.FLOW));
    }

    private Mark mark() {
        return new Mark("$" + prefix, 0, 0, 0, new int[0], 0);
    }
}

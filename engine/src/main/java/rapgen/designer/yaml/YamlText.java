package rapgen.designer.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;
import rapgen.problem.Problems;
import rapgen.problem.Wording;

/** The text of a definition, changed by path. Comments, order and the spelling of all else stay as they are. */
public final class YamlText {
    private final String name;
    private final String text;
    private final Optional<Node> root;
    private final YamlValue value;

    private YamlText(String name, String text) {
        this.name = name;
        this.text = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        this.root = YamlFile.nodes(name, this.text);
        this.value = root.map(node -> valueOf(node, Collections.newSetFromMap(new IdentityHashMap<>())))
                .orElse(YamlValue.keys());
    }

    /** The name is the one that problems give. */
    public static YamlText of(String name, String text) {
        return new YamlText(name, text);
    }

    public String text() {
        return text;
    }

    public YamlValue value() {
        return value;
    }

    public Optional<YamlValue> get(YamlPath path) {
        return path.in(value);
    }

    public YamlText set(YamlPath path, YamlValue newValue) {
        return saying(path.set(value, newValue));
    }

    public YamlText remove(YamlPath path) {
        return saying(path.remove(value));
    }

    /** Adds an item to a list, which is made if it is missing. */
    public YamlText append(YamlPath path, YamlValue item) {
        List<YamlValue> items = new ArrayList<>(get(path).map(YamlValue::items).orElse(List.of()));
        items.add(item);
        return set(path, new YamlValue.Items(items));
    }

    /** Many changes at once. The result is read again, and given only if it says exactly what was wanted. */
    public YamlText saying(YamlValue wanted) {
        if (wanted.equals(value)) {
            return this;
        }
        for (YamlStyle style : YamlStyle.values()) {
            Optional<YamlText> changed = new Problems()
                    .attempt(() -> of(name, new YamlRewrite(text, style).apply(root, value, wanted)))
                    .filter(result -> result.value.equals(wanted));
            if (changed.isPresent()) {
                return changed.get();
            }
        }
        throw Place.startOf(name)
                .problem("this change cannot be fitted into the file as it is written. Change its text instead.");
    }

    private YamlValue valueOf(Node node, Set<Node> seen) {
        if (!seen.add(node)) {
            throw problem(
                    node,
                    "this value is used again by an alias, so a change would show in two places. Write it out, or change the file's text instead.");
        }
        if (node instanceof SequenceNode list) {
            return new YamlValue.Items(
                    list.getValue().stream().map(item -> valueOf(item, seen)).toList());
        }
        if (node instanceof MappingNode mapping) {
            Map<String, YamlValue> entries = new LinkedHashMap<>();
            for (NodeTuple tuple : mapping.getValue()) {
                String key = valueOf(tuple.getKeyNode(), seen).text();
                if (entries.put(key, valueOf(tuple.getValueNode(), seen)) != null) {
                    throw problem(tuple.getKeyNode(), Wording.quote(key) + " is given twice. Remove one.");
                }
            }
            return new YamlValue.Keys(entries);
        }
        return YamlValue.of(((ScalarNode) node).getValue());
    }

    private DefinitionException problem(Node node, String message) {
        return new Place(
                        name,
                        node.getStartMark().getLine() + 1,
                        node.getStartMark().getColumn() + 1)
                .problem(message);
    }
}

package rapgen.designer.yaml;

import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.Place;

/**
 * The value of a YAML text in which a place lies, so that a form can show a problem at the right control.
 *
 * @param row the line within a value of several lines, from 1; else 0
 */
public record YamlSpot(YamlPath path, int row) {

    /** The whole file. */
    public static final YamlSpot TOP = new YamlSpot(YamlPath.of(), 0);

    /** The text must be one that {@link YamlText} takes. */
    public static YamlSpot of(YamlText text, Place place) {
        return YamlFile.nodes(place.file(), text.text())
                .map(root -> within(root, place))
                .orElse(TOP);
    }

    private static YamlSpot within(Node root, Place place) {
        List<String> steps = new ArrayList<>();
        Node node = root;
        while (!(node instanceof ScalarNode)) {
            Node inner = null;
            String step = "";
            if (node instanceof MappingNode mapping) {
                for (NodeTuple tuple : mapping.getValue()) {
                    // A missing key is reported where its section starts, which is not the fault of the first key.
                    if (tuple.getKeyNode() instanceof ScalarNode key
                            && startsBy(key, place)
                            && !startsAt(mapping, place)) {
                        inner = tuple.getValueNode();
                        step = key.getValue();
                    }
                }
            } else if (node instanceof SequenceNode list) {
                for (int i = 0;
                        i < list.getValue().size() && startsBy(list.getValue().get(i), place);
                        i++) {
                    inner = list.getValue().get(i);
                    step = Integer.toString(i);
                }
            }
            if (inner == null) {
                return new YamlSpot(new YamlPath(steps), 0);
            }
            steps.add(step);
            node = inner;
        }
        return new YamlSpot(
                new YamlPath(steps),
                Math.max(0, place.line() - start(node, place).line()));
    }

    private static boolean startsBy(Node node, Place place) {
        return start(node, place).compareTo(place) <= 0;
    }

    private static boolean startsAt(Node node, Place place) {
        return start(node, place).equals(place);
    }

    private static Place start(Node node, Place inFile) {
        return new Place(
                inFile.file(),
                node.getStartMark().getLine() + 1,
                node.getStartMark().getColumn() + 1);
    }
}

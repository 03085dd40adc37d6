package rapgen.designer.yaml;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Where the values of a YAML text stand, as offsets into it. The text ends in a line feed. */
final class YamlLayout {
    private final String text;
    private final int[] offsets;

    /** An item of a list from its dash on, or a key with its value. */
    record Member(int start, @Nullable Node key, Node value) {}

    YamlLayout(String text) {
        this.text = text;
        // The parser counts code points.
        this.offsets = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
                .toArray();
    }

    /** Whether it is written in brackets or braces. */
    static boolean isBracketed(Node node) {
        return node instanceof CollectionNode<?> collection && collection.getFlowStyle() == FlowStyle.FLOW;
    }

    List<Member> members(Node node) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue().stream()
                    .map(tuple -> new Member(start(tuple.getKeyNode()), tuple.getKeyNode(), tuple.getValueNode()))
                    .toList();
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new Member(isBracketed(node) ? start(item) : dashBefore(start(item)), null, item))
                        .toList()
                : List.of();
    }

    int start(Node node) {
        return offsets[node.getStartMark().getIndex()];
    }

    /** After a value's last character. The parser's own end of a block lies past the comments that follow it. */
    int end(Node node) {
        if (node instanceof CollectionNode<?> && !isBracketed(node)) {
            List<Member> members = members(node);
            return end(members.get(members.size() - 1).value());
        }
        int end = offsets[node.getEndMark().getIndex()];
        while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    int afterColon(Node key) {
        return text.indexOf(':', end(key)) + 1;
    }

    int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    int lineEnd(int offset) {
        return text.indexOf('\n', offset);
    }

    int column(int offset) {
        return offset - lineStart(offset);
    }

    String between(int from, int to) {
        return text.substring(from, to);
    }

    private int dashBefore(int item) {
        int at = text.lastIndexOf('-', item - 1);
        while (at > 0 && between(lineStart(at), at).contains("#")) {
            at = text.lastIndexOf('-', at - 1);
        }
        return at;
    }
}

package rapgen.scheduler.nodes;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The nodes at one moment, oldest first, and the ports that are paused. */
public record Roster(List<Node> nodes, Set<Integer> paused) {

    public static final Roster EMPTY = new Roster(List.of(), Set.of());

    public int ports() {
        return nodes.stream().mapToInt(Node::ports).sum();
    }

    public Optional<Node> named(String name) {
        return nodes.stream().filter(node -> node.name().equals(name)).findFirst();
    }
}

package rapgen.designer.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.nodes.Node;
import rapgen.designer.yaml.YamlLayout.Member;

/** Makes a YAML text say something new, by changing only the characters of what differs. */
final class YamlRewrite {
    private final String text;
    private final YamlLayout layout;
    private final YamlStyle style;
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(int from, int to, String text) {}

    YamlRewrite(String text, YamlStyle style) {
        this.text = text;
        this.layout = new YamlLayout(text);
        this.style = style;
    }

    String apply(Optional<Node> root, YamlValue old, YamlValue wanted) {
        if (root.isEmpty()) {
            return text + style.entries(wanted, 0) + "\n";
        }
        if (!changeWithin(root.get(), old, wanted)) {
            splice(layout.start(root.get()), layout.end(root.get()), style.entries(wanted, 0));
        }
        splices.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Splice splice : splices) {
            result.append(text, at, Math.max(at, splice.from())).append(splice.text());
            at = Math.max(at, splice.to());
        }
        return result.append(text, at, text.length()).toString();
    }

    /** False if nothing of the old value stays, so that it has to be written anew. */
    private boolean changeWithin(Node node, YamlValue old, YamlValue wanted) {
        if (!Collections.disjoint(old.entries().keySet(), wanted.entries().keySet())) {
            changeKeys(node, old.entries(), wanted.entries());
            return true;
        }
        if (old instanceof YamlValue.Items
                && wanted instanceof YamlValue.Items
                && !old.items().isEmpty()
                && !wanted.items().isEmpty()) {
            changeItems(node, old.items(), wanted.items());
            return true;
        }
        return false;
    }

    private void changeKeys(Node node, Map<String, YamlValue> old, Map<String, YamlValue> wanted) {
        List<Member> members = layout.members(node);
        BitSet kept = new BitSet();
        int index = 0;
        for (Map.Entry<String, YamlValue> entry : old.entrySet()) {
            YamlValue value = wanted.get(entry.getKey());
            if (value != null) {
                kept.set(index);
                change(node, members.get(index), entry.getValue(), value);
            }
            index++;
        }
        int column = layout.column(members.get(0).start());
        wanted.forEach((key, value) -> {
            if (!old.containsKey(key)) {
                insert(
                        node,
                        members,
                        kept.length(),
                        YamlLayout.isBracketed(node) ? style.pair(key, value) : style.entry(key, value, column));
            }
        });
        removeOthers(node, members, kept);
    }

    /** The items that both lists end with are paired, and the others from the front. */
    private void changeItems(Node node, List<YamlValue> old, List<YamlValue> wanted) {
        List<Member> members = layout.members(node);
        int paired = Math.min(old.size(), wanted.size());
        int same = 0;
        while (same < paired && old.get(same).equals(wanted.get(same))) {
            same++;
        }
        int tail = 0;
        while (same + tail < paired && old.get(old.size() - 1 - tail).equals(wanted.get(wanted.size() - 1 - tail))) {
            tail++;
        }
        int front = paired - tail;
        for (int i = same; i < front; i++) {
            change(node, members.get(i), old.get(i), wanted.get(i));
        }
        for (YamlValue item : wanted.subList(front, wanted.size() - tail)) {
            insert(
                    node,
                    members,
                    front,
                    YamlLayout.isBracketed(node)
                            ? style.oneLine(item)
                            : style.item(item, layout.column(members.get(0).start())));
        }
        BitSet kept = new BitSet();
        kept.set(0, front);
        kept.set(old.size() - tail, old.size());
        removeOthers(node, members, kept);
    }

    private void change(Node parent, Member member, YamlValue old, YamlValue wanted) {
        Node node = member.value();
        if (old.equals(wanted) || changeWithin(node, old, wanted)) {
            return;
        }
        int end = layout.end(node);
        // A calculation without quotes may not have a comment after it.
        boolean commented =
                layout.between(end, layout.lineEnd(end)).stripLeading().startsWith("#");
        YamlStyle own = commented && wanted instanceof YamlValue.Text ? YamlStyle.QUOTED : style;
        int column = layout.column(member.start());
        if (YamlLayout.isBracketed(parent)) {
            splice(layout.start(node), end, (layout.start(node) == end ? " " : "") + own.oneLine(wanted));
        } else if (member.key() == null) {
            splice(member.start(), end, own.item(wanted, column));
        } else {
            int from = layout.afterColon(member.key());
            splice(from, Math.max(from, end), own.afterColon(wanted, column));
        }
    }

    /** Puts a new member after so many old ones. */
    private void insert(Node node, List<Member> members, int after, String member) {
        boolean bracketed = YamlLayout.isBracketed(node);
        int first = members.get(0).start();
        String separator = bracketed ? ", " : YamlStyle.newLine(layout.column(first));
        if (after == 0) {
            splice(first, first, member + separator);
        } else {
            int end = layout.end(members.get(after - 1).value());
            int at = bracketed ? end : layout.lineEnd(end);
            splice(at, at, separator + member);
        }
    }

    private void removeOthers(Node node, List<Member> members, BitSet kept) {
        for (int i = kept.nextClearBit(0); i < members.size(); i = kept.nextClearBit(i + 1)) {
            int start = members.get(i).start();
            int end = layout.end(members.get(i).value());
            int next = kept.nextSetBit(i);
            boolean sharesLine = !layout.between(layout.lineStart(start), start).isBlank();
            if (!YamlLayout.isBracketed(node) && !sharesLine) {
                splice(layout.lineStart(start), layout.lineEnd(end) + 1, "");
            } else if (next >= 0) {
                splice(start, members.get(next).start(), "");
            } else {
                int before = layout.end(members.get(i - 1).value());
                boolean commented = layout.between(before, start).contains("#");
                splice(commented ? start : before, commented && text.charAt(end) == ',' ? end + 1 : end, "");
            }
        }
    }

    private void splice(int from, int to, String replacement) {
        splices.add(new Splice(from, to, replacement));
    }
}

package rapgen.designer.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The way to a value: keys, and positions in lists from 0. */
public record YamlPath(List<String> steps) {
    public YamlPath {
        steps = List.copyOf(steps);
    }

    /** As in {@code of("fields", 2, "format")}. With no steps it is the whole file. */
    public static YamlPath of(Object... steps) {
        return new YamlPath(Arrays.stream(steps).map(Object::toString).toList());
    }

    public Optional<YamlValue> in(YamlValue root) {
        if (steps.isEmpty()) {
            return Optional.of(root);
        }
        return child(root).flatMap(child -> rest().in(child));
    }

    /** The root with this value set. Keys on the way are added as needed. */
    public YamlValue set(YamlValue root, YamlValue value) {
        return steps.isEmpty() ? value : withChild(root, rest().set(child(root).orElse(YamlValue.keys()), value));
    }

    /** The root without this value, which need not be there. */
    public YamlValue remove(YamlValue root) {
        if (steps.isEmpty()) {
            return YamlValue.keys();
        }
        if (in(root).isEmpty()) {
            return root;
        }
        if (steps.size() > 1) {
            return withChild(root, rest().remove(child(root).orElseThrow()));
        }
        if (root instanceof YamlValue.Keys keys) {
            return keys.without(steps.get(0));
        }
        List<YamlValue> items = new ArrayList<>(root.items());
        items.remove(position());
        return new YamlValue.Items(items);
    }

    private YamlValue withChild(YamlValue parent, YamlValue child) {
        if (parent instanceof YamlValue.Keys keys) {
            return keys.with(steps.get(0), child);
        }
        if (parent.equals(YamlValue.of(""))) {
            return YamlValue.keys().with(steps.get(0), child);
        }
        List<YamlValue> items = new ArrayList<>(parent.items());
        if (position() >= items.size()) {
            throw new WrongCall("there is no item " + Wording.quote(steps.get(0)) + " among "
                    + Wording.count(items.size(), "value") + ". Items count from 0.");
        }
        items.set(position(), child);
        return new YamlValue.Items(items);
    }

    private Optional<YamlValue> child(YamlValue parent) {
        return parent instanceof YamlValue.Keys keys
                ? Optional.ofNullable(keys.entries().get(steps.get(0)))
                : parent.items().stream().skip(position()).findFirst();
    }

    private int position() {
        return steps.get(0).matches("[0-9]{1,9}") ? Integer.parseInt(steps.get(0)) : Integer.MAX_VALUE;
    }

    private YamlPath rest() {
        return new YamlPath(steps.subList(1, steps.size()));
    }
}

package rapgen.designer.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The original's DEF command: gives each field of a file of kind records its type and byte position, and the file its
 * record length. A number of type 1% to 4% starts on an even byte, and a record has an even length.
 *
 * @param start the first field's position
 * @param order the fields that are in the record, by name and in their order there; empty for all
 * @param together the types whose fields are placed side by side, where the first of them comes
 * @param keepsPlaced whether fields that have an {@code at} stay, and the others follow the last of them (REDEF)
 */
public record ByteLayout(int start, List<String> order, Set<StoredType> together, boolean keepsPlaced) {
    private static final YamlPath FIELDS = YamlPath.of("fields");
    private static final YamlPath LENGTH = YamlPath.of("length");

    public Draft applyTo(Draft draft) {
        requireNoTables(draft);
        return draft.edit(yaml -> yaml.saying(laidOut(draft, yaml)));
    }

    /** ZERO: takes away all positions. */
    public static Draft zero(Draft draft) {
        requireNoTables(draft);
        return draft.edit(yaml -> yaml.saying(withFields(yaml.value(), field -> field.without("at"))));
    }

    /** A table holds the fields at its positions, so moving them would change which of them it counts. */
    private static void requireNoTables(Draft draft) {
        for (YamlValue field :
                FIELDS.in(draft.yaml().value()).map(YamlValue::items).orElse(List.of())) {
            if (field.entries().containsKey("counts")) {
                throw new WrongCall(
                        "field " + text(field, "name")
                                + " counts a table, whose slots would not move with the fields. Change each \"at\" yourself, or import the copybook again.");
            }
        }
    }

    /** The fields that a file definition's keys describe, with the room that even those take which are not active. */
    public static List<Field> measured(Draft file, YamlValue keys) {
        YamlValue active = withFields(keys, field -> field.without("active"));
        YamlValue roomy =
                LENGTH.in(keys).isPresent() ? LENGTH.set(active, YamlValue.of(Storage.LONGEST_RECORD)) : active;
        return FileDefinitionReader.read(
                        file.path().shortname(),
                        file.path().path(),
                        file.yaml().saying(roomy).text())
                .fields();
    }

    private YamlValue laidOut(Draft draft, YamlText yaml) {
        if (!yaml.get(YamlPath.of("kind")).map(YamlValue::text).orElse("").equalsIgnoreCase("records")) {
            throw new WrongCall("byte positions are laid out for files of kind records only.");
        }
        YamlValue root = withFields(LENGTH.set(yaml.value(), YamlValue.of(Storage.LONGEST_RECORD)), this::typed);
        List<Field> fields = measured(draft, root);
        List<YamlValue> written = FIELDS.in(root).orElseThrow().items();
        List<Integer> placed = new ArrayList<>();
        int next = start;
        for (int index : sequence(fields)) {
            if (keepsPlaced && written.get(index).entries().containsKey("at")) {
                next = Math.max(next, span(fields, index).at() + room(fields, written, index));
            } else {
                placed.add(index);
            }
        }
        for (int index : placed) {
            next += span(fields, index).type().hasFixedLength() ? next % 2 : 0;
            root = YamlPath.of("fields", index, "at").set(root, YamlValue.of(next));
            next += room(fields, written, index);
        }
        return LENGTH.set(root, YamlValue.of(next + next % 2));
    }

    private List<Integer> sequence(List<Field> fields) {
        List<String> names = fields.stream()
                .map(field -> field.name().toLowerCase(Locale.ROOT))
                .toList();
        for (String name : order) {
            if (!names.contains(name.toLowerCase(Locale.ROOT))) {
                throw new WrongCall(
                        "there is no field " + Wording.quote(name) + " to lay out." + Wording.suggest(name, names));
            }
        }
        Map<Object, List<Integer>> runs = new LinkedHashMap<>();
        (order.isEmpty() ? names : order)
                .stream()
                        .map(name -> names.indexOf(name.toLowerCase(Locale.ROOT)))
                        .distinct()
                        .filter(index -> fields.get(index).position() instanceof Field.Span)
                        .forEach(index -> runs.computeIfAbsent(
                                        together.contains(span(fields, index).type())
                                                ? span(fields, index).type()
                                                : index,
                                        unseen -> new ArrayList<>())
                                .add(index));
        return runs.values().stream().flatMap(List::stream).toList();
    }

    private YamlValue.Keys typed(YamlValue.Keys field) {
        if (!order.isEmpty() && order.stream().noneMatch(text(field, "name")::equalsIgnoreCase)) {
            return field.without("at").without("length").with("type", "none");
        }
        if (field.entries().containsKey("type")
                || field.entries().containsKey("length")
                || (keepsPlaced && field.entries().containsKey("at"))) {
            return field;
        }
        Format format;
        try {
            format = Format.parse(text(field, "format"));
        } catch (IllegalArgumentException reportedWhenRead) {
            return field;
        }
        if (format instanceof Format.Numeric number) {
            int digits = number.digits() + number.decimals();
            return field.with(
                    "type",
                    digits <= 3 && number.decimals() == 0
                            ? "1%"
                            : digits <= 6 ? "2%" : digits <= 10 ? "3%" : digits <= 14 ? "4%" : "packed");
        }
        return format instanceof Format.Date && !field.entries().containsKey("stored")
                ? field.with("type", "2%").with("stored", "DDMMYY")
                : field;
    }

    private static int room(List<Field> fields, List<YamlValue> written, int index) {
        return span(fields, index).length() + (text(written.get(index), "stop").matches("(?i)true|yes") ? 1 : 0);
    }

    private static Field.Span span(List<Field> fields, int index) {
        return (Field.Span) fields.get(index).position();
    }

    private static String text(YamlValue field, String key) {
        return YamlPath.of(key).in(field).map(YamlValue::text).orElse("");
    }

    private static YamlValue withFields(YamlValue root, UnaryOperator<YamlValue.Keys> change) {
        List<YamlValue> fields = FIELDS.in(root).map(YamlValue::items).orElse(List.of());
        return FIELDS.set(
                root,
                new YamlValue.Items(fields.stream()
                        .map(field -> field instanceof YamlValue.Keys keys ? change.apply(keys) : field)
                        .toList()));
    }
}

package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.FieldNames;
import rapgen.definition.file.OccursTable;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.Format;
import rapgen.designer.importing.records.CobolPlaces.Placed;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;

/** Makes a field of each occurrence of each elementary item, and a table of each OCCURS DEPENDING ON. */
final class CobolRecord {
    /** A longer table of single characters is COBOL's way to write a text of varying length. */
    private static final int MOST_SINGLE_CHARACTERS = 100;

    private final RecordDraft draft;
    private final char mark;
    private final FieldNames sharedNames = new FieldNames();
    private final Map<String, List<Taken>> byName = new HashMap<>();

    /** A table whose size cannot be known, so that the place of what follows it cannot either. */
    private @Nullable CobolItem unknown;

    private int tables;

    private record Taken(CobolItem item, CobolField field, String subscripts, String name) {}

    /**
     * Where the walk is.
     *
     * @param shift how far this occurrence lies after the first
     * @param shared whether a redefinition gives these bytes another layout too
     * @param in the names of the shared tables around it
     */
    private record Within(int shift, String subscripts, boolean shared, List<String> in) {
        Within occurrence(Placed table, int index) {
            return new Within(shift + index * table.size(), subscripts + "_" + (index + 1), shared, in);
        }

        Within redefined() {
            return new Within(shift, subscripts, true, in);
        }

        Within inShared(String table) {
            return new Within(
                    shift,
                    subscripts,
                    shared,
                    Stream.concat(in.stream(), Stream.of(table)).toList());
        }
    }

    CobolRecord(RecordDraft draft, char mark) {
        this.draft = draft;
        this.mark = mark;
    }

    void add(List<Placed> items) {
        add(items, new Within(0, "", false, List.of()));
    }

    private void add(List<Placed> items, Within within) {
        Set<String> redefined =
                items.stream().map(placed -> placed.item().redefines).collect(Collectors.toSet());
        for (Placed placed : items) {
            CobolItem item = placed.item();
            if (item.redefines.isEmpty()) {
                if (unknown == null) {
                    add(placed, redefined.contains(item.name) ? within.redefined() : within);
                } else {
                    draft.note(
                            item.line,
                            Wording.quote(item.name) + " is left out: its position varies with the table "
                                    + Wording.quote(unknown.name) + ".");
                }
            } else {
                addRedefinition(placed, items, within);
            }
        }
    }

    /** It starts where the item that it redefines does, so a table in that one does not move it. */
    private void addRedefinition(Placed placed, List<Placed> siblings, Within within) {
        CobolItem before = unknown;
        CobolItem item = placed.item();
        if (before != null && siblings.stream().noneMatch(other -> other.at() == placed.at() && holds(other, before))) {
            return;
        }
        if (!isFiller(placed)) {
            draft.note(
                    item.line,
                    Wording.quote(item.name) + " shares its bytes with " + Wording.quote(item.redefines)
                            + ". Both are taken; use in a report only the one that a record holds, or choose records with \"only\".");
        }
        unknown = null;
        add(placed, within.redefined());
        unknown = before != null ? before : unknown;
    }

    private static boolean holds(Placed placed, CobolItem item) {
        return placed.all().anyMatch(part -> part.item().equals(item));
    }

    private static boolean isFiller(Placed placed) {
        return placed.all()
                .allMatch(part -> part.item().dependsOn.isEmpty()
                        && (part.field() == null || part.item().name.equals("FILLER")));
    }

    private void add(Placed placed, Within outer) {
        CobolItem item = placed.item();
        if (isFiller(placed)) {
            return;
        }
        Optional<String> count = item.dependsOn.isEmpty() ? Optional.empty() : count(item, outer);
        Within within = count.map(name -> addTable(placed, name, outer)).orElse(outer);
        if (!item.dependsOn.isEmpty() && isText(placed)) {
            addText(placed, within);
        } else if (item.occurs == 0) {
            addOccurrence(placed, within);
        } else {
            for (int index = 0; index < item.occurs && unknown == null; index++) {
                addOccurrence(placed, within.occurrence(placed, index));
            }
        }
        if (!item.dependsOn.isEmpty() && count.isEmpty()) {
            unknown = item;
            draft.note(
                    item.line,
                    "the count " + Wording.quote(item.dependsOn.get(0)) + " is not in the record before the table "
                            + Wording.quote(item.name)
                            + ". So every slot that a record has room for is read, even one that holds an old value.");
        }
    }

    private void addOccurrence(Placed placed, Within within) {
        CobolItem item = placed.item();
        CobolField field = placed.field();
        if (field == null) {
            add(placed.children(), within);
        } else if (!item.name.equals("FILLER")) {
            field.addTo(item.name + within.subscripts(), placed.at() + within.shift(), mark)
                    .ifPresent(name -> {
                        draft.putIn(name, within.in());
                        byName.computeIfAbsent(item.name, unseen -> new ArrayList<>())
                                .add(new Taken(item, field, within.subscripts(), name));
                    });
        }
    }

    private static boolean isText(Placed table) {
        return table.item().occurs > MOST_SINGLE_CHARACTERS
                && table.item().occurs <= Format.LONGEST_TEXT
                && table.size() == 1
                && table.all()
                        .allMatch(part -> part.field() == null || part.field().isOneCharacter());
    }

    private void addText(Placed table, Within within) {
        CobolItem item = table.item();
        CobolItem named = item.name.equals("FILLER") && item.group != null ? item.group : item;
        String name = draft.add(
                item.line,
                named.name + within.subscripts(),
                new Format.Text(item.occurs),
                RecordDraft.span(table.at() + within.shift(), item.occurs, StoredType.TEXT));
        draft.putIn(name, within.in());
    }

    private Within addTable(Placed placed, String count, Within within) {
        CobolItem item = placed.item();
        if (++tables > OccursTable.MOST_IN_FILE) {
            throw item.line.refusal("a file may have at most " + OccursTable.MOST_IN_FILE + " tables that vary.");
        }
        YamlValue.Keys table = YamlValue.keys()
                .with("at", placed.at() + within.shift())
                .with("each", placed.size())
                .with("most", item.occurs);
        if (!within.shared()) {
            draft.counts(count, table);
            return within;
        }
        String name = sharedNames.from(item.name + within.subscripts(), "table");
        draft.counts(
                count,
                table.with("unused", OccursTable.Unused.SHARED.toString()).with("name", name));
        draft.note(
                item.line,
                "the table " + Wording.quote(item.name)
                        + " lies in redefined bytes, so it keeps its full size and nothing after it moves.");
        return within.inShared(name);
    }

    /** The field that a table depends on. One that lies in a table around it is that of the same occurrence. */
    private Optional<String> count(CobolItem table, Within within) {
        List<Taken> fitting = byName.getOrDefault(table.dependsOn.get(0), List.of()).stream()
                .filter(taken -> taken.item().isUnder(table.dependsOn.subList(1, table.dependsOn.size())))
                .filter(taken -> taken.item().repeatsWith(table)
                        && (within.subscripts() + "_").startsWith(taken.subscripts() + "_"))
                .toList();
        String name = Wording.quote(table.dependsOn.get(0));
        if (fitting.size() > 1) {
            throw table.line.refusal(
                    "several items are named " + name + ". Say which one counts, with OF and its group.");
        }
        if (fitting.size() == 1 && !fitting.get(0).field().isWholeNumber()) {
            throw table.line.refusal(name + " counts a table, so it must be a whole number, such as PIC 99.");
        }
        return fitting.stream().findFirst().map(Taken::name);
    }
}

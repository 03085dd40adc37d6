package rapgen.designer.importing.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Storage;
import rapgen.problem.Wording;

/** Gives the items of a record their offsets, with every table full and with the slack bytes that IBM adds for SYNC. */
final class CobolPlaces {
    /**
     * An item at its first occurrence.
     *
     * @param size of one occurrence
     * @param alignment the largest that anything in it needs
     * @param field null for a group
     */
    record Placed(
            CobolItem item,
            int at,
            int size,
            int alignment,
            @Nullable CobolField field,
            List<Placed> children) {
        long end() {
            return at + (long) size * Math.max(1, item.occurs);
        }

        /** It and all that is under it. */
        Stream<Placed> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Placed::all));
        }
    }

    private final RecordDraft draft;

    CobolPlaces(RecordDraft draft) {
        this.draft = draft;
    }

    static int end(List<Placed> items) {
        return (int) items.stream().mapToLong(Placed::end).max().orElse(0);
    }

    List<Placed> place(List<CobolItem> items, int start) {
        List<Placed> placed = new ArrayList<>();
        Map<String, Integer> starts = new HashMap<>();
        int end = start;
        for (CobolItem item : items) {
            Integer wanted = item.redefines.isEmpty() ? Integer.valueOf(end) : starts.get(item.redefines);
            if (wanted == null) {
                throw item.line.refusal("there is no " + Wording.quote(item.redefines)
                        + " before this item, on its level, to redefine.");
            }
            Placed next = place(item, wanted);
            if (!item.redefines.isEmpty() && next.at() != wanted) {
                throw item.line.refusal(
                        Wording.quote(item.name) + " starts with a SYNC item, but " + Wording.quote(item.redefines)
                                + " does not start on its boundary. Remove SYNC, or add FILLER.");
            }
            if (next.end() > Storage.LONGEST_RECORD) {
                throw item.line.refusal("a record may be at most 1 MB.");
            }
            starts.put(item.name, next.at());
            end = Math.max(end, (int) next.end());
            placed.add(next);
        }
        return placed;
    }

    private Placed place(CobolItem item, int earliest) {
        if (item.children.isEmpty()) {
            CobolField field = new CobolField(item, draft);
            int alignment = field.alignment();
            return new Placed(item, roundedUp(earliest, alignment), field.length(), alignment, field, List.of());
        }
        List<Placed> children = place(item.children, earliest);
        // Slack bytes belong to the item before them, so those of a group's first item stand outside the group.
        int at = children.get(0).at();
        int alignment = children.stream().mapToInt(Placed::alignment).max().orElse(1);
        int size = end(children) - at;
        // Each occurrence ends with the slack that leaves the next one aligned as the first is.
        return new Placed(item, at, item.occurs == 0 ? size : roundedUp(size, alignment), alignment, null, children);
    }

    private static int roundedUp(int offset, int alignment) {
        return offset + Math.floorMod(-offset, alignment);
    }
}

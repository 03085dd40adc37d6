package rapgen.definition.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.config.edit.YamlValue;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.definition.file.Storage;

/** Makes fields from a COBOL record description. Where a position would be a guess, it refuses. */
public final class Copybook {
    private static final int DEEPEST_LEVEL = 49;

    private final RecordDraft draft;
    private final Map<CobolItem, Integer> lengths = new HashMap<>();
    private @Nullable CobolItem varying;

    private Copybook(String source) {
        this.draft = new RecordDraft(source);
    }

    /**
     * Gives the keys {@code length}, {@code decimal}, {@code fields} and perhaps {@code calc}.
     *
     * @param recordName which of several 01 levels to take; null for the first
     */
    public static Imported read(String source, String text, @Nullable String recordName) {
        Copybook copybook = new Copybook(source);
        List<CobolItem> items = copybook.chosen(copybook.tree(CobolEntries.of(text)), recordName);
        int length = copybook.place(items, 0, "", true);
        return copybook.draft.finish(YamlValue.keys().with("length", length).with("decimal", "."));
    }

    private List<CobolItem> tree(List<CobolEntries.Entry> entries) {
        List<CobolItem> top = new ArrayList<>();
        Deque<CobolItem> open = new ArrayDeque<>();
        for (CobolEntries.Entry entry : entries) {
            String first = entry.words().get(0);
            int level = first.matches("[0-9]{1,2}") ? Integer.parseInt(first) : 0;
            if (level == 66 || level == 77) {
                draft.note(
                        entry.line(),
                        "an item of level " + level + " has no bytes of its own in the record, and is left out.");
            } else if (level >= 1 && level <= DEEPEST_LEVEL) {
                open.removeIf(item -> item.level >= level);
                CobolItem item = new CobolItem(entry, open.peek(), draft);
                if (!open.isEmpty() && !open.element().picture.isEmpty()) {
                    throw draft.refusal(
                            entry.line(),
                            Wording.quote(item.name)
                                    + " stands under an item that has a picture. Check the level numbers.");
                }
                (open.isEmpty() ? top : open.element().children).add(item);
                open.push(item);
            } else if (level != 88 || entry.words().contains("PIC")) {
                throw draft.refusal(
                        entry.line(),
                        first.equals("COPY")
                                ? "COPY is not followed. Put the copied text in its place."
                                : "expected a level number, a name and a full stop, found "
                                        + Wording.quote(String.join(" ", entry.words()))
                                        + ". Give the record's description only.");
            }
        }
        return top;
    }

    private List<CobolItem> chosen(List<CobolItem> top, @Nullable String recordName) {
        List<CobolItem> records = top.stream().filter(item -> item.level == 1).toList();
        if (records.isEmpty() && recordName == null) {
            return top;
        }
        CobolItem record = records.stream()
                .filter(item -> recordName == null || item.name.equalsIgnoreCase(recordName))
                .findFirst()
                .orElseThrow(() ->
                        new WrongCall("the copybook has no record " + Wording.quote(String.valueOf(recordName)) + "."
                                + Wording.suggest(
                                        String.valueOf(recordName),
                                        records.stream().map(item -> item.name).toList())));
        top.stream()
                .filter(item -> recordName == null && !item.equals(record))
                .forEach(
                        item -> draft.note(
                                item.line,
                                Wording.quote(item.name)
                                        + " is another record, and is left out. Import it by its name, under another shortname."));
        record.redefines = "";
        return List.of(record);
    }

    /** Gives the offset after the items. Unless {@code adding}, it only measures them. */
    private int place(List<CobolItem> items, int start, String subscripts, boolean adding) {
        Map<String, Integer> starts = new HashMap<>();
        int end = start;
        for (CobolItem item : items) {
            Integer at = item.redefines.isEmpty() ? Integer.valueOf(end) : starts.get(item.redefines);
            if (at == null) {
                throw draft.refusal(
                        item.line,
                        "there is no " + Wording.quote(item.redefines)
                                + " before this item, on its level, to redefine.");
            }
            starts.put(item.name, at);
            long after = at + (long) length(item) * Math.max(1, item.occurs);
            if (after > Storage.LONGEST_RECORD) {
                throw draft.refusal(item.line, "a record may be at most 1 MB.");
            }
            end = Math.max(end, (int) after);
            if (adding) {
                add(item, at, subscripts);
            }
        }
        return end;
    }

    private int length(CobolItem item) {
        if (!lengths.containsKey(item)) {
            lengths.put(
                    item,
                    item.children.isEmpty()
                            ? new CobolField(item, draft).length()
                            : place(item.children, 0, "", false));
        }
        return lengths.getOrDefault(item, 0);
    }

    private void add(CobolItem item, int at, String subscripts) {
        if (varying != null) {
            draft.note(
                    item.line,
                    Wording.quote(item.name) + " is left out: its position varies with the table "
                            + Wording.quote(varying.name) + ".");
            return;
        }
        if (item.children.isEmpty() && item.name.equals("FILLER") && !item.varies) {
            return;
        }
        if (!item.redefines.isEmpty()) {
            draft.note(
                    item.line,
                    Wording.quote(item.name) + " shares its bytes with " + Wording.quote(item.redefines)
                            + ". Both are taken; use in a report only the one that a record holds.");
        }
        for (int index = 0; index < Math.max(1, item.occurs); index++) {
            String own = item.occurs == 0 ? subscripts : subscripts + "_" + (index + 1);
            if (item.children.isEmpty()) {
                new CobolField(item, draft).addTo(item.name + own, at + index * length(item));
            } else {
                place(item.children, at + index * length(item), own, true);
            }
        }
        if (item.varies) {
            varying = item;
            draft.note(
                    item.line,
                    "the table " + Wording.quote(item.name)
                            + " varies in size. It is taken at its largest, which is right only if all records have that length.");
        }
    }
}

package rapgen.designer.importing.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rapgen.designer.importing.records.CobolPlaces.Placed;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Makes fields from a COBOL record description. Where a position would be a guess, it refuses. */
public final class Copybook {
    private static final int DEEPEST_LEVEL = 49;

    private final RecordDraft draft;
    private boolean commaStated;

    private Copybook(String source) {
        this.draft = new RecordDraft(source);
    }

    /**
     * Gives the keys {@code length}, {@code decimal}, {@code fields} and perhaps {@code calc}.
     *
     * @param recordName which of several 01 levels to take; null for the first
     */
    public static Imported read(String source, String text, @Nullable String recordName, CopyMembers members) {
        Copybook copybook = new Copybook(source);
        RecordDraft draft = copybook.draft;
        List<CobolItem> top = copybook.tree(CobolEntry.of(new CopyExpander(members, draft).expanded(source, text)));
        List<Placed> items = new CobolPlaces(draft).place(copybook.chosen(top, recordName), 0);
        char mark = copybook.decimalMark(items);
        new CobolRecord(draft, mark).add(items);
        return draft.finish(
                YamlValue.keys().with("length", CobolPlaces.end(items)).with("decimal", String.valueOf(mark)));
    }

    /** DECIMAL-POINT IS COMMA stands in the program, so in a copybook alone only the pictures can show it. */
    private char decimalMark(List<Placed> items) {
        List<Character> shown = items.stream()
                .flatMap(Placed::all)
                .map(Placed::field)
                .filter(Objects::nonNull)
                .map(CobolField::shownMark)
                .toList();
        return commaStated || (shown.contains(',') && !shown.contains('.')) ? ',' : '.';
    }

    private List<CobolItem> tree(List<CobolEntry> entries) {
        List<CobolItem> top = new ArrayList<>();
        Deque<CobolItem> open = new ArrayDeque<>();
        for (CobolEntry entry : entries) {
            String first = entry.words().get(0);
            int level = first.matches("[0-9]{1,2}") ? Integer.parseInt(first) : 0;
            if (level == 66 || level == 77) {
                draft.note(
                        entry.line(),
                        "an item of level " + level + " has no bytes of its own in the record, and is left out.");
            } else if (level >= 1 && level <= DEEPEST_LEVEL) {
                open.removeIf(item -> item.level >= level);
                CobolItem item = new CobolItem(entry, open.peek());
                if (!open.isEmpty() && !open.element().picture.isEmpty()) {
                    throw entry.line()
                            .refusal(Wording.quote(item.name)
                                    + " stands under an item that has a picture. Check the level numbers.");
                }
                (open.isEmpty() ? top : open.element().children).add(item);
                open.push(item);
            } else if (String.join(" ", entry.words()).matches("DECIMAL-POINT (IS )?COMMA")) {
                commaStated = true;
            } else if (!first.equals("SPECIAL-NAMES")
                    && (level != 88 || entry.words().contains("PIC"))) {
                throw entry.line()
                        .refusal("expected a level number, a name and a full stop, found "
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
}

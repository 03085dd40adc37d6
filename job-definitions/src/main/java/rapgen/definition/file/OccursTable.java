package rapgen.definition.file;

import java.util.Locale;

/**
 * Slots of one size in a record, of which a field says how many are used: COBOL's OCCURS DEPENDING ON. Like those of
 * fields, its offset and sizes are the ones of a record in which every table is full.
 *
 * @param each the bytes of a slot
 * @param most the number of slots
 * @param name what fields call a shared table; empty for any other
 */
public record OccursTable(int at, int each, int most, Unused unused, String name) {
    public static final int MOST_IN_FILE = 2000;

    /** What becomes of the room of the slots past the count. */
    public enum Unused {
        /** It is not in the record, so what follows the table moves up. */
        DROPPED,
        KEPT,
        /** It is kept, and other layouts use it too. So the table holds only the fields that name it. */
        SHARED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public int end() {
        return at + each * most;
    }

    /** The slot, from 0, that holds all of these bytes; -1 if none does. */
    public int slotOf(int from, int to) {
        return from >= at && to <= end() && (from - at) / each == (to - 1 - at) / each ? (from - at) / each : -1;
    }

    /** Whether a field is one text made of all the slots, and so as long as the count says. */
    public boolean isSpelledBy(Field.Span span) {
        return each == 1 && span.type() == StoredType.TEXT && span.at() == at && span.end() == end();
    }

    boolean overlaps(int from, int to) {
        return from < end() && to > at;
    }
}

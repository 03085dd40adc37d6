package rapgen.engine.source.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.Field;
import rapgen.definition.file.OccursTable;
import rapgen.definition.file.StoredType;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.FieldSlot;
import rapgen.value.Scaled;
import rapgen.value.Values;

/**
 * Where the fields of a record with tables lie. A count is read only when a field's place depends on it, so the bytes
 * of another layout do no harm to a record that {@code only} leaves out.
 */
public final class FieldPlaces {
    public static final int UNUSED = -1;

    private final Function<FieldSlot, Runnable> decoders;
    private final IntPredicate reaches;

    /** Each after the tables that hold it. */
    private final List<Counted> tables = new ArrayList<>();

    /** Those whose unused slots are dropped, in the order of their ends. */
    private final Counted[] dropping;

    /** For each number of those tables, the bytes that they drop from this record. Known up to {@link #summed}. */
    private final int[] dropped;

    private int summed;
    private long record;

    private record Slot(Counted table, int index) {}

    /**
     * @param decoders makes the decoder of a count; it may ask for that field's place
     * @param reaches whether the record has a byte at an offset
     */
    public FieldPlaces(List<Field> fields, Function<FieldSlot, Runnable> decoders, IntPredicate reaches) {
        this.decoders = decoders;
        this.reaches = reaches;
        for (Field field : fields) {
            if (field.position() instanceof Field.Span span) {
                span.counts().forEach(table -> tables.add(new Counted(table, field)));
            }
        }
        tables.sort(Comparator.<Counted>comparingInt(counted -> counted.table.at())
                .thenComparingInt(counted -> -counted.table.end())
                .thenComparingInt(counted -> -counted.table.each()));
        this.dropping = tables.stream()
                .filter(counted -> counted.table.unused() == OccursTable.Unused.DROPPED)
                .sorted(Comparator.comparingInt(counted -> counted.table.end()))
                .toArray(Counted[]::new);
        this.dropped = new int[dropping.length + 1];
    }

    public static boolean areCounted(List<Field> fields) {
        return fields.stream()
                .anyMatch(field -> field.position() instanceof Field.Span span
                        && !span.counts().isEmpty());
    }

    /** Must be called at each new record. */
    public void forget() {
        record++;
        summed = 0;
    }

    public Place of(Field field) {
        return new Place((Field.Span) field.position());
    }

    /** The bytes that all tables drop from this record. */
    int shortening() {
        return droppedBy(dropping.length);
    }

    private int droppedBy(int firstTables) {
        while (summed < firstTables) {
            int more = dropping[summed].unusedBytes();
            dropped[summed + 1] = dropped[summed] + more;
            summed++;
        }
        return dropped[firstTables];
    }

    private static List<Slot> slotsAround(List<Counted> candidates, int from, int to) {
        return candidates.stream()
                .filter(counted -> counted.table.slotOf(from, to) >= 0)
                .map(counted -> new Slot(counted, counted.table.slotOf(from, to)))
                .toList();
    }

    /**
     * A typed count is read as an edited one, which needs no other value. A typed number's decimal mark is looked for in
     * the file's other fields, and their places depend on the count.
     */
    private static Field readAlone(Field count) {
        Field.Span span = (Field.Span) count.position();
        if (span.type() != StoredType.NUMBER) {
            return count;
        }
        Field.Span edited = new Field.Span(
                span.at(),
                span.length(),
                StoredType.EDITED,
                span.blankIsZero(),
                span.sign(),
                span.counts(),
                span.within());
        return new Field(count.variable(), count.help(), edited, null);
    }

    private static boolean areUsed(List<Slot> slots) {
        for (Slot slot : slots) {
            if (slot.index() >= slot.table().used()) {
                return false;
            }
        }
        return true;
    }

    /** One field's place in whichever record is the current one. Both methods throw {@link BadRecord} for a bad count. */
    public final class Place {
        private final Field.Span span;
        private final List<Slot> slots;
        private final @Nullable Counted spelled;
        private final int tablesBefore;

        private Place(Field.Span span) {
            this.span = span;
            List<Counted> own = tables.stream()
                    .filter(counted -> !counted.isShared() || span.within().contains(counted.table))
                    .toList();
            this.slots = slotsAround(own, span.at(), span.end());
            this.spelled = own.stream()
                    .filter(counted -> counted.table.isSpelledBy(span))
                    .findFirst()
                    .orElse(null);
            int before = 0;
            while (before < dropping.length && dropping[before].table.end() <= span.at()) {
                before++;
            }
            this.tablesBefore = before;
        }

        /** Its offset, or {@link #UNUSED} if it lies in a slot past the count. */
        public int at() {
            return areUsed(slots) ? span.at() - droppedBy(tablesBefore) : UNUSED;
        }

        /** The count of the innermost table that it lies in. */
        Optional<Field> count() {
            return slots.stream().map(slot -> slot.table().count).reduce((outer, inner) -> inner);
        }

        public int length() {
            return spelled == null ? span.length() : spelled.used();
        }
    }

    /** A table, and its count in the current record. */
    private final class Counted {
        private final OccursTable table;
        private final Field count;
        private @Nullable Reader reader;
        private long readAt = -1;
        private boolean present;
        private int used;

        private record Reader(List<Slot> around, Place place, Values value, Runnable decoder) {}

        Counted(OccursTable table, Field count) {
            this.table = table;
            this.count = count;
        }

        boolean isShared() {
            return table.unused() == OccursTable.Unused.SHARED;
        }

        int unusedBytes() {
            int unused = table.most() - used();
            // A table in an unused slot is dropped with that slot.
            return present ? unused * table.each() : 0;
        }

        int used() {
            if (readAt != record) {
                Reader own = reader();
                present = areUsed(own.around());
                used = present ? read(own) : 0;
                readAt = record;
            }
            return used;
        }

        private Reader reader() {
            if (reader == null) {
                List<Counted> outer = tables.subList(0, tables.indexOf(this)).stream()
                        .filter(other -> !other.isShared())
                        .toList();
                Values value = new Values(1);
                reader = new Reader(
                        slotsAround(outer, table.at(), table.end()),
                        of(count),
                        value,
                        decoders.apply(new FieldSlot(readAlone(count), value, 0, () -> {
                            throw bad("it is no whole number");
                        })));
            }
            return reader;
        }

        private int read(Reader own) {
            int at = own.place().at();
            if (at == UNUSED || !reaches.test(at)) {
                return 0;
            }
            own.decoder().run();
            long value = own.value().get(0);
            if (value == Scaled.EMPTY) {
                throw bad("it is blank, which is 0 only with blank: zero");
            }
            if (value < 0 || value > table.most()) {
                throw bad("it is " + own.value().decimal(0, 0));
            }
            return (int) value;
        }

        private BadRecord bad(String why) {
            return BadRecord.in(
                    count,
                    "it counts a table of 0 to " + table.most() + " slots, but " + why + "." + OtherLayouts.ADVICE);
        }
    }
}

package rapgen.engine.sortwork;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.engine.calc.CalcCompiler;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/**
 * Adds up fields by key, so that only the groups need sorting. When it is full it is drained, so a group may come out
 * as several entries. An entry's row is the group's fields, then its sums, then its number of records.
 */
public final class GroupAdder {
    private static final int BYTES_PER_GROUP = 300;
    private static final int BYTES_PER_SUM = 24;
    private static final int RECENT_BITS = 10;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final Values values;
    private final KeyWriter key;
    private final RowCodec groupFields;
    private final int[] slots;
    private final int[] decimals;
    private final RowCodec sums;
    private final long memory;
    private final Map<Group, Group> groups = new HashMap<>();
    /** Groups with keys of at most eight bytes, by a hash of those. Most records find their group here. */
    private final @Nullable Group[] recent = new Group[1 << RECENT_BITS];

    private Group probe = new Group();
    private long used;

    /** Comparable, so that keys with one hash still take logarithmic time. */
    private static final class Group implements Comparable<Group> {
        final Bytes key = new Bytes(0);
        final Bytes fields = new Bytes(0);
        Values sums = new Values(0);
        long count;
        long prefix;

        @Override
        public boolean equals(Object other) {
            return other instanceof Group group && key.sameAs(group.key);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (int at = 0; at < key.size(); at += Long.BYTES) {
                hash = Long.rotateLeft(hash ^ KeyBytes.prefix(key.array(), at, key.size()), 29) * SCATTER;
            }
            return Long.hashCode(hash);
        }

        @Override
        public int compareTo(Group other) {
            return Arrays.compare(key.array(), 0, key.size(), other.key.array(), 0, other.key.size());
        }
    }

    public GroupAdder(CalcCompiler compiler, KeyWriter key, List<Variable> by, List<Variable> totalled, long memory) {
        this.values = compiler.values();
        this.key = key;
        this.groupFields = compiler.slots().codec(by);
        this.slots = compiler.slots().of(totalled);
        this.decimals =
                totalled.stream().mapToInt(field -> field.format().decimals()).toArray();
        this.sums = new RowCodec(
                IntStream.rangeClosed(0, slots.length).toArray(),
                withCount(totalled).stream().map(Variable::format).toList());
        this.memory = memory;
    }

    /** The variables that the end of an entry's row is read into. */
    public static List<Variable> withCount(List<Variable> totalled) {
        return Stream.concat(totalled.stream(), Stream.of(SpecialField.COUNT.variable()))
                .toList();
    }

    /** Adds the current record to its group. */
    public void add() {
        key.write(probe.key.clear());
        Group group = probe.key.size() <= Long.BYTES ? ofShortKey() : ofAnyKey();
        for (int i = 0; i < slots.length; i++) {
            group.sums.add(i, values, slots[i], decimals[i]);
        }
        group.count++;
    }

    private Group ofShortKey() {
        long prefix = KeyBytes.prefix(probe.key.array(), 0, probe.key.size());
        int place = (int) (((prefix ^ (prefix >>> Integer.SIZE)) * SCATTER) >>> (Long.SIZE - RECENT_BITS));
        Group group = recent[place];
        if (group == null || group.prefix != prefix) {
            group = ofAnyKey();
            group.prefix = prefix;
            recent[place] = group;
        }
        return group;
    }

    private Group ofAnyKey() {
        Group group = groups.get(probe);
        if (group == null) {
            group = probe;
            probe = new Group();
            groupFields.write(values, group.fields);
            group.sums = new Values(slots.length + 1);
            groups.put(group, group);
            used += BYTES_PER_GROUP
                    + (long) BYTES_PER_SUM * slots.length
                    + 3L * (group.key.size() + group.fields.size());
        }
        return group;
    }

    public boolean isFull() {
        return used >= memory;
    }

    public void drainTo(Bytes entries) {
        for (Group group : groups.keySet()) {
            int start = Entries.begin(out -> out.add(group.key), entries);
            entries.add(group.fields);
            group.sums.set(slots.length, group.count);
            sums.write(group.sums, entries);
            Entries.end(start, entries);
        }
        groups.clear();
        Arrays.fill(recent, null);
        used = 0;
    }
}

package rapgen.engine.sortwork;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Variable;
import rapgen.engine.calc.CalcCompiler;
import rapgen.value.RowCodec;
import rapgen.value.Scaled;
import rapgen.value.Values;

/**
 * Adds up fields by key, so that only the groups need sorting. When it is full it is drained, so a group may come out
 * as several entries. An entry's row is the group's fields, then its sums, then its number of records.
 */
public final class GroupAdder {
    private static final long BYTES_OF_WIDE = 200;

    private final Values values;
    private final KeyWriter key;
    private final RowCodec groupFields;
    private final int[] slots;
    private final int[] decimals;
    private final RowCodec codec;
    private final long memory;
    private final Bytes probe = new Bytes();
    private final KeyTable groups = new KeyTable();

    /** For each group its sums, and then its number of records. */
    private long[] sums = new long[0];

    /** What did not fit into those, by the same index. */
    private final Map<Integer, BigDecimal> overflow = new HashMap<>();

    private boolean full;

    public GroupAdder(CalcCompiler compiler, KeyWriter key, List<Variable> by, List<Variable> totalled, long memory) {
        this.values = compiler.values();
        this.key = key;
        this.groupFields = compiler.slots().codec(by);
        this.slots = compiler.slots().of(totalled);
        this.decimals =
                totalled.stream().mapToInt(field -> field.format().decimals()).toArray();
        this.codec = new RowCodec(
                IntStream.rangeClosed(0, slots.length).toArray(),
                withCount(totalled).stream().map(Variable::format).toList());
        this.memory = Math.min(memory, 1 << 30);
    }

    /** The variables that the end of an entry's row is read into. */
    public static List<Variable> withCount(List<Variable> totalled) {
        return Stream.concat(totalled.stream(), Stream.of(SpecialField.COUNT.variable()))
                .toList();
    }

    /** Adds the current record to its group. */
    public void add() {
        key.write(probe.clear());
        int known = groups.size();
        int end = groups.entries().size();
        int group = groups.numberOf(probe);
        if (group == known) {
            startGroup(end);
        }
        int first = group * (slots.length + 1);
        for (int i = 0; i < slots.length; i++) {
            long value = values.get(slots[i]);
            long sum = Scaled.add(sums[first + i], value == Scaled.EMPTY ? 0 : value);
            if (sum == Scaled.WIDE) {
                addWide(first + i, i);
            } else {
                sums[first + i] = sum;
            }
        }
        sums[first + slots.length]++;
    }

    private void startGroup(int entry) {
        groupFields.write(values, groups.entries());
        Entries.end(entry, groups.entries());
        if (sums.length < groups.size() * (slots.length + 1)) {
            sums = Arrays.copyOf(sums, 2 * groups.size() * (slots.length + 1));
        }
        measure();
    }

    private void addWide(int index, int field) {
        BigDecimal both =
                values.decimal(slots[field], decimals[field]).add(BigDecimal.valueOf(sums[index], decimals[field]));
        overflow.merge(index, both, BigDecimal::add);
        sums[index] = 0;
        measure();
    }

    /** The table and the sums count three times, for their next growth or for the entries that they become. */
    private void measure() {
        full = 3 * (groups.memory() + (long) Long.BYTES * sums.length) + BYTES_OF_WIDE * overflow.size() >= memory;
    }

    public boolean isFull() {
        return full;
    }

    public void drainTo(Bytes entries) {
        Values row = new Values(slots.length + 1);
        byte[] kept = groups.entries().array();
        for (int at = 0, index = 0; at < groups.entries().size(); at += Entries.size(kept, at)) {
            for (int i = 0; i <= slots.length; i++, index++) {
                row.set(i, sums[index]);
                BigDecimal more = overflow.isEmpty() ? null : overflow.get(index);
                if (more != null) {
                    row.setDecimal(i, more.add(row.decimal(i, decimals[i])));
                }
            }
            int start = entries.size();
            entries.add(kept, at, at + Entries.size(kept, at));
            codec.write(row, entries);
            Entries.end(start, entries);
        }
        groups.clear();
        sums = new long[0];
        overflow.clear();
        full = false;
    }
}

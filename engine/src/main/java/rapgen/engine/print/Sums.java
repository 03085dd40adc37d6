package rapgen.engine.print;

import java.util.List;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.engine.calc.Slots;
import rapgen.value.Values;

/** The sums of some fields over one group, and its number of lines. */
final class Sums {
    private final int[] slots;
    private final int[] decimals;
    private final Values sums;
    private long count;

    Sums(List<Variable> fields, Slots all) {
        this.slots = all.of(fields);
        this.decimals =
                fields.stream().mapToInt(field -> field.format().decimals()).toArray();
        this.sums = new Values(slots.length);
    }

    /** Adds a row that stands for so many lines. */
    void add(Values row, long lines) {
        for (int i = 0; i < slots.length; i++) {
            sums.add(i, row, slots[i], decimals[i]);
        }
        count += lines;
    }

    /** Adds these sums to those of the group outside, and starts again at zero. */
    void moveInto(Sums outer) {
        for (int i = 0; i < slots.length; i++) {
            outer.sums.add(i, sums, i, decimals[i]);
            sums.set(i, 0);
        }
        outer.count += count;
        count = 0;
    }

    /** Puts the sum of the nth field into a slot. */
    void put(int field, Values values, int slot) {
        values.copy(slot, sums, field, ValueType.NUMBER);
    }

    /** Puts the sums of the first fields in those fields' own place. */
    void replace(int fields, Values values) {
        for (int i = 0; i < fields; i++) {
            put(i, values, slots[i]);
        }
    }

    long count() {
        return count;
    }
}

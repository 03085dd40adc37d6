package rapgen.engine.calc;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import rapgen.definition.calc.Variable;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The slot of each variable of a report. */
public final class Slots {
    private final Map<Variable, Integer> slots = new LinkedHashMap<>();

    public Slots(Collection<Variable> variables) {
        variables.forEach(variable -> slots.putIfAbsent(variable, slots.size()));
    }

    public int of(Variable variable) {
        return requireNonNull(slots.get(variable), variable::toString);
    }

    public int[] of(Collection<Variable> variables) {
        return variables.stream().mapToInt(this::of).toArray();
    }

    public Set<Variable> variables() {
        return Collections.unmodifiableSet(slots.keySet());
    }

    public RowCodec codec(Collection<Variable> variables) {
        return new RowCodec(
                of(variables), variables.stream().map(Variable::format).toList());
    }

    /** Values in which the fields of files are empty, and the rest are 0 or empty. */
    public Values newValues() {
        Values values = new Values(slots.size());
        slots.forEach((variable, slot) -> {
            if (variable.isInFile()) {
                values.setEmpty(slot, variable.type());
            } else {
                values.reset(slot, variable.type());
            }
        });
        return values;
    }
}

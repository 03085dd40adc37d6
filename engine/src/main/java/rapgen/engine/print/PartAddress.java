package rapgen.engine.print;

import java.io.IOException;
import java.util.Optional;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.AddressTrail;
import rapgen.definition.report.Report;
import rapgen.engine.calc.Slots;
import rapgen.engine.plan.Plan;
import rapgen.problem.RunFailure;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.RowCodec;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Finds the mail address of each part of a burst among its lines. One that another part's record left does not count. */
final class PartAddress {
    private static final int NONE = -1;

    private final Values values;
    private final RowCodec address;
    private final int slot;
    private final int originSlot;
    private final Values ofPart;
    private final Values ofLine;
    private boolean found;

    PartAddress(Plan plan, Values values) {
        Slots slots = plan.slots();
        Optional<Variable> field = plan.burst().map(Report.Burst::to).map(Reference::variable);
        this.values = values;
        this.address = slots.codec(field.stream().toList());
        this.slot = field.map(slots::of).orElse(NONE);
        this.originSlot = plan.addressOrigin().map(slots::of).orElse(NONE);
        this.ofPart = slots.newValues();
        this.ofLine = slots.newValues();
    }

    void startPart() {
        found = false;
        address.setEmpty(ofPart);
        takeLine();
    }

    void takeLine() {
        if (!counts()) {
            return;
        }
        if (!found) {
            found = true;
            address.copy(values, ofPart);
        } else if (!address.same(values, ofPart)) {
            throw new RunFailure(
                    "the records of one part of the burst have different addresses, so someone would get another's lines. Form the level by a field that tells the addressees apart, such as their number.");
        }
    }

    /** A field that nothing has set yet says no more than one that another part has left. */
    private boolean counts() {
        long origin = originSlot == NONE ? NONE : values.get(originSlot);
        boolean atStart = origin == AddressTrail.START || origin == Scaled.EMPTY;
        return origin != AddressTrail.OTHER_PART && !(atStart && values.textFrom(slot) == values.textTo(slot));
    }

    /** Writes a row that has the part's address, as far as that is known, in the place of the line's. */
    void write(SpoolWriter spool, int shape) throws IOException {
        address.copy(values, ofLine);
        address.copy(ofPart, values);
        spool.add(shape, values);
        address.copy(ofLine, values);
    }
}

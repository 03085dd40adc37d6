package rapgen.engine.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.function.ToIntFunction;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.file.Storage;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.value.Values;

/** The values that a pass starts from, and the work file that hands them from the read pass to the print pass. */
public final class RunValues {
    public static final String FILE = "state";

    private final Plan plan;
    private final RunContext context;
    private final Bytes saved = new Bytes();
    private int afterFirst;

    public RunValues(Plan plan, RunContext context) {
        this.plan = plan;
        this.context = context;
    }

    /** New values with the special fields and start data, and what {@code first} set if that has run. */
    public Values fresh() {
        Slots slots = plan.slots();
        Values values = slots.newValues();
        Report report = plan.report();
        StartParameters start = context.start();
        ToIntFunction<SpecialField> slot = special -> slots.of(special.variable());
        values.set(slot.applyAsInt(SpecialField.DD), start.today().toEpochDay());
        values.set(slot.applyAsInt(SpecialField.PD), start.asOf().toEpochDay());
        values.setText(slot.applyAsInt(SpecialField.SN), report.system().name());
        values.set(slot.applyAsInt(SpecialField.SY), report.system().number());
        values.setText(
                slot.applyAsInt(SpecialField.FI),
                report.main().storage() instanceof Storage.OnDisk disk
                        ? start.fileName(disk.name(), report.system()).toString()
                        : report.main().shortname());
        values.setText(
                slot.applyAsInt(SpecialField.TI),
                context.now().toLocalTime().truncatedTo(ChronoUnit.SECONDS).format(DateTimeFormatter.ISO_LOCAL_TIME));
        values.set(slot.applyAsInt(SpecialField.NO), 1000L + report.number());
        values.set(slot.applyAsInt(SpecialField.SC), start.selector().screen());
        plan.rest().setStandIns(slots, values);
        start.data().forEach((variable, value) -> values.set(slots.of(variable), value));
        if (saved.size() > 0) {
            afterFirst = slots.codec(plan.setByFirst()).read(saved.toArray(Bytes.SLACK), 0, values);
        }
        return values;
    }

    public void keepAfterFirst(Values values) {
        plan.slots().codec(plan.setByFirst()).write(values, saved);
    }

    /** Writes the work file, with the values at the end of the read pass. */
    public void save(Values end) throws IOException {
        plan.slots().codec(plan.endState()).write(end, saved);
        Files.write(context.workFile(FILE), saved.toArray(0));
    }

    public RunValues load() throws IOException {
        saved.add(Files.readAllBytes(context.workFile(FILE)));
        return this;
    }

    /** Puts the end of the read pass back into values that came from {@link #fresh}. */
    public void restoreEnd(Values values) {
        plan.slots().codec(plan.endState()).read(saved.array(), afterFirst, values);
    }
}

package rapgen.engine.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Report;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.calc.Statements;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.pass.Progress;
import rapgen.engine.plan.Plan;
import rapgen.engine.scan.Records;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.EntrySink;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.GroupAdder;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.threads.OrderedWorkers;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** One thread of the read pass. */
final class ReadWorker implements OrderedWorkers.Worker {
    /** A lone thread hands in early when calculated texts make a block's output this large. */
    private static final int MOST_OUTPUT = 1 << 20;

    private static final int BETWEEN_REPORTS = 256;

    private final Records records;
    private final Values values;
    private final Outputs outputs;
    private final Warnings warnings;
    private final Runnable normal;
    private final BooleanSupplier select;
    private final Runnable after;
    private final KeyWriter key;
    private final RowCodec by;
    private final RowCodec carried;
    private final RowCodec endState;
    private final Values end;
    private final boolean keepsEnd;
    private final boolean alone;
    private final @Nullable GroupAdder adder;
    private final @Nullable RowCodec changed;
    private final KeyWriter recordNumber;
    private final Bytes entries = new Bytes();
    private long read;
    private long selected;

    /**
     * Where all threads hand in.
     *
     * @param changes for a report that writes to its main file
     */
    record Outputs(
            EntrySink selected,
            @Nullable EntryWriter changes,
            Progress progress,
            Warnings warnings,
            Cancellation cancellation) {}

    ReadWorker(Plan plan, Records records, CalcCompiler compiler, Lookups lookups, Outputs outputs, long memory) {
        Report report = plan.report();
        Slots slots = plan.slots();
        Statements statements = lookups.statements(compiler);
        this.records = records;
        this.values = compiler.values();
        this.outputs = outputs;
        this.warnings = compiler.warnings();
        this.normal = statements.compile(report.calc().normal());
        this.select = report.select() == null
                ? () -> true
                : compiler.in("the selection").condition(report.select());
        this.after = statements.compile(report.calc().after());
        this.key = KeyWriter.sort(plan.sort(), report.collation(), compiler);
        this.by = slots.codec(plan.groupKey());
        this.carried = slots.codec(plan.carried());
        this.endState = slots.codec(plan.endState());
        this.end = slots.newValues();
        this.keepsEnd = !plan.endState().isEmpty();
        this.alone = plan.isSequential();
        this.adder = plan.addsWhileReading() ? adder(plan, compiler, memory) : null;
        this.changed = outputs.changes() == null ? null : slots.codec(plan.written());
        this.recordNumber = KeyWriter.of(
                new Expression.ValueOf(Variable.recordNumber(report.main().shortname())), 0, compiler);
        endState.copy(values, end);
    }

    private static GroupAdder adder(Plan plan, CalcCompiler compiler, long memory) {
        List<Report.SortKey> keys = new ArrayList<>(plan.sort());
        plan.acrossBy().forEach(field -> keys.add(new Report.SortKey(field, false)));
        return new GroupAdder(
                compiler,
                KeyWriter.sort(keys, plan.report().collation(), compiler),
                Stream.concat(plan.groupKey().stream(), plan.acrossBy().stream())
                        .toList(),
                plan.totalled(),
                memory);
    }

    @Override
    public boolean take() throws IOException {
        return records.load();
    }

    @Override
    public void work() throws IOException {
        try {
            selectAll();
        } catch (RunFailure failure) {
            // The block is never handed in, and its warnings may explain the failure.
            outputs.warnings().takeFrom(warnings);
            throw failure;
        }
    }

    private void selectAll() throws IOException {
        while (records.next()) {
            read++;
            normal.run();
            if (select.getAsBoolean()) {
                after.run();
                selected++;
                keep();
            }
            if (keepsEnd) {
                endState.copy(values, end);
            }
            if (read == BETWEEN_REPORTS) {
                report();
            }
        }
        report();
    }

    /** A block can take long when its calculations do, so progress and cancelling do not wait for its end. */
    private void report() {
        outputs.cancellation().check();
        outputs.progress().count(read, selected);
        read = 0;
        selected = 0;
    }

    private void keep() throws IOException {
        if (adder == null) {
            int start = Entries.begin(key, entries);
            by.write(values, entries);
            carried.write(values, entries);
            Entries.end(start, entries);
        } else {
            adder.add();
            if (adder.isFull()) {
                adder.drainTo(entries);
            }
        }
        // A report that writes uses record numbers, so its one thread has the files to itself.
        if (changed != null) {
            requireNonNull(outputs.changes()).add(recordNumber, changed, values);
        }
        if (alone && entries.size() > MOST_OUTPUT) {
            handIn();
        }
    }

    @Override
    public void handIn() throws IOException {
        outputs.warnings().takeFrom(warnings);
        outputs.selected().drain(entries);
    }

    @Override
    public void catchUp() throws IOException {
        outputs.selected().catchUp();
    }

    /** Hands in the groups that are still being added up. */
    void finish() throws IOException {
        if (adder != null) {
            adder.drainTo(entries);
            handIn();
        }
    }

    /** The values as the last record left them. */
    Values end() {
        return end;
    }
}

package rapgen.engine.print;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Report;
import rapgen.engine.aggregate.Accumulator;
import rapgen.engine.aggregate.Accumulators;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.GroupAdder;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** One table of {@code group-totals}. It takes in the lines as they pass, and prints at the end. */
final class SummaryTable implements Closeable {

    private final ReportLayout.Summary shapes;
    private final Slots slots;
    private final RunContext context;
    private final List<Variable> by;
    private final List<Variable> summed;
    private final KeyWriter key;

    /** It adds up lines before they are sorted. Null if some total is no plain sum, and needs each line. */
    private final @Nullable GroupAdder adder;

    /** An entry's row. */
    private final RowCodec fields;

    private final Values values;
    private final Accumulator ofGroup;
    private final Accumulator ofAll;
    private final Path file;
    private final EntryWriter entries;

    SummaryTable(
            ReportLayout.Summary shapes,
            Plan plan,
            CalcCompiler compiler,
            Accumulators accumulators,
            RunContext context)
            throws IOException {
        List<Aggregate> totals = shapes.definition().totals();
        this.shapes = shapes;
        this.slots = plan.slots();
        this.context = context;
        this.values = compiler.values();
        this.by = shapes.definition().by().stream().map(Reference::variable).toList();
        this.summed =
                totals.stream().filter(Aggregate::isPlain).map(Aggregate::of).toList();
        this.key = KeyWriter.sort(
                by.stream().map(field -> new Report.SortKey(field, false)).toList(),
                plan.report().collation(),
                compiler);
        boolean plain = summed.size() == totals.size();
        this.adder = plain
                ? new GroupAdder(
                        compiler,
                        key,
                        by,
                        summed,
                        context.resources().memory()
                                / 4
                                / plan.report().groupTotals().size())
                : null;
        this.fields = slots.codec(Stream.concat(
                        by.stream(),
                        plain
                                ? GroupAdder.withCount(summed).stream()
                                : totals.stream().map(Aggregate::of))
                .toList());
        this.ofGroup = accumulators.notPlain(totals);
        this.ofAll = accumulators.notPlain(totals);
        this.file = context.scratchFile();
        this.entries = new EntryWriter(file);
    }

    void addLine() throws IOException {
        if (adder == null) {
            entries.add(key, fields, values);
            ofAll.add();
            return;
        }
        adder.add();
        if (adder.isFull()) {
            drain();
        }
    }

    void print(SpoolWriter spool) throws IOException {
        drain();
        entries.close();
        // The accumulators work on the walk's values, which the end of the report needs as the last line left them.
        RowCodec borrowed = slots.codec(slots.variables());
        Values kept = slots.newValues();
        borrowed.copy(values, kept);
        Sums group = new Sums(summed, slots);
        Sums all = new Sums(summed, slots);
        Bytes groupKey = new Bytes();
        spool.add(shapes.start(), values);
        List<Path> runs = SortWork.sort(file, context);
        LeadingSpaces spaces = new LeadingSpaces(by, slots);
        try (Merger parts = new Merger(runs)) {
            boolean more = parts.next();
            while (more) {
                context.cancellation().check();
                EntryReader entry = parts.entry();
                groupKey.clear().add(entry.bytes(), entry.keyFrom(), entry.keyTo());
                fields.read(entry.bytes(), entry.keyTo(), values);
                group.add(values, 1);
                ofGroup.add();
                more = parts.next();
                if (!more
                        || !Arrays.equals(
                                groupKey.array(),
                                0,
                                groupKey.size(),
                                parts.entry().bytes(),
                                parts.entry().keyFrom(),
                                parts.entry().keyTo())) {
                    group.replace(summed.size(), values);
                    ofGroup.put();
                    spaces.groupStarts(values);
                    spool.add(shapes.line(), values);
                    group.moveInto(all);
                    ofGroup.clear();
                }
            }
        }
        spaces.warn(runs, context);
        all.replace(summed.size(), values);
        ofAll.put();
        spool.add(shapes.total(), values);
        borrowed.copy(kept, values);
    }

    private void drain() throws IOException {
        if (adder != null) {
            Bytes added = new Bytes();
            adder.drainTo(added);
            entries.drain(added);
        }
    }

    @Override
    public void close() throws IOException {
        entries.close();
    }
}

package rapgen.engine.print;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Report;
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

/** One table of {@code group-totals}. It adds up the lines as they pass, and prints at the end. */
final class SummaryTable implements Closeable {
    private final ReportLayout.Summary shapes;
    private final Slots slots;
    private final RunContext context;
    private final List<Variable> by;
    private final List<Variable> totalled;
    private final GroupAdder adder;
    private final Path file;
    private final EntryWriter groups;

    SummaryTable(ReportLayout.Summary shapes, Plan plan, CalcCompiler compiler, RunContext context) throws IOException {
        this.shapes = shapes;
        this.slots = plan.slots();
        this.context = context;
        this.by = shapes.definition().by().stream().map(Reference::variable).toList();
        this.totalled =
                shapes.definition().totals().stream().map(Reference::variable).toList();
        KeyWriter key = KeyWriter.sort(
                by.stream().map(field -> new Report.SortKey(field, false)).toList(),
                plan.report().collation(),
                compiler);
        this.adder = new GroupAdder(
                compiler,
                key,
                by,
                totalled,
                context.resources().memory() / 4 / plan.report().groupTotals().size());
        this.file = context.scratchFile();
        this.groups = new EntryWriter(file);
    }

    void addLine() throws IOException {
        adder.add();
        if (adder.isFull()) {
            drain();
        }
    }

    void print(SpoolWriter spool) throws IOException {
        drain();
        groups.close();
        RowCodec fields = slots.codec(by);
        RowCodec amounts = slots.codec(GroupAdder.withCount(totalled));
        Values part = slots.newValues();
        Values row = slots.newValues();
        Sums group = new Sums(totalled, slots);
        Sums all = new Sums(totalled, slots);
        Bytes key = new Bytes();
        spool.add(shapes.start(), row);
        List<Path> runs = SortWork.sort(file, context);
        LeadingSpaces spaces = new LeadingSpaces(by, slots);
        try (Merger parts = new Merger(runs)) {
            boolean more = parts.next();
            while (more) {
                context.cancellation().check();
                EntryReader entry = parts.entry();
                key.clear().add(entry.bytes(), entry.keyFrom(), entry.keyTo());
                int rest = fields.read(entry.bytes(), entry.keyTo(), part);
                fields.copy(part, row);
                amounts.read(entry.bytes(), rest, part);
                group.add(part, 1);
                more = parts.next();
                if (!more
                        || !Arrays.equals(
                                key.array(),
                                0,
                                key.size(),
                                parts.entry().bytes(),
                                parts.entry().keyFrom(),
                                parts.entry().keyTo())) {
                    group.replace(totalled.size(), row);
                    spaces.groupStarts(row);
                    spool.add(shapes.line(), row);
                    group.moveInto(all);
                }
            }
        }
        spaces.warn(runs, context);
        all.replace(totalled.size(), row);
        spool.add(shapes.total(), row);
    }

    private void drain() throws IOException {
        Bytes entries = new Bytes();
        adder.drainTo(entries);
        groups.drain(entries);
    }

    @Override
    public void close() throws IOException {
        groups.close();
    }
}

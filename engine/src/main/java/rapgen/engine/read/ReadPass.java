package rapgen.engine.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.start.KeyRange;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.environment.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.pass.OpenFiles;
import rapgen.engine.pass.Pass;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.engine.scan.Input;
import rapgen.engine.scan.Records;
import rapgen.engine.scan.UniqueKeys;
import rapgen.engine.sortwork.EntrySink;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.RunWriter;
import rapgen.engine.threads.OrderedWorkers;
import rapgen.value.Values;

/** Read/select, which leaves its records as sorted runs. It runs on all cores unless a record's calculations depend on the records before it. */
public final class ReadPass implements Pass {
    public static final String SELECTED = "selected";
    public static final String CHANGES = "changes";
    private static final int BLOCKS_IN_STRETCH = 512;

    private final Plan plan;
    private final RunContext context;
    private final RunValues runValues;
    private final OpenFiles opened = new OpenFiles();
    private final int threads;
    private final EntrySink selected;
    private final OrderedWorkers<ReadWorker> workers;
    private List<Path> runs = List.of();
    private @Nullable Input input;
    private boolean started;

    public ReadPass(Plan plan, Lookups lookups, RunContext context) throws IOException {
        this.plan = plan;
        this.context = context;
        this.runValues = new RunValues(plan, context);
        for (FileDefinition other : plan.report().others().values()) {
            UniqueKeys.require(other, plan.used(), plan.slots(), context);
        }
        this.threads = plan.isSequential()
                        || context.start().range() != null
                        || context.sample().isLimited()
                ? 1
                : context.resources().threads();
        this.selected = opened.add(sink());
        try {
            this.workers = hire(lookups);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Lookups may take a quarter of the memory, and the groups that are added up a half. */
    private EntrySink sink() throws IOException {
        Path file = context.workFile(SELECTED);
        long memory = context.resources().memory() / (plan.addsWhileReading() ? 4 : 2);
        return plan.sort().isEmpty()
                ? new EntryWriter(file)
                : new RunWriter(file, memory, threads, context.cancellation());
    }

    private OrderedWorkers<ReadWorker> hire(Lookups lookups) throws IOException {
        Function<CalcCompiler, Records> records = records();
        Values initial = runValues.fresh();
        lookups.statements(new CalcCompiler(plan.slots(), initial, context.warnings()))
                .compile(plan.report().calc().first())
                .run();
        runValues.keepAfterFirst(initial);
        ReadWorker.Outputs outputs = new ReadWorker.Outputs(
                selected,
                plan.written().isEmpty() ? null : opened.add(new EntryWriter(context.workFile(CHANGES))),
                context.progress(),
                context.warnings(),
                context.cancellation());
        return new OrderedWorkers<>(
                threads,
                () -> {
                    CalcCompiler compiler = new CalcCompiler(
                            plan.slots(), runValues.fresh(), context.warnings().forWorker());
                    Records all = records.apply(compiler);
                    return new ReadWorker(
                            plan,
                            context.sample().isLimited() ? new SampledRecords(all, context.sample()) : all,
                            compiler,
                            lookups,
                            outputs,
                            context.resources().memory() / 2 / threads);
                },
                context.cancellation());
    }

    private Function<CalcCompiler, Records> records() throws IOException {
        KeyRange range = context.start().range();
        if (range != null) {
            IndexOrder order = opened.add(new IndexOrder(plan, range, context));
            return compiler -> order.records(compiler.values());
        }
        Input main = opened.add(new Input(plan.report().main(), context));
        input = main;
        return compiler -> main.reader(plan.used(), compiler);
    }

    @Override
    public boolean advance() throws IOException {
        // A small file is done before any other thread is started.
        boolean more = started || workers.alone(2);
        started = true;
        if (more && workers.together(BLOCKS_IN_STRETCH)) {
            return true;
        }
        if (input != null && !context.sample().isCutShort() && input.next()) {
            workers.resume();
            started = false;
            return true;
        }
        for (ReadWorker selector : workers.workers()) {
            selector.finish();
        }
        runs = selected.finish();
        runValues.save(workers.workers().get(0).end());
        // Only now is it known whether a preview has time for the whole file.
        if (!context.sample().isCutShort()) {
            UniqueKeys.require(plan.report().main(), plan.used(), plan.slots(), context);
        }
        return false;
    }

    /** The selected records, once the pass has ended. */
    public List<Path> runs() {
        return runs;
    }

    @Override
    public void close() throws IOException {
        opened.close();
    }
}

package rapgen.engine.read;

import java.io.IOException;
import java.util.function.Function;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.start.KeyRange;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.context.Crew;
import rapgen.engine.context.OpenFiles;
import rapgen.engine.context.Pass;
import rapgen.engine.context.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.engine.scan.FileScan;
import rapgen.engine.scan.Records;
import rapgen.engine.scan.Sources;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.source.RecordSource;
import rapgen.spool.value.Values;

/** Read/select. It runs on all cores unless a record's calculations depend on the records before it. */
public final class ReadPass implements Pass {
    public static final String SELECTED = "selected";
    public static final String CHANGES = "changes";
    private static final int BLOCKS_IN_STRETCH = 512;

    private final RunValues runValues;
    private final OpenFiles opened = new OpenFiles();
    private final Crew<Selector> crew;
    private boolean started;

    public ReadPass(Plan plan, Lookups lookups, RunContext context) throws IOException {
        this.runValues = new RunValues(plan, context);
        try {
            this.crew = hire(plan, lookups, context);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private Crew<Selector> hire(Plan plan, Lookups lookups, RunContext context) throws IOException {
        Function<Values, CalcCompiler> compiler = values -> new CalcCompiler(plan.slots(), values, context.warnings());
        Function<Values, Records> records = records(plan, context);
        Values initial = runValues.fresh();
        lookups.statements(compiler.apply(initial))
                .compile(plan.report().calc().first())
                .run();
        runValues.keepAfterFirst(initial);
        Selector.Outputs outputs = new Selector.Outputs(
                opened.add(new EntryWriter(context.workFile(SELECTED))),
                plan.written().isEmpty() ? null : opened.add(new EntryWriter(context.workFile(CHANGES))),
                context.progress(),
                context.cancellation());
        int threads = plan.isSequential()
                        || context.start().range() != null
                        || context.sample().isLimited()
                ? 1
                : context.resources().threads();
        return new Crew<>(
                threads,
                () -> {
                    Values values = runValues.fresh();
                    Records all = records.apply(values);
                    return new Selector(
                            plan,
                            context.sample().isLimited() ? new SampledRecords(all, context.sample()) : all,
                            compiler.apply(values),
                            lookups,
                            outputs,
                            context.resources().memory() / 2 / threads);
                },
                context.cancellation());
    }

    private Function<Values, Records> records(Plan plan, RunContext context) throws IOException {
        KeyRange range = context.start().range();
        if (range != null) {
            return opened.add(new IndexOrder(plan, range, context))::records;
        }
        FileDefinition main = plan.report().main();
        RecordSource source = opened.add(Sources.open(main, context));
        return values -> new FileScan(main, source, plan.used(), plan.slots(), values, context.warnings());
    }

    @Override
    public boolean advance() throws IOException {
        // A small file is done before any other thread is started.
        boolean more = started || crew.alone(2);
        started = true;
        if (more && crew.together(BLOCKS_IN_STRETCH)) {
            return true;
        }
        for (Selector selector : crew.workers()) {
            selector.finish();
        }
        runValues.save(crew.workers().get(0).end());
        return false;
    }

    @Override
    public void close() throws IOException {
        opened.close();
    }
}

package rapgen.engine.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.ReadAhead;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Report;
import rapgen.definition.report.Totals;
import rapgen.engine.aggregate.Accumulator;
import rapgen.engine.aggregate.Accumulators;
import rapgen.engine.aggregate.AcrossColumns;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Statements;
import rapgen.engine.environment.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.pass.OpenFiles;
import rapgen.engine.pass.Pass;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.spool.file.SpoolWriter;
import rapgen.value.Values;

/** Print: merges the sorted runs, and writes the spool file. */
public final class PrintPass implements Pass {
    public static final String SPOOL = "spool";
    static final int RECORDS_BETWEEN_CHECKS = 1024;
    private static final int CHECKS_IN_STRETCH = 1024;

    private final RunContext context;
    private final List<Path> sorted;
    private final OpenFiles opened = new OpenFiles();
    private final RunValues runValues;
    private final Values values;
    private final ReportLayout layout;
    private final List<SummaryTable> summaries = new ArrayList<>();
    private final SpoolWriter spool;
    private final RowEmitter rows;
    private final GroupWalk walk;
    private final Runnable last;

    public PrintPass(Plan plan, List<Path> sorted, Lookups lookups, RunContext context) throws IOException {
        this.context = context;
        this.sorted = sorted;
        this.runValues = new RunValues(plan, context).load();
        this.values = runValues.fresh();
        Supplier<TrialWalk> trials = () -> new TrialWalk(plan, runValues, lookups, context);
        List<Path> runs = chosen(plan, trials);
        long mostLines = plan.report().lines().top();
        Optional<AcrossColumns> across = across(plan, runs, trials);
        this.layout = new ReportLayout(
                plan, context.start(), across.map(AcrossColumns::columns).orElse(List.of()));
        CalcCompiler compiler = new CalcCompiler(plan.slots(), values, context.warnings());
        // The totals of a preview's first records are not those of the file.
        Statements statements = context.sample().isCutShort()
                ? lookups.statements(compiler).withoutComplaints()
                : lookups.statements(compiler);
        Report.Calculations calc = plan.report().calc();
        try {
            TotalsAhead totalsAhead = opened.add(new TotalsAhead(plan));
            totalsAhead.workOut(runs, mostLines, runValues.fresh(), lookups, context);
            Accumulators accumulators = opened.add(new Accumulators(plan.report(), compiler, context));
            for (ReportLayout.Summary summary : layout.summaries) {
                summaries.add(opened.add(new SummaryTable(summary, plan, compiler, accumulators, context)));
            }
            this.spool = opened.add(layout.open(context.workFile(SPOOL)));
            this.rows = new RowEmitter(
                    plan,
                    layout,
                    spool,
                    compiler,
                    statements.compile(calc.total()),
                    otherTotals(plan, accumulators, across, compiler),
                    totalsAhead,
                    summaries);
            this.walk = opened.add(new GroupWalk(
                    plan,
                    runs,
                    mostLines,
                    context.resources().threads(),
                    values,
                    statements.compile(calc.line()),
                    rows));
            this.last = statements.compile(calc.last());
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** From the outside in, so that a level is chosen by its full totals. */
    private List<Path> chosen(Plan plan, Supplier<TrialWalk> trials) throws IOException {
        List<Path> runs = sorted;
        for (int level = plan.report().levels().size(); level >= 1; level--) {
            if (plan.report().levels().get(level - 1).choice().changesAnything()) {
                runs = new GroupChooser(plan, level, context).choose(runs, trials.get());
            }
        }
        return runs;
    }

    private static Optional<AcrossColumns> across(Plan plan, List<Path> runs, Supplier<TrialWalk> trials)
            throws IOException {
        Totals.Across definition = plan.report().totals().across();
        if (definition == null) {
            return Optional.empty();
        }
        AcrossColumns columns = new AcrossColumns(plan.report(), definition);
        TrialWalk trial = trials.get();
        Runnable finder = columns.finder(trial.compiler());
        trial.walk(runs, plan.report().lines().top(), new GroupWalk.Listener() {
            @Override
            public void line(int newLevels, GroupWalk walk, ReadAhead row, int carriedFrom) {
                finder.run();
            }

            @Override
            public void groupEnd(int level, Sums group) {}
        });
        return Optional.of(columns);
    }

    private static Accumulator @Nullable [] otherTotals(
            Plan plan, Accumulators accumulators, Optional<AcrossColumns> across, CalcCompiler compiler) {
        List<Aggregate> totals = plan.report().totals().entries();
        if (across.isEmpty() && totals.stream().allMatch(Aggregate::isPlain)) {
            return null;
        }
        return IntStream.rangeClosed(0, plan.report().grandLevel())
                .mapToObj(level -> Accumulator.all(Stream.concat(
                                Stream.of(accumulators.notPlain(totals)),
                                across.map(columns -> columns.accumulator(accumulators, compiler)).stream())
                        .toList()))
                .toArray(Accumulator[]::new);
    }

    @Override
    public boolean advance() throws IOException {
        for (int i = 0; i < CHECKS_IN_STRETCH; i++) {
            context.cancellation().check();
            if (!walk.walk(RECORDS_BETWEEN_CHECKS)) {
                finish();
                return false;
            }
        }
        return true;
    }

    private void finish() throws IOException {
        rows.spaces().warn(sorted, context);
        // Lines that a level or top has left out do not count as selected, so if-empty sees that nothing is left.
        context.progress().count(0, rows.lines() - context.progress().now().selected());
        for (SummaryTable summary : summaries) {
            summary.print(spool);
        }
        runValues.restoreEnd(values);
        last.run();
        rows.notePageValues();
        rows.emit(layout.closing);
        spool.finish();
    }

    @Override
    public void close() throws IOException {
        opened.close();
    }
}

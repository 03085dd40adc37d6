package rapgen.engine.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rapgen.definition.report.Report;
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
    private final List<Path> runs;
    private final OpenFiles opened = new OpenFiles();
    private final RunValues runValues;
    private final Values values;
    private final ReportLayout layout;
    private final List<SummaryTable> summaries = new ArrayList<>();
    private final SpoolWriter spool;
    private final RowEmitter rows;
    private final GroupWalk walk;
    private final Runnable last;

    public PrintPass(Plan plan, List<Path> runs, Lookups lookups, RunContext context) throws IOException {
        this.context = context;
        this.runs = runs;
        this.runValues = new RunValues(plan, context).load();
        this.values = runValues.fresh();
        this.layout = new ReportLayout(plan, context.start());
        CalcCompiler compiler = new CalcCompiler(plan.slots(), values, context.warnings());
        // The totals of a preview's first records are not those of the file.
        Statements statements = context.sample().isCutShort()
                ? lookups.statements(compiler).withoutComplaints()
                : lookups.statements(compiler);
        Report.Calculations calc = plan.report().calc();
        try {
            TotalsAhead totalsAhead = opened.add(new TotalsAhead(plan));
            totalsAhead.workOut(runs, runValues.fresh(), lookups, context);
            for (ReportLayout.Summary summary : layout.summaries) {
                summaries.add(opened.add(new SummaryTable(summary, plan, compiler, context)));
            }
            this.spool = opened.add(layout.open(context.workFile(SPOOL)));
            this.rows = new RowEmitter(
                    plan, layout, spool, compiler, statements.compile(calc.total()), totalsAhead, summaries);
            this.walk = opened.add(new GroupWalk(
                    plan, runs, context.resources().threads(), values, statements.compile(calc.line()), rows));
            this.last = statements.compile(calc.last());
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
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
        rows.spaces().warn(runs, context);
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

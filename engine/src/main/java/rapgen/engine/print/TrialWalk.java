package rapgen.engine.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import rapgen.bytes.ReadAhead;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Statements;
import rapgen.engine.environment.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.engine.warning.Warnings;

/** A walk that prints nothing, to learn what the lines and totals will be. The walk that prints counts their warnings. */
final class TrialWalk {

    private final Plan plan;
    private final RunValues runValues;
    private final Lookups lookups;
    private final RunContext context;
    private final CalcCompiler compiler;
    private final Statements statements;

    TrialWalk(Plan plan, RunValues runValues, Lookups lookups, RunContext context) {
        this.plan = plan;
        this.runValues = runValues;
        this.lookups = lookups;
        this.context = context;
        this.compiler = new CalcCompiler(plan.slots(), runValues.fresh(), new Warnings());
        this.statements = lookups.statements(compiler).withoutComplaints();
    }

    /** Its values are those of the walk. */
    CalcCompiler compiler() {
        return compiler;
    }

    Runnable totalSection() {
        return statements.compile(plan.report().calc().total());
    }

    void walk(List<Path> runs, long mostLines, GroupWalk.Listener listener) throws IOException {
        try (TotalsAhead ahead = new TotalsAhead(plan)) {
            ahead.workOut(runs, mostLines, runValues.fresh(), lookups, context);
            GroupWalk.Listener withTotals = new GroupWalk.Listener() {
                @Override
                public void groupStart(int level) throws IOException {
                    ahead.groupStart(level, compiler.values());
                    listener.groupStart(level);
                }

                @Override
                public void line(int newLevels, GroupWalk walk, ReadAhead row, int carriedFrom) throws IOException {
                    listener.line(newLevels, walk, row, carriedFrom);
                }

                @Override
                public void groupEnd(int level, Sums group) throws IOException {
                    listener.groupEnd(level, group);
                }
            };
            try (GroupWalk walk = new GroupWalk(
                    plan,
                    runs,
                    mostLines,
                    context.resources().threads(),
                    compiler.values(),
                    statements.compile(plan.report().calc().line()),
                    withTotals)) {
                walk.toTheEnd(context.cancellation());
            }
        }
    }
}

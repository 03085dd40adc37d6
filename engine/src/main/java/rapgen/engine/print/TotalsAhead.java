package rapgen.engine.print;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.environment.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.plan.Plan;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.warning.Warnings;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The sums that TOTAL reads. A first walk writes those of every group to a work file for each level. */
final class TotalsAhead implements Closeable {
    private static final KeyWriter NO_KEY = out -> {};

    private final Plan plan;
    private final Map<Integer, List<Sum>> byLevel;
    private final Map<Integer, RowCodec> codecs = new HashMap<>();
    private final Map<Integer, EntryReader> readers = new HashMap<>();

    TotalsAhead(Plan plan) {
        this.plan = plan;
        this.byLevel = plan.report().sums().stream().filter(Sum::whole).collect(Collectors.groupingBy(Sum::level));
        byLevel.forEach((level, sums) -> codecs.put(
                level, plan.slots().codec(sums.stream().map(Sum::variable).toList())));
    }

    void workOut(List<Path> runs, long mostLines, Values values, Lookups lookups, RunContext context)
            throws IOException {
        if (byLevel.isEmpty()) {
            return;
        }
        // The real walk counts the warnings. This one would also count divisions by totals that are not known yet,
        // and fail on them.
        Runnable line = lookups.statements(new CalcCompiler(plan.slots(), values, new Warnings()))
                .withoutComplaints()
                .compile(plan.report().calc().line());
        try (Collector collector = new Collector(context);
                GroupWalk walk =
                        new GroupWalk(plan, runs, mostLines, context.resources().threads(), values, line, collector)) {
            walk.toTheEnd(context.cancellation());
        }
        for (int level : byLevel.keySet()) {
            readers.put(level, new EntryReader(file(level, context)));
        }
    }

    /** Sets the totals of the group that starts. */
    void groupStart(int level, Values values) throws IOException {
        EntryReader reader = readers.get(level);
        if (reader != null && reader.next()) {
            requireNonNull(codecs.get(level)).read(reader.bytes(), reader.keyTo(), values);
        }
    }

    @Override
    public void close() throws IOException {
        for (EntryReader reader : readers.values()) {
            reader.close();
        }
    }

    private static Path file(int level, RunContext context) {
        return context.workFile("scratch-totals-" + level);
    }

    private final class Collector implements GroupWalk.Listener, Closeable {
        private final Map<Integer, EntryWriter> writers = new HashMap<>();
        private final List<Variable> added = GroupWalk.added(plan);
        private final Values row = plan.slots().newValues();

        Collector(RunContext context) throws IOException {
            for (int level : byLevel.keySet()) {
                writers.put(level, new EntryWriter(file(level, context)));
            }
        }

        @Override
        public void groupEnd(int level, Sums group) throws IOException {
            EntryWriter writer = writers.get(level);
            if (writer != null) {
                requireNonNull(byLevel.get(level))
                        .forEach(sum -> group.put(
                                added.indexOf(sum.field()), row, plan.slots().of(sum.variable())));
                writer.add(NO_KEY, requireNonNull(codecs.get(level)), row);
            }
        }

        @Override
        public void close() throws IOException {
            for (EntryWriter writer : writers.values()) {
                writer.close();
            }
        }
    }
}

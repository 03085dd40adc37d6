package rapgen.engine.print;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import rapgen.bytes.Bytes;
import rapgen.bytes.ReadAhead;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.report.GroupChoice;
import rapgen.engine.aggregate.Accumulator;
import rapgen.engine.aggregate.Accumulators;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.KeyBytes;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;
import rapgen.engine.warning.Warnings;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/**
 * Carries out one level's {@code having}, {@code order}, {@code top} and {@code rest}. One walk totals its groups, a sort
 * ranks them, and a second walk gives each line that stays its new place. All of it is in work files.
 */
final class GroupChooser {

    /** The rank of the groups that go into the rest. */
    private static final long LAST = 1L << 60;

    private static final RowCodec PAIR = new RowCodec(new int[] {0, 1}, List.of(Format.whole(18), Format.whole(18)));
    private static final int BUFFER = 64 << 10;

    private final Plan plan;
    private final int level;
    private final GroupChoice choice;
    private final RunContext context;
    private final Values pair = new Values(2);

    GroupChooser(Plan plan, int level, RunContext context) {
        this.plan = plan;
        this.level = level;
        this.choice = plan.report().levels().get(level - 1).choice();
        this.context = context;
    }

    /** Gives the runs of the lines that stay, in their new order. */
    List<Path> choose(List<Path> runs, TrialWalk trial) throws IOException {
        List<Path> ranks = SortWork.sort(ranked(SortWork.sort(totalled(runs, trial), context)), context);
        Path file = context.scratchFile();
        Values values = plan.slots().newValues();
        try (Merger byNumber = new Merger(ranks);
                EntryWriter out = new EntryWriter(file);
                GroupWalk walk = new GroupWalk(
                        plan,
                        runs,
                        GroupChoice.ALL,
                        context.resources().threads(),
                        values,
                        () -> {},
                        new Placing(byNumber, out, values))) {
            walk.toTheEnd(context.cancellation());
        }
        return SortWork.sort(file, context);
    }

    /** Numbers the level's groups, and those around them, in the order of the walk. */
    private abstract class Numbering implements GroupWalk.Listener {
        long outer;
        long number;

        @Override
        public void groupStart(int started) throws IOException {
            outer += started == level + 1 ? 1 : 0;
            number += started == level ? 1 : 0;
        }
    }

    /** An entry for each group that meets {@code having}: the two numbers, under the outer number and the {@code order}. */
    private Path totalled(List<Path> runs, TrialWalk trial) throws IOException {
        CalcCompiler compiler = trial.compiler();
        TotalRow row = new TotalRow(plan, compiler.values(), trial.totalSection());
        Expression condition = choice.having();
        BooleanSupplier having = condition == null
                ? () -> true
                : new CalcCompiler(plan.slots(), compiler.values(), context.warnings())
                        .in("having")
                        .condition(condition);
        KeyWriter order = KeyWriter.sort(choice.order(), plan.report().collation(), compiler);
        Path file = context.scratchFile();
        Accumulators accumulators = new Accumulators(plan.report(), compiler, context);
        Accumulator others = accumulators.notPlain(plan.report().totals().entries());
        try (accumulators;
                EntryWriter out = new EntryWriter(file)) {
            trial.walk(runs, GroupChoice.ALL, new Numbering() {
                @Override
                public void line(int newLevels, GroupWalk walk, ReadAhead line, int carriedFrom) throws IOException {
                    others.add();
                }

                @Override
                public void groupEnd(int ended, Sums sums) throws IOException {
                    if (ended != level) {
                        return;
                    }
                    row.enter(level, sums, others);
                    if (having.getAsBoolean()) {
                        pair.set(0, outer);
                        pair.set(1, number);
                        out.add(
                                key -> {
                                    KeyBytes.number(outer, key);
                                    order.write(key);
                                },
                                PAIR,
                                pair);
                    }
                    row.leave();
                    others.clear();
                }
            });
        }
        return file;
    }

    /** An entry for each group that stays: its rank and its number, under that number. */
    private Path ranked(List<Path> inOrder) throws IOException {
        Path file = context.scratchFile();
        try (Merger groups = new Merger(inOrder);
                EntryWriter out = new EntryWriter(file)) {
            long outer = 0;
            long rank = 0;
            while (next(groups)) {
                rank = pair.get(0) == outer ? rank + 1 : 1;
                outer = pair.get(0);
                if (rank <= choice.top() || choice.rest() != null) {
                    pair.set(0, rank <= choice.top() ? rank : LAST);
                    out.add(key -> KeyBytes.number(pair.get(1), key), PAIR, pair);
                }
            }
        }
        return file;
    }

    private boolean next(Merger pairs) throws IOException {
        context.cancellation().check();
        boolean more = pairs.next();
        if (more) {
            PAIR.read(pairs.entry().bytes(), pairs.entry().keyTo(), pair);
        }
        return more;
    }

    /** Writes each line that stays, under its outer group and its group's rank. The sort keeps equal keys in order. */
    private final class Placing extends Numbering {
        private final Merger ranks;
        private final EntryWriter out;
        private final Values values;
        private final RowCodec groupKey = plan.slots().codec(plan.groupKey());
        private final KeyWriter withinRest;
        private final Bytes entries = new Bytes();
        private final int mark =
                choice.rest() == null ? -1 : plan.slots().of(plan.rest().mark(level));

        Placing(Merger ranks, EntryWriter out, Values values) {
            this.ranks = ranks;
            this.out = out;
            this.values = values;
            Set<Variable> settled = plan.report().levels().stream()
                    .skip(level - 1L)
                    .flatMap(each -> each.by().stream())
                    .map(Reference::variable)
                    .collect(toSet());
            // The inner groups of the gathered ones are merged.
            this.withinRest = KeyWriter.sort(
                    plan.sort().stream()
                            .filter(key -> !settled.contains(key.field()))
                            .toList(),
                    plan.report().collation(),
                    new CalcCompiler(plan.slots(), values, new Warnings()));
            pair.set(1, 0);
        }

        @Override
        public void line(int newLevels, GroupWalk walk, ReadAhead row, int carriedFrom) throws IOException {
            if (pair.get(1) < number && !next(ranks)) {
                pair.set(1, Long.MAX_VALUE);
            }
            if (pair.get(1) != number) {
                return;
            }
            int start = Entries.begin(this::key, entries);
            if (pair.get(0) == LAST) {
                values.set(mark, 1);
                groupKey.write(values, entries);
                values.set(mark, 0);
                entries.add(row.bytes(), carriedFrom, row.to());
            } else {
                entries.add(row.bytes(), row.from(), row.to());
            }
            Entries.end(start, entries);
            if (entries.size() >= BUFFER) {
                out.drain(entries);
            }
        }

        private void key(Bytes key) {
            KeyBytes.number(outer, key);
            KeyBytes.number(pair.get(0), key);
            if (pair.get(0) == LAST) {
                withinRest.write(key);
            }
        }

        @Override
        public void groupEnd(int ended, Sums sums) throws IOException {
            if (ended == plan.report().grandLevel()) {
                out.drain(entries);
            }
        }
    }
}

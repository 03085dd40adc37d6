package rapgen.engine.aggregate;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Aggregate;
import rapgen.definition.report.Report;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.value.Values;

/** Makes accumulators, and closes their work files. Those that count distinct values share an eighth of the job's memory. */
public final class Accumulators implements Closeable {

    private final Report report;
    private final CalcCompiler compiler;
    private final Values values;
    private final DistinctValues.Pool pool;

    public Accumulators(Report report, CalcCompiler compiler, RunContext context) {
        this.report = report;
        this.compiler = compiler;
        this.values = compiler.values();
        this.pool = new DistinctValues.Pool(context, context.resources().memory() / 8);
    }

    /** One for all the totals that are not plain sums. */
    public Accumulator notPlain(List<Aggregate> totals) {
        return Accumulator.all(totals.stream()
                .filter(total -> !total.isPlain())
                .map(total -> of(total, total.field().variable()))
                .toList());
    }

    Accumulator of(Aggregate total, Variable into) {
        return switch (total.as()) {
            case SUM, AVERAGE, COUNT -> new Adding(total, into);
            case MIN, MAX, FIRST, LAST -> new Picking(total, into);
            case DISTINCT -> new Counting(total, into);
        };
    }

    @Override
    public void close() throws IOException {
        pool.close();
    }

    /** What all have in common: they pass over empty values, and round their result to its field. */
    private abstract class OverValues implements Accumulator {
        final Aggregate.Function function;
        final Variable of;
        final int source;
        final int target;
        private final int decimals;

        OverValues(Aggregate total, Variable into) {
            this.function = total.as();
            this.of = total.of();
            this.source = compiler.slots().of(of);
            this.target = compiler.slots().of(into);
            this.decimals = into.format().decimals();
        }

        abstract void take() throws IOException;

        @Override
        public void add() throws IOException {
            if (!values.isEmpty(source, of.type())) {
                take();
            }
        }

        void putNumber(Values from) {
            if (of.format().decimals() == decimals) {
                values.copy(target, from, 0, ValueType.NUMBER);
            } else {
                putQuotient(from.decimal(0, of.format().decimals()), 1);
            }
        }

        void putQuotient(BigDecimal number, long divisor) {
            values.setDecimal(target, number.divide(BigDecimal.valueOf(divisor), decimals, RoundingMode.HALF_UP));
        }

        void putCount(long count) {
            values.setDecimal(target, BigDecimal.valueOf(count).setScale(decimals, RoundingMode.UNNECESSARY));
        }

        KeyWriter key(@Nullable Locale collation) {
            return KeyWriter.sort(List.of(new Report.SortKey(of, false)), collation, compiler);
        }
    }

    private final class Adding extends OverValues {
        private final Values sum = new Values(1);
        private long count;

        Adding(Aggregate total, Variable into) {
            super(total, into);
        }

        @Override
        void take() {
            count++;
            if (function != Aggregate.Function.COUNT) {
                sum.add(0, values, source, of.format().decimals());
            }
        }

        @Override
        public void put() {
            if (function == Aggregate.Function.COUNT) {
                putCount(count);
            } else if (function == Aggregate.Function.SUM) {
                putNumber(sum);
            } else if (count == 0) {
                values.setEmpty(target, ValueType.NUMBER);
            } else {
                putQuotient(sum.decimal(0, of.format().decimals()), count);
            }
        }

        @Override
        public void clear() {
            count = 0;
            sum.set(0, 0);
        }
    }

    /** Keeps one of the values. The least and the greatest are those that a sort would put first and last. */
    private final class Picking extends OverValues {
        private final Values picked = new Values(1);
        private final KeyWriter key = key(report.collation());
        private final Bytes best = new Bytes(0);
        private final Bytes candidate = new Bytes(0);
        private boolean any;

        Picking(Aggregate total, Variable into) {
            super(total, into);
        }

        @Override
        void take() {
            boolean better =
                    function == Aggregate.Function.FIRST ? !any : function == Aggregate.Function.LAST || beatsTheBest();
            if (better) {
                picked.copy(0, values, source, of.type());
                any = true;
            }
        }

        private boolean beatsTheBest() {
            key.write(candidate.clear());
            int order = Arrays.compareUnsigned(candidate.array(), 0, candidate.size(), best.array(), 0, best.size());
            boolean beats = !any || (function == Aggregate.Function.MIN ? order < 0 : order > 0);
            if (beats) {
                best.clear().add(candidate);
            }
            return beats;
        }

        @Override
        public void put() {
            if (!any) {
                values.setEmpty(target, of.type());
            } else if (of.type() == ValueType.NUMBER) {
                putNumber(picked);
            } else {
                values.copy(target, picked, 0, of.type());
            }
        }

        @Override
        public void clear() {
            any = false;
        }
    }

    private final class Counting extends OverValues {
        private final KeyWriter key = key(null);
        private final Bytes value = new Bytes(0);
        private final DistinctValues seen = new DistinctValues(pool);

        Counting(Aggregate total, Variable into) {
            super(total, into);
        }

        @Override
        void take() throws IOException {
            key.write(value.clear());
            seen.add(value);
        }

        @Override
        public void put() throws IOException {
            putCount(seen.count());
        }

        @Override
        public void clear() throws IOException {
            seen.clear();
        }
    }
}

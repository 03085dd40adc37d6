package rapgen.engine.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.format.ValueType;
import rapgen.definition.start.KeyRange;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.scan.Records;
import rapgen.engine.scan.SortedFile;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.warning.Warnings;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** The main file's records in the order of an index, from a start key to an end key. */
final class IndexOrder implements Closeable {
    private static final int RECORDS_IN_BLOCK = 4096;

    private final RowCodec row;
    private final Merger merger;

    IndexOrder(Plan plan, KeyRange range, RunContext context) throws IOException {
        FileDefinition file = plan.report().main();
        List<Variable> fields =
                plan.setByReading().stream().filter(plan.used()::contains).toList();
        Bytes from = end(range.from(), range.index());
        Bytes to = end(range.to(), range.index());
        SortedFile.Request request = new SortedFile.Request(
                file,
                range.index().variables(),
                compiler -> KeyWriter.index(range.index(), compiler),
                key -> compareStart(key, from) >= 0 && compareStart(key, to) <= 0,
                fields,
                false);
        this.row = plan.slots().codec(fields);
        this.merger = new Merger(SortedFile.read(request, plan.slots(), context, context.warnings())
                .runs());
    }

    /** The bytes of a start or end key. Its last text has no end mark, so it stands for all that begin with it. */
    private static Bytes end(List<Expression.Constant> parts, Key index) {
        Bytes out = new Bytes();
        CalcCompiler constants = new CalcCompiler(new Slots(List.of()), new Values(0), new Warnings());
        for (int i = 0; i < parts.size(); i++) {
            KeyWriter.of(parts.get(i), index.parts().get(i).decimals(), constants)
                    .write(out);
        }
        if (!parts.isEmpty() && parts.get(parts.size() - 1).type() == ValueType.TEXT) {
            out.resize(out.size() - 1);
        }
        return out;
    }

    /** Compares as much of a key as the bound is long. */
    private static int compareStart(Bytes key, Bytes bound) {
        return Arrays.compareUnsigned(
                key.array(), 0, Math.min(key.size(), bound.size()), bound.array(), 0, bound.size());
    }

    /** The records, for one thread. */
    Records records(Values values) {
        return new Records() {
            private boolean ended;
            private int left;

            @Override
            public boolean load() {
                left = RECORDS_IN_BLOCK;
                return !ended;
            }

            @Override
            public boolean next() throws IOException {
                if (left-- == 0) {
                    return false;
                }
                ended = !merger.next();
                if (!ended) {
                    row.read(merger.entry().bytes(), merger.entry().keyTo(), values);
                }
                return !ended;
            }
        };
    }

    @Override
    public void close() throws IOException {
        merger.close();
    }
}

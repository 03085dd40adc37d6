package rapgen.engine.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.RunWriter;
import rapgen.engine.sortwork.SortWork;
import rapgen.engine.threads.OrderedWorkers;
import rapgen.engine.warning.Warnings;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Reads a whole file into sorted runs. This is how the engine provides an index. */
public final class SortedFile {
    private SortedFile() {}

    /**
     * @param key what to sort by, compiled against the scan's values
     * @param keep tells by its key whether a record is wanted
     * @param row the variables that each entry holds
     * @param placed whether an entry ends in eight bytes with its place in the input
     */
    public record Request(
            FileDefinition file,
            Set<Variable> keyFields,
            Function<CalcCompiler, KeyWriter> key,
            Predicate<Bytes> keep,
            List<Variable> row,
            boolean placed) {}

    /** The runs, and the closed input, which can still say where a place is. */
    public record Sorted(List<Path> runs, Input input) {}

    public static Sorted read(Request request, Slots slots, RunContext context, Warnings warnings) throws IOException {
        Set<Variable> wanted = new HashSet<>(request.row());
        wanted.addAll(request.keyFields());
        boolean numbered = FileScan.used(request.file(), wanted)
                .contains(Variable.recordNumber(request.file().shortname()));
        int threads = numbered ? 1 : context.resources().threads();
        RunWriter out =
                new RunWriter(context.scratchFile(), context.resources().memory() / 2, threads, context.cancellation());
        Input input = new Input(request.file(), context);
        try (input) {
            OrderedWorkers<Collector> workers = new OrderedWorkers<>(
                    threads,
                    () -> {
                        CalcCompiler compiler = new CalcCompiler(slots, slots.newValues(), warnings.forWorker());
                        return new Collector(request, input.reader(wanted, compiler), compiler, out, warnings);
                    },
                    context.cancellation());
            do {
                workers.resume();
                if (workers.alone(2)) {
                    workers.together(Integer.MAX_VALUE);
                }
            } while (input.next());
        }
        return new Sorted(SortWork.fewEnough(out.finish(), context), input);
    }

    private static final class Collector implements OrderedWorkers.Worker {
        private final Input.Reader scan;
        private final Values values;
        private final KeyWriter key;
        private final Predicate<Bytes> keep;
        private final RowCodec row;
        private final RunWriter out;
        private final boolean placed;
        private final Runnable handInWarnings;
        private final Bytes keyBytes = new Bytes();
        private final Bytes entries = new Bytes();

        Collector(Request request, Input.Reader scan, CalcCompiler compiler, RunWriter out, Warnings ofRun) {
            this.scan = scan;
            this.values = compiler.values();
            this.key = request.key().apply(compiler);
            this.keep = request.keep();
            this.row = compiler.slots().codec(request.row());
            this.out = out;
            this.placed = request.placed();
            this.handInWarnings = () -> ofRun.takeFrom(compiler.warnings());
        }

        @Override
        public boolean take() {
            return scan.load();
        }

        @Override
        public void work() {
            KeyWriter written = bytes -> bytes.add(keyBytes);
            while (scan.next()) {
                key.write(keyBytes.clear());
                if (keep.test(keyBytes)) {
                    int start = Entries.begin(written, entries);
                    row.write(values, entries);
                    if (placed) {
                        entries.addLittleEndian(scan.place(), Long.BYTES);
                    }
                    Entries.end(start, entries);
                }
            }
        }

        @Override
        public void handIn() throws IOException {
            handInWarnings.run();
            out.drain(entries);
        }

        @Override
        public void catchUp() throws IOException {
            out.catchUp();
        }
    }
}

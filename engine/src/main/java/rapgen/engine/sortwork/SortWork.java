package rapgen.engine.sortwork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.Pass;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.threads.OrderedWorkers;

/** Sorts a work file into runs that are few enough for one {@link Merger}. The input is left as it is. */
public final class SortWork implements Pass {
    private static final int MOST_RUNS = 128;

    /** A run that fits the processor's cache sorts faster than a large one, and merging many runs costs little. */
    private static final int RUNS_WANTED = 64;

    private static final int LEAST_RUN = 2 << 20;

    private final Path input;
    private final EntryReader reader;
    private final Cancellation cancellation;
    private final OrderedWorkers<Sorter> workers;
    private final int threads;
    private final int mostRuns;
    private List<Path> runs = new ArrayList<>();
    private boolean pending;
    private int files;

    public SortWork(Path input, long memory, int threads, Cancellation cancellation) throws IOException {
        long size = Files.size(input);
        this.input = input;
        this.cancellation = cancellation;
        this.threads = size < 1 << 20 ? 1 : threads;
        this.mostRuns = (int) Math.max(2, Math.min(MOST_RUNS, memory / 4 / EntryWriter.BUFFER));
        long runSize = Math.min(size, Math.max(LEAST_RUN, size / RUNS_WANTED));
        this.workers = new OrderedWorkers<>(
                this.threads, () -> new Sorter(new SortBuffer(memory / this.threads, runSize)), cancellation);
        this.reader = new EntryReader(input);
        this.pending = reader.next();
    }

    /** Sorts a work file at once, deletes it, and gives the runs. */
    public static List<Path> sort(Path input, RunContext context) throws IOException {
        try (SortWork sort = new SortWork(
                input, context.resources().memory() / 2, context.resources().threads(), context.cancellation())) {
            while (sort.advance()) {
                context.cancellation().check();
            }
            return sort.runs();
        } finally {
            Files.delete(input);
        }
    }

    @Override
    public boolean advance() throws IOException {
        if (pending) {
            workers.together(threads * 8);
        } else if (runs.size() > mostRuns) {
            mergeRuns();
        }
        return pending || runs.size() > mostRuns;
    }

    public List<Path> runs() {
        return List.copyOf(runs);
    }

    private void mergeRuns() throws IOException {
        List<Path> merged = new ArrayList<>();
        for (int from = 0; from < runs.size(); from += mostRuns) {
            List<Path> group = runs.subList(from, Math.min(runs.size(), from + mostRuns));
            Path file = newRun();
            try (Merger merger = new Merger(group);
                    EntryWriter out = new EntryWriter(file)) {
                while (merger.next()) {
                    cancellation.check();
                    out.copy(merger.entry().bytes(), merger.entry().start());
                }
            }
            for (Path done : group) {
                Files.delete(done);
            }
            merged.add(file);
        }
        runs = merged;
    }

    private Path newRun() {
        return input.resolveSibling(input.getFileName() + "-run-" + ++files);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private final class Sorter implements OrderedWorkers.Worker {
        private final SortBuffer buffer;
        private Path run = input;

        Sorter(SortBuffer buffer) {
            this.buffer = buffer;
        }

        @Override
        public boolean take() throws IOException {
            if (!pending) {
                return false;
            }
            pending = buffer.fill(reader);
            run = newRun();
            return true;
        }

        @Override
        public void work() throws IOException {
            buffer.sort(cancellation);
            try (EntryWriter out = new EntryWriter(run)) {
                buffer.writeTo(out);
            }
        }

        @Override
        public void handIn() {
            runs.add(run);
        }
    }
}

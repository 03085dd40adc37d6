package rapgen.engine.sortwork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rapgen.bytes.Bytes;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.Pass;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.threads.OrderedWorkers;

/** Merges sorted runs until they are few enough for one {@link Merger}. Those that it is given are left as they are. */
public final class SortWork implements Pass {
    private static final int MOST_RUNS = 128;

    private final Set<Path> given;
    private final List<Path> runs;
    private final Cancellation cancellation;
    private final int mostRuns;

    /** Only neighbours are merged, which keeps the sort stable. The next merge starts here. */
    private int next;

    private int merges;

    public SortWork(List<Path> given, long memory, Cancellation cancellation) {
        this.given = new LinkedHashSet<>(given);
        this.runs = new ArrayList<>(given);
        this.cancellation = cancellation;
        this.mostRuns = (int) Math.max(2, Math.min(MOST_RUNS, memory / 4 / EntryWriter.BUFFER));
    }

    /** Sorts a work file at once, deletes it, and gives the runs. */
    public static List<Path> sort(Path input, RunContext context) throws IOException {
        try {
            return fewEnough(runsOf(input, context), context);
        } finally {
            Files.delete(input);
        }
    }

    /** Sorts a work file into any number of runs. */
    public static List<Path> runsOf(Path input, RunContext context) throws IOException {
        int threads = Files.size(input) < 1 << 20 ? 1 : context.resources().threads();
        try (EntryReader in = new EntryReader(input);
                RunWriter out =
                        new RunWriter(input, context.resources().memory() / 2, threads, context.cancellation())) {
            new OrderedWorkers<>(threads, () -> new Feeder(in, out, new Bytes()), context.cancellation())
                    .together(Integer.MAX_VALUE);
            return out.finish();
        }
    }

    /** Merges at once, and deletes the runs that are no longer needed. */
    public static List<Path> fewEnough(List<Path> runs, RunContext context) throws IOException {
        SortWork work = new SortWork(runs, context.resources().memory() / 2, context.cancellation());
        work.toItsEnd(context.cancellation());
        work.deleteMerged();
        return work.runs();
    }

    @Override
    public boolean advance() throws IOException {
        if (runs.size() > mostRuns) {
            next = runs.size() - next < 2 ? 0 : next;
            int count = Math.min(Math.min(mostRuns, runs.size() - mostRuns + 1), runs.size() - next);
            List<Path> group = runs.subList(next, next + count);
            Path merged = merge(group);
            group.clear();
            runs.add(next++, merged);
        }
        return runs.size() > mostRuns;
    }

    private Path merge(List<Path> group) throws IOException {
        Path first = given.iterator().next();
        Path file = first.resolveSibling(first.getFileName() + "-merged-" + ++merges);
        try (Merger merger = new Merger(group);
                EntryWriter out = new EntryWriter(file)) {
            while (merger.next()) {
                cancellation.check();
                out.copy(merger.entry().bytes(), merger.entry().start());
            }
        }
        for (Path done : group) {
            if (!given.contains(done)) {
                Files.delete(done);
            }
        }
        return file;
    }

    public List<Path> runs() {
        return List.copyOf(runs);
    }

    /** Deletes those of the given runs that have gone into others. */
    public void deleteMerged() throws IOException {
        for (Path run : given) {
            if (!runs.contains(run)) {
                Files.delete(run);
            }
        }
    }

    private record Feeder(EntryReader in, RunWriter out, Bytes entries) implements OrderedWorkers.Worker {
        @Override
        public boolean take() throws IOException {
            while (entries.size() < EntryWriter.BUFFER && in.next()) {
                entries.add(in.bytes(), in.start(), in.start() + in.size());
            }
            return entries.size() > 0;
        }

        @Override
        public void work() {}

        @Override
        public void handIn() throws IOException {
            out.drain(entries);
        }

        @Override
        public void catchUp() throws IOException {
            out.catchUp();
        }
    }
}

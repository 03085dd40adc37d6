package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Reports against DuckDB. No time counts unless the first outputs of both hold the same values. */
final class AgainstDuckDb {
    private final Bench bench;
    private final TpchFiles data;
    private final Path home;
    private final Set<Work> checked = new HashSet<>();

    AgainstDuckDb(Bench bench) throws IOException {
        this.bench = bench;
        this.data = bench.data(bench.scale());
        this.home = bench.home(bench.scale());
    }

    void run(List<Work> works) throws IOException, InterruptedException {
        for (Query query : works.stream().map(Work::query).distinct().toList()) {
            race(works.stream().filter(work -> work.query() == query).toList());
        }
    }

    /** The works share a query, and the first reads the same files as that. */
    private void race(List<Work> works) throws IOException, InterruptedException {
        List<Race.Contender> contenders = new ArrayList<>(List.of(() -> peer(works.get(0))));
        works.forEach(work -> contenders.add(() -> report(work)));
        List<Timed> times = bench.race().run(contenders);
        for (int i = 0; i < works.size(); i++) {
            Race.printRow(
                    works.get(i).label(),
                    times.get(i + 1),
                    "DuckDB",
                    times.get(0),
                    works.get(i).goal());
        }
        bench.clear();
    }

    private Timed peer(Work work) throws IOException, InterruptedException {
        work.prepare(data);
        return Timed.run(bench.java(
                        DuckDb.class,
                        List.of(bench.built("lib/duckdb_jdbc.jar")),
                        work.query().copyTo(bench.fresh("peer.csv")))
                .directory(data.folder().toFile()));
    }

    private Timed report(Work work) throws IOException, InterruptedException {
        work.prepare(data);
        Path text = bench.fresh("report.txt");
        Timed timed = bench.report(work, home, text);
        if (checked.add(work)) {
            requireSameValues(text, text.resolveSibling("peer.csv"), work);
        }
        Files.delete(text);
        return timed;
    }

    private static void requireSameValues(Path text, Path csv, Work work) throws IOException, InterruptedException {
        int keyColumns = work.query().keyColumns();
        FutureTask<Digest> expected = new FutureTask<>(() -> Digest.ofCsv(csv, keyColumns));
        new Thread(expected).start();
        Digest found = work.isCsv() ? Digest.ofCsv(text, keyColumns) : Digest.ofPages(text, keyColumns);
        try {
            if (found.rows() == 0 || !found.equals(expected.get())) {
                throw new IllegalStateException(text + " and " + csv + " differ: " + found + " and " + expected.get());
            }
        } catch (ExecutionException e) {
            throw new IOException("cannot read " + csv, e);
        }
    }
}

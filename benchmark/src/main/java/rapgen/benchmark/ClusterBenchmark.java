package rapgen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.Settings;
import rapgen.ops.homes.HomeTemplate;

/**
 * Tiny reports a second on several nodes. The first argument is the JDBC URL, with the user, of an empty PostgreSQL
 * database. Any others are the numbers of nodes to measure, in rising order; without them, these are 1 and 2.
 */
public final class ClusterBenchmark {

    private static final int JOBS = 1000;

    private ClusterBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        JdbcClient database = JdbcClient.create(new DriverManagerDataSource(arguments[0]));
        Path home = Files.createTempDirectory("rapgen-benchmark");
        HomeTemplate.STARTER.copyTo(home);
        Files.writeString(home.resolve(Settings.FILE), "phantom-ports: 4\ndatabase: {url: '" + arguments[0] + "'}");
        System.out.println(
                "| Nodes | Jobs a second | Nodes' processor time for a job | Transactions for a job | Connections |\n|---|---|---|---|---|");
        List<String> sizes = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : List.of("1", "2");
        List<ServerProcess> nodes = new ArrayList<>();
        try {
            for (String size : sizes) {
                while (nodes.size() < Integer.parseInt(size)) {
                    nodes.add(new ServerProcess(home, "-Xmx512m"));
                }
                measure(nodes, database);
            }
        } finally {
            nodes.forEach(ServerProcess::close);
            FileSystemUtils.deleteRecursively(home);
        }
    }

    private static void measure(List<ServerProcess> nodes, JdbcClient database) {
        QueueBenchmark.runAll(nodes.get(nodes.size() - 1), 3 * JOBS);
        LongSupplier millis = () -> nodes.stream()
                .mapToLong(node -> node.processorTime().toMillis())
                .sum();
        ToLongFunction<String> statistic =
                column -> database.sql("SELECT " + column + " FROM pg_stat_database WHERE datname = current_database()")
                        .query(Long.class)
                        .single();
        long millisBefore = millis.getAsLong();
        long transactionsBefore = statistic.applyAsLong("xact_commit");
        double rate = QueueBenchmark.rate(JOBS, () -> QueueBenchmark.runAll(nodes.get(0), JOBS));
        System.out.printf(
                Locale.ROOT,
                "| %d | %.0f | %.1f ms | %.1f | %d |%n",
                nodes.size(),
                rate,
                (double) (millis.getAsLong() - millisBefore) / JOBS,
                (double) (statistic.applyAsLong("xact_commit") - transactionsBefore) / JOBS,
                statistic.applyAsLong("numbackends") - 1);
    }
}

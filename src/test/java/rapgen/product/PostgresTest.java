package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real PostgreSQL, as the source of a file and as the server's own database. */
class PostgresTest {
    @TempDir
    Path folder;

    static Postgres postgres;
    static String access;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = Postgres.shared();
        String url = postgres.newDatabase();
        access = "{url: '" + url + "', user: postgres}";
        try (Connection connection = DriverManager.getConnection(url, "postgres", "")) {
            connection.createStatement().execute("""
                    CREATE SCHEMA shop;
                    CREATE TABLE shop.sales AS SELECT id, id / 100.0 AS amount, DATE '2026-01-01' + id % 10 AS sold, repeat('x', 200) AS note
                    FROM generate_series(1, 500000) id""");
        }
    }

    private Homes home(String query) {
        return Homes.usual(folder, 2)
                .write("rapgen.yaml", "sources: {shop: " + access + "}")
                .report(4, "name: Sales\nfile: PG\ncolumns: [id]\ntotals: [amount]")
                .write(
                        "systems/01/files/PG.yaml",
                        "kind: sql\nsource: shop\nquery: \"" + query
                                + "\"\nfields: [{name: id, format: '9,'}, {name: amount, format: '9,2'}]");
    }

    @Test
    void a_result_larger_than_the_heap_is_streamed_with_its_parameters_bound() {
        home("SELECT * FROM shop.sales WHERE sold <= {#PD}");

        String rows = Program.run(
                        new ProcessBuilder(Program.command(
                                List.of("-Xmx48m"),
                                "run",
                                "090104",
                                "--as-of",
                                "2026-01-09",
                                "--level",
                                1,
                                "--format",
                                "csv",
                                "--home",
                                folder)),
                        "")
                .ok();

        assertThat(rows)
                .isEqualTo("amount\n"
                        + BigDecimal.valueOf(
                                LongStream.rangeClosed(1, 500_000)
                                        .filter(id -> id % 10 != 9)
                                        .sum(),
                                2) + "\n");
    }

    @Test
    void a_query_cannot_write() {
        assertThat(home("WITH gone AS (DELETE FROM shop.sales RETURNING *) SELECT * FROM gone")
                        .rapgen("run", "090104")
                        .failedWith(1))
                .contains("read-only transaction");
    }

    @Test
    void the_server_keeps_its_jobs_and_schedules_there_and_cancels_a_query_that_hangs() {
        Homes home = home("SELECT 1 AS id, 1 AS amount FROM pg_sleep(600)")
                .write(
                        "rapgen.yaml",
                        "phantom-ports: 2\nretention: {jobs: 8s}\nsources: {shop: " + access + "}\ndatabase: " + access)
                .write("schedules/tick.yaml", "run: ['090101', '090101']\nevery: 1s\ndeadline: 1m");
        try (RunningServer server = RunningServer.on(home)) {
            long hanging = server.awaitState(server.queue("090104"), "running")
                    .path("id")
                    .asLong();
            long tiny = server.queue(Homes.TINY);
            assertThat(server.output(tiny, "text")).contains("60.60");
            RunningServer.soon()
                    .until(() -> server.get("/api/schedules/tick").ok().hasNonNull("lastSuccessAt"));

            server.post("/api/jobs/" + hanging + "/cancel").ok();

            server.awaitState(hanging, "cancelled");
            RunningServer.soon().until(() -> server.get("/api/jobs/" + tiny).status() == 404);
            assertThat(server.log()).doesNotContain("failed", "ERROR");
        }
    }
}

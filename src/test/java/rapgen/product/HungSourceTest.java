package rapgen.product;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.batch.ForegroundRun;
import rapgen.engine.threads.Cancellation;
import rapgen.spool.file.SpoolFile;

/** A cancel ends a read from PostgreSQL wherever it hangs, and lets go of the connection. */
class HungSourceTest {

    @TempDir
    Path folder;

    private final LoopbackPrinter network = new LoopbackPrinter();
    private final AtomicBoolean stalled = new AtomicBoolean();
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final String url = Postgres.shared().newDatabase();

    HungSourceTest() throws Exception {}

    @AfterEach
    void close() throws IOException {
        over.complete(null);
        network.close();
    }

    private void cancelWhen(String through, String query, Callable<Boolean> hangs) {
        Home home = Home.at(new SqlHome(folder, "url: '" + through + "', user: postgres")
                .file("query: " + query, "id 9,")
                .home
                .folder());
        Report report = new Catalog(home).report(FunctionCode.parse("090101"));
        try (ForegroundRun run = new ForegroundRun(
                report,
                StartParameters.of(report, StartRequest.DEFAULTS, LocalDate.EPOCH),
                home.settings(),
                Clock.systemUTC())) {
            CompletableFuture<SpoolFile> result =
                    CompletableFuture.supplyAsync(run::run, work -> new Thread(work).start());
            RunningServer.soon().until(hangs);
            run.context().cancellation().cancel();
            assertThatThrownBy(() -> result.get(30, TimeUnit.SECONDS)).hasCauseInstanceOf(Cancellation.Cancelled.class);
        }
    }

    private int sessions(String condition) {
        return Postgres.sql(url)
                .queryForObject(
                        "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend' AND "
                                + condition,
                        Integer.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "50000"})
    void a_query_that_hangs_before_or_after_its_first_rows(String row) {
        cancelWhen(
                url,
                "SELECT id FROM generate_series(1, 60000) id WHERE id <> " + row + " OR pg_sleep(600 + id) IS NULL",
                () -> sessions("wait_event = 'PgSleep'") == 1);

        RunningServer.soon().until(() -> sessions("TRUE") == 0);
    }

    /** The first text is in the answer to the sign-in, and the other in a row. */
    @ParameterizedTest
    @ValueSource(strings = {"server_version", "55555"})
    void a_network_that_goes_silent_while_it_connects_or_reads(String at) throws IOException {
        int port = URI.create(url.substring("jdbc:".length())).getPort();
        network.on(LoopbackPrinter.Behaviour.relayTo(port, answer -> {
            if (answer.contains(at)) {
                stalled.set(true);
            }
            if (stalled.get()) {
                over.join();
            }
            return answer;
        }));

        cancelWhen(
                url.replace(":" + port, ":" + network.port()),
                "SELECT id FROM generate_series(1, 60000) id",
                stalled::get);
    }
}

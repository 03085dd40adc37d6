package rapgen.scheduler.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import rapgen.jdbc.Durability;

/** A copy of the open file stands for what a kill would leave. */
class H2WriterTest {
    private static final int TABLES = 10;
    private static final int ROWS = 3;
    private static final int THREADS = 4;

    @TempDir
    Path folder;

    private H2Writer writer;
    private SingleConnectionDataSource kept;
    private JdbcTemplate jdbc;

    @BeforeEach
    void open() {
        writer = new H2Writer("jdbc:h2:file:" + folder.resolve("live") + ";LOCK_TIMEOUT=30000", "", "");
        kept = connect();
        jdbc = new JdbcTemplate(writer);
        for (int table = 0; table < TABLES; table++) {
            jdbc.execute("CREATE TABLE t%d (id INT PRIMARY KEY, n INT); CREATE INDEX ON t%<d (n)".formatted(table));
            jdbc.update("INSERT INTO t%d SELECT x - 1, 0 FROM SYSTEM_RANGE(1, %d)".formatted(table, ROWS));
        }
        writer.forceToDisk();
        writer.start();
    }

    @AfterEach
    void close() {
        writer.close();
        kept.close();
    }

    /** Two threads work on the first row, so a save also meets statements that wait for a lock. */
    @Test
    void a_saved_file_holds_every_earlier_commit_and_no_half_transaction() throws IOException {
        AtomicIntegerArray commits = new AtomicIntegerArray(THREADS);
        AtomicBoolean stop = new AtomicBoolean();
        List<CompletableFuture<Void>> threads = IntStream.range(0, THREADS)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> {
                            try (SingleConnectionDataSource own = connect()) {
                                while (!stop.get()) {
                                    countUp(own, thread % ROWS);
                                    commits.incrementAndGet(thread);
                                }
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        List<Integer> committed = new ArrayList<>();
        try {
            for (int copy = 0; copy < 100; copy++) {
                LockSupport.parkNanos(2_000_000);
                committed.add(IntStream.range(0, THREADS).map(commits::get).sum());
                copyAs("copy" + copy);
            }
        } finally {
            stop.set(true);
            threads.forEach(CompletableFuture::join);
        }

        assertThat(committed.get(committed.size() - 1)).isGreaterThan(committed.get(0));
        for (int copy = 0; copy < committed.size(); copy++) {
            List<Integer> sums = sumsIn("copy" + copy);
            assertThat(sums).as("copy %d", copy).containsOnly(sums.get(0));
            assertThat(sums.get(0)).isGreaterThanOrEqualTo(committed.get(copy));
        }
    }

    /** Left alone, H2 saves in the middle of a statement once 19 MB are unsaved, and at a commit from 14 MB on. */
    @Test
    void a_large_change_is_not_saved_unasked() throws IOException {
        writer.close();
        for (int table = 0; table < 2; table++) {
            long before = Files.size(folder.resolve("live.mv.db"));
            jdbc.execute("CREATE TABLE large%d (id INT PRIMARY KEY, text VARCHAR)".formatted(table));
            jdbc.update("INSERT INTO large%d SELECT x, REPEAT('x', 2000) || x FROM SYSTEM_RANGE(1, 15000)"
                    .formatted(table));
            assertThat(folder.resolve("live.mv.db")).hasSize(before);
            writer.forceToDisk();
            assertThat(Files.size(folder.resolve("live.mv.db"))).isGreaterThan(before + 25_000_000);
        }
    }

    @Test
    void a_commit_that_nobody_waits_for_is_saved_too() {
        countUp(kept, 0);

        await().untilAsserted(() -> {
            Files.deleteIfExists(folder.resolve("copy.mv.db"));
            Files.copy(folder.resolve("live.mv.db"), folder.resolve("copy.mv.db"));
            assertThat(sumsIn("copy")).containsOnly(1);
        });
    }

    @Test
    void a_commit_fails_if_the_database_closed_before_the_sync_even_though_it_is_open_again() {
        Durability durability = new Durability(writer, writer);

        assertThatThrownBy(() -> durability.commit(() -> {
                    TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                        @Override
                        public void afterCommit() {
                            CompletableFuture.runAsync(H2WriterTest.this::crashAndOpen)
                                    .join();
                        }
                    });
                    return jdbc.update("UPDATE t0 SET n = 1");
                }))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContaining("closed before the change was on disk");
        assertThat(durability.commit(() -> jdbc.update("UPDATE t0 SET n = 2"))).isEqualTo(ROWS);
    }

    @Test
    void two_commits_that_share_a_sync_are_both_in_the_file() throws IOException {
        writer.close();

        new Durability(writer, writer)
                .commitBoth(() -> jdbc.update("UPDATE t0 SET n = 1"), rows -> jdbc.update("UPDATE t1 SET n = ?", rows));

        Files.copy(folder.resolve("live.mv.db"), folder.resolve("copy.mv.db"));
        assertThat(sumsIn("copy")).startsWith(3, 3, 9, 9, 0);
    }

    private void crashAndOpen() {
        new JdbcTemplate(kept).execute("SHUTDOWN IMMEDIATELY");
        kept = connect();
    }

    private SingleConnectionDataSource connect() {
        try {
            return new SingleConnectionDataSource(writer.getConnection(), true);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void countUp(DataSource connection, int row) {
        JdbcTemplate jdbc = new JdbcTemplate(connection);
        new TransactionTemplate(new JdbcTransactionManager(connection)).executeWithoutResult(status -> {
            jdbc.queryForObject("SELECT n FROM t0 WHERE id = ? FOR UPDATE", Integer.class, row);
            for (int table = 0; table < TABLES; table++) {
                jdbc.update("UPDATE t" + table + " SET n = n + 1 WHERE id = ?", row);
            }
        });
    }

    private void copyAs(String name) throws IOException {
        Path zip = folder.resolve("copy.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(0);
            writer.copyTo(out);
        }
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            in.getNextEntry();
            Files.copy(in, folder.resolve(name + ".mv.db"));
        }
    }

    /** The sum of each table, once by its rows and once by its index. */
    private List<Integer> sumsIn(String name) {
        try (SingleConnectionDataSource copy =
                new SingleConnectionDataSource("jdbc:h2:file:" + folder.resolve(name) + ";MAX_COMPACT_TIME=0", true)) {
            return IntStream.range(0, TABLES)
                    .boxed()
                    .flatMap(table ->
                            Stream.of("id", "n").map(key -> "SELECT SUM(n) FROM t" + table + " WHERE " + key + " >= 0"))
                    .map(sql -> new JdbcTemplate(copy).queryForObject(sql, Integer.class))
                    .toList();
        }
    }
}

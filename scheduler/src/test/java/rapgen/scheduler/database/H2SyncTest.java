package rapgen.scheduler.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A copy of the open file stands for what a kill would leave. */
class H2SyncTest {

    @Test
    void a_commit_is_in_the_file_even_if_the_background_writer_took_it_first(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 5; round++) {
            try (SingleConnectionDataSource live = open(folder.resolve("live" + round) + ";COMPRESS=TRUE")) {
                JdbcTemplate jdbc = new JdbcTemplate(live);
                jdbc.execute("CREATE TABLE t (v VARCHAR)");
                new H2Sync(live).run();
                jdbc.execute("SET WRITE_DELAY 1");
                for (int rows = 1; rows <= 4; rows++) {
                    jdbc.update("INSERT INTO t VALUES (REPEAT('abc', 600000))");
                    LockSupport.parkNanos(random.nextInt(4_000_000));
                    new H2Sync(live).run();

                    Files.copy(
                            folder.resolve("live" + round + ".mv.db"), folder.resolve(round + "-" + rows + ".mv.db"));
                    try (SingleConnectionDataSource copy =
                            open(folder.resolve(round + "-" + rows).toString())) {
                        assertThat(new JdbcTemplate(copy).queryForObject("SELECT COUNT(*) FROM t", Integer.class))
                                .isEqualTo(rows);
                    }
                }
            }
        }
    }

    private static SingleConnectionDataSource open(String file) {
        return new SingleConnectionDataSource("jdbc:h2:file:" + file, true);
    }
}

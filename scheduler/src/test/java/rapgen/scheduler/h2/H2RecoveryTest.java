package rapgen.scheduler.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class H2RecoveryTest {

    @Test
    void a_version_of_h2_that_has_not_been_tried_is_refused() {
        assertThatThrownBy(() -> EmbeddedH2.requireTried("2.5.252")).hasMessageContaining("has not been tried");
    }

    private static final int HEADER = 8192;

    @TempDir
    Path folder;

    /** A kill can stop a save before its header, and a power cut can let the header through alone. */
    @Test
    void every_earlier_save_is_there_after_a_crash_between_a_save_and_its_header() throws Exception {
        Random random = new Random(Long.getLong("rapgen.seed", 1));
        Path file = folder.resolve("live.mv.db");
        try (H2Writer writer = writer("live");
                SingleConnectionDataSource live = new SingleConnectionDataSource(writer.getConnection(), true)) {
            JdbcTemplate jdbc = new JdbcTemplate(live);
            // As if long times went by between the saves.
            jdbc.execute("SET RETENTION_TIME 0");
            jdbc.execute("CREATE TABLE saves (n INT); INSERT INTO saves VALUES (0)");
            for (int table = 0; table < 4; table++) {
                jdbc.execute("CREATE TABLE t" + table + " (id INT PRIMARY KEY, v VARCHAR)");
            }
            writer.forceToDisk();
            for (int saved = 0; saved < Integer.getInteger("rapgen.saves", 80); saved++) {
                byte[] before = Files.readAllBytes(file);
                jdbc.update("UPDATE saves SET n = n + 1");
                jdbc.update(
                        "MERGE INTO t" + random.nextInt(4) + " VALUES (?, ?)",
                        random.nextInt(30),
                        "x".repeat(random.nextInt(3000)));
                writer.forceToDisk();
                byte[] after = Files.readAllBytes(file);

                assertThat(savesFoundByH2Alone(after)).isEqualTo(saved + 1);
                for (byte[] crashed : List.of(withHeader(after, before), withHeader(before, after))) {
                    Files.write(folder.resolve("crashed.mv.db"), crashed);
                    assertThat(savesInTheCrashedFile()).isBetween(saved, saved + 1);
                    assertThat(savesInTheCrashedFile()).as("after a clean stop").isBetween(saved, saved + 1);
                }
            }
        }
    }

    @Test
    void a_file_that_is_no_database_is_left_as_it_is() throws IOException {
        Path file = Files.writeString(folder.resolve("text.mv.db"), "words ".repeat(5000));

        H2Recovery.mendHeader(file.toString());

        assertThat(file).hasContent("words ".repeat(5000));
    }

    private static byte[] withHeader(byte[] body, byte[] header) {
        byte[] mixed = body.clone();
        System.arraycopy(header, 0, mixed, 0, HEADER);
        return mixed;
    }

    /** A whole save must need no mending, which a file that is encrypted or served over TCP does not get. */
    private int savesFoundByH2Alone(byte[] file) throws IOException {
        Files.write(folder.resolve("whole.mv.db"), file);
        return new JdbcTemplate(
                        new DriverManagerDataSource("jdbc:h2:file:" + folder.resolve("whole") + ";MAX_COMPACT_TIME=0"))
                .queryForObject("SELECT n FROM saves", Integer.class);
    }

    private int savesInTheCrashedFile() throws SQLException {
        try (H2Writer writer = writer("crashed");
                SingleConnectionDataSource opened = new SingleConnectionDataSource(writer.getConnection(), true)) {
            return new JdbcTemplate(opened).queryForObject("SELECT n FROM saves", Integer.class);
        }
    }

    private H2Writer writer(String name) {
        return new H2Writer("jdbc:h2:file:" + folder.resolve(name), "", "");
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rapgen.config.home.Database;
import rapgen.scheduler.queue.QueueStoreTest;

class QueueStoreOnPostgresTest extends QueueStoreTest {

    static Postgres postgres;

    @BeforeAll
    static void start() throws IOException {
        postgres = Postgres.shared();
    }

    @Test
    void every_foreign_key_of_the_history_has_an_index() {
        assertThat(database.durability().jdbc().sql("""
                        SELECT EXISTS (SELECT 1 FROM pg_index i WHERE i.indrelid = c.conrelid AND i.indkey[0] = c.conkey[1])
                        FROM pg_constraint c WHERE contype = 'f' AND conrelid::regclass::text ~ '^(batch|job|schedule|spool)'""").query(Boolean.class).list())
                .containsOnly(true);
    }

    @Override
    protected Database access() throws SQLException {
        return new Database(postgres.databaseInUse(), "postgres", "");
    }
}

package rapgen.product;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import rapgen.config.home.Database;

class QueueStoreOnPostgresTest extends QueueStoreTest {

    static Postgres postgres;

    @BeforeAll
    static void start() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Override
    Database access() throws SQLException {
        return new Database(postgres.newDatabase(), "postgres", "");
    }
}

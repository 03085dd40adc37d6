package rapgen.product;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class SpoolControlOnPostgresTest extends SpoolControlTest {
    private EmbeddedPostgres postgres;

    @BeforeAll
    @Override
    void open() throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .start();
        shop = new PrintShop(
                "database: {url: 'jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres', user: postgres}");
    }

    @AfterAll
    @Override
    void close() throws IOException {
        shop.close();
        postgres.close();
    }
}

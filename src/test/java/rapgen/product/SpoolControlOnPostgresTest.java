package rapgen.product;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class SpoolControlOnPostgresTest extends SpoolControlTest {
    private Postgres postgres;

    @BeforeAll
    @Override
    void open() throws Exception {
        postgres = new Postgres();
        shop = new PrintShop(postgres.newSetting());
    }

    @AfterAll
    @Override
    void close() throws IOException {
        shop.close();
        postgres.close();
    }
}

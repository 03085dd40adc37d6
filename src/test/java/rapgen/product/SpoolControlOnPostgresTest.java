package rapgen.product;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class SpoolControlOnPostgresTest extends SpoolControlTest {

    @BeforeAll
    @Override
    void open() throws Exception {
        shop = new PrintingServer(Postgres.shared().settingInUse());
    }

    @AfterAll
    @Override
    void close() throws IOException {
        shop.close();
    }
}

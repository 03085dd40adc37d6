package rapgen.product;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class DeliveryOnPostgresTest extends DeliveryTest {
    private Postgres postgres;

    @BeforeAll
    @Override
    void open() throws Exception {
        postgres = new Postgres();
        post = new PostOffice(postgres.newSetting());
    }

    @AfterAll
    @Override
    void close() throws IOException {
        post.close();
        postgres.close();
    }
}

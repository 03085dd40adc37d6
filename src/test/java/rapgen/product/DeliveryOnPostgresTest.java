package rapgen.product;

import org.junit.jupiter.api.BeforeAll;

class DeliveryOnPostgresTest extends DeliveryTest {

    @BeforeAll
    @Override
    void open() throws Exception {
        post = new MailingServer(Postgres.shared().settingInUse());
    }
}

package rapgen.product;

class AwaitedInputOnPostgresTest extends AwaitedInputTest {

    @Override
    String database() throws Exception {
        return Postgres.shared().newSetting();
    }
}

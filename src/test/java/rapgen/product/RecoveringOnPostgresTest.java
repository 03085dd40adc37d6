package rapgen.product;

class RecoveringOnPostgresTest extends RecoveringTest {

    @Override
    String database() throws Exception {
        return Postgres.shared().newSetting();
    }
}

package rapgen.product;

import rapgen.scheduler.night.AwaitedInputTest;

class AwaitedInputOnPostgresTest extends AwaitedInputTest {

    @Override
    protected String database() throws Exception {
        return Postgres.shared().settingInUse();
    }
}

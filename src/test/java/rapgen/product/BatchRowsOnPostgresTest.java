package rapgen.product;

import rapgen.scheduler.night.BatchRowsTest;

class BatchRowsOnPostgresTest extends BatchRowsTest {

    @Override
    protected String database() throws Exception {
        return Postgres.shared().settingInUse();
    }
}

package rapgen.product;

import rapgen.scheduler.night.RecoveringTest;

class RecoveringOnPostgresTest extends RecoveringTest {

    @Override
    protected String database() throws Exception {
        return Postgres.shared().settingInUse();
    }
}

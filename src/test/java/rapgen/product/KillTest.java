package rapgen.product;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills the server at random moments under load. The property rapgen.kills asks for more than a few, and
 * rapgen.postgres for PostgreSQL in the place of H2.
 */
class KillTest {

    @Test
    void no_job_is_lost_or_doubled_and_a_file_is_changed_once_for_each_job_that_is_done(
            @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        Workload work = new Workload(folder);
        Homes home = work.home();
        String postgres =
                Boolean.getBoolean("rapgen.postgres") ? Postgres.shared().newDatabase() : null;
        if (postgres != null) {
            home.write("rapgen.yaml", "phantom-ports: 3\n" + Postgres.setting(postgres));
        }
        Random random = new Random(Long.getLong("rapgen.seed", 1));
        for (int kill = Integer.getInteger("rapgen.kills", 3); kill > 0; kill--) {
            try (RunningServer server = RunningServer.on(home)) {
                work.assertRemembered(server);
                CompletableFuture<Void> load = work.putOn(server, random.nextLong());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(2500)));
                server.kill();
                load.join();
            }
            if (postgres != null) {
                // As when its lease lapses, which no server here lives long enough to see. ClusterTest waits for that.
                Postgres.sql(postgres).update("DELETE FROM node");
            }
        }

        try (RunningServer server = RunningServer.on(home)) {
            work.assertNothingLostOrDoubled(server);
        }
    }
}

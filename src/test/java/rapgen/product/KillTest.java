package rapgen.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Kills the server at random moments under load. Set the property rapgen.kills for more than a few. */
class KillTest {

    @Test
    void no_job_is_lost_or_doubled_and_a_file_is_changed_once_for_each_job_that_is_done(
            @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws IOException {
        Workload work = new Workload(folder);
        Homes home = work.home();
        Random random = new Random(Long.getLong("rapgen.seed", 1));
        for (int kill = Integer.getInteger("rapgen.kills", 3); kill > 0; kill--) {
            try (RunningServer server = RunningServer.on(home)) {
                work.assertRemembered(server);
                CompletableFuture<Void> load = work.putOn(server, random.nextLong());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(2500)));
                server.kill();
                load.join();
            }
        }

        try (RunningServer server = RunningServer.on(home)) {
            work.assertNothingLostOrDoubled(server);
        }
    }
}

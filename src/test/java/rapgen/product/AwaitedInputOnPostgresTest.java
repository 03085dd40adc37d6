package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import rapgen.scheduler.night.AwaitedInputTest;
import rapgen.scheduler.schedule.ScheduleRun;

class AwaitedInputOnPostgresTest extends AwaitedInputTest {

    @Test
    void two_nodes_that_both_see_a_file_make_one_run_of_it() throws IOException {
        List<ScheduleRun> runs = runsOfTwoNodes(20);

        assertThat(runs).extracting(run -> run.file().name()).hasSize(20).doesNotHaveDuplicates();
        assertThat(runs).flatExtracting(ScheduleRun::jobs).hasSize(1);
    }

    @Override
    protected String database() throws Exception {
        return Postgres.shared().settingInUse();
    }
}

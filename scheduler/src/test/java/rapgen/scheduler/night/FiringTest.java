package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import rapgen.problem.Conflict;
import rapgen.scheduler.alert.Alert;

/** Which of a schedule's times get a run. */
class FiringTest extends NightFixture {

    private static final String HOURLY = "every: 1h\nzone: UTC\nrun: '090101'\n";

    @Test
    void a_run_is_skipped_while_the_one_before_is_unfinished_and_its_deadline_is_told_once() {
        schedule(HOURLY + "hold: true\ndeadline: 30m");
        server.at("03-02T01:00");
        server.at("03-02T02:00");
        server.at("03-02T03:00");

        assertThat(server.results("s"))
                .containsExactly("03-02T01:00 under-way", "03-02T02:00 skipped", "03-02T03:00 skipped");
        assertThat(server.lastRun("s").message()).contains("of the run before has not ended");
        assertThatThrownBy(() -> server.control.runNow("s", "ida"))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("still busy");
        assertThat(server.alerts()).extracting(Alert::subject).containsOnlyOnce("Schedule s has missed its deadline");
    }

    @Test
    void a_changed_file_takes_effect_and_a_broken_one_leaves_the_last_good_running() {
        schedule("run: '090101'\ncron: '0 0 29 2 *'");
        schedule(HOURLY);
        server.at("03-02T01:00");

        home.write("schedules/s.yaml", "run: '090177'\nevery: 1d");
        server.at("03-02T01:30");
        server.at("03-02T02:00");

        assertThat(server.schedules.get("s").problem()).contains("schedules/s.yaml:1:6: there is no report 77");
        assertThat(server.results("s")).containsExactly("03-02T01:00 done", "03-02T02:00 done");
    }

    @Test
    void a_paused_schedule_runs_nothing_and_makes_up_for_nothing() {
        schedule(HOURLY + "missed: all");
        server.schedules.pause("s", true);
        server.at("03-02T01:00");
        downUntil("03-02T03:30");
        server.schedules.pause("s", false);
        server.at("03-02T03:31");
        server.at("03-02T04:00");

        assertThat(server.results("s")).containsExactly("03-02T04:00 done");
    }

    @Test
    void after_a_long_downtime_it_is_the_latest_time_that_is_made_up_for() {
        schedule("every: 1m\nzone: UTC\nrun: '090101'\nmissed: once");
        downUntil("03-09T06:00");

        assertThat(server.results("s")).endsWith("03-09T05:59 missed", "03-09T06:00 done");
        assertThat(server.results("s")).filteredOn(run -> run.endsWith("done")).hasSize(1);
    }
}

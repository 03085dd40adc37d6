package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import rapgen.engine.datafile.InputRead;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.schedule.ScheduleRun;

/** {@code wait-for} and {@code on-arrival}. */
public class AwaitedInputTest extends NightFixture {

    @Test
    void a_run_waits_for_a_file_that_is_late_and_then_for_it_to_be_whole() throws IOException {
        schedule(NIGHTLY + "run: '090103'\nwait-for: {}");
        server.at("03-02T02:30");
        assertThat(server.lastRun("s").message()).contains("0/late.csv, which is missing", "05:30");
        assertThat(server.lastRun("s").jobs()).isEmpty();

        data("late.csv", ONE_ROW);
        server.at("03-02T03:00:00");
        data("late.csv", ONE_ROW + "2,2.00\n");
        server.at("03-02T03:00:20");
        server.at("03-02T03:00:49");
        assertThat(server.lastRun("s").message()).contains("has not been quiet for 30s");
        server.at("03-02T03:00:51");

        assertThat(server.results("s")).containsExactly("03-02T02:30 done");
        assertThat(job(0).result().summary().inputs())
                .extracting(InputRead::name, InputRead::bytes, InputRead::records)
                .containsExactly(tuple("0/late.csv", 24L, 2L));
        assertThat(events()).isEmpty();
    }

    @Test
    void yesterdays_file_does_not_do_and_the_run_fails_at_its_time_until_it_is_tried_again() throws IOException {
        data("late.csv", ONE_ROW);
        schedule(NIGHTLY + "run: '090103'\nwait-for: {newer-than: 2h, until: '05:00', quiet: 0}");
        server.at("03-02T02:30");
        server.at("03-02T04:59");
        assertThat(server.lastRun("s").message()).contains("older than 2h");
        server.at("03-02T05:00");
        assertThat(server.results("s")).containsExactly("03-02T02:30 failed");
        assertThat(events()).containsExactly("input-late");
        assertThat(server.openTroubles()).containsExactly("A run of s could not start");

        data("late.csv", ONE_ROW);
        server.control.retry("s", server.lastRun("s").id(), 0, false, "ida");
        server.at("03-02T05:01");
        assertThat(server.results("s")).containsExactly("03-02T02:30 done");
        assertThat(server.openTroubles()).isEmpty();
    }

    @Test
    void a_run_by_hand_waits_too_and_can_be_started_without_or_cancelled() {
        schedule(NIGHTLY + "run: '090101'\nwait-for: {files: '0/ready-{#DD:YYYY-MM-DD}'}");
        ScheduleRun first = server.control.runNow("s", "ida");
        assertThat(first.message()).contains("0/ready-2026-03-02, which is missing");
        assertThatThrownBy(() -> server.control.runNow("s", "ida")).hasMessageContaining("is waiting");
        server.control.cancel("s", null, "ida");

        server.control.retry("s", server.control.runNow("s", "ida").id(), 0, true, "ida");
        server.turn();
        assertThat(server.results("s")).containsExactly("03-02T00:00 failed", "03-02T00:00 done");
        assertThat(server.openTroubles()).isEmpty();
    }

    @Test
    void a_waiting_run_outlives_its_server_and_is_not_failed_for_a_file_that_came_meanwhile() throws IOException {
        schedule(NIGHTLY + "run: '090103'\nwait-for: {until: 1h}");
        server.at("03-02T02:30");
        data("late.csv", ONE_ROW);
        downUntil("03-02T06:00");
        server.at("03-02T06:00:31");

        assertThat(server.results("s")).containsExactly("03-02T02:30 done");
    }

    @Test
    void each_new_or_replaced_file_gets_one_run_through_restarts() throws IOException {
        schedule("run: '090105'\non-arrival: 0/in/orders-*.csv");
        data("in/orders-north 2.v1.csv", ONE_ROW);
        data("in/orders-south.csv", ONE_ROW);
        data("in/other.csv", ONE_ROW);
        server.at("03-02T01:00:00");
        server.at("03-02T01:00:29");
        assertThat(server.runs("s")).isEmpty();
        server.at("03-02T01:00:30");
        downUntil("03-02T02:00");
        server.at("03-02T02:01");
        data("in/orders-south.csv", ONE_ROW + "2,2.00\n");
        server.at("03-02T03:00");
        server.at("03-02T03:01");
        server.at("03-02T04:00");

        assertThat(server.runs("s"))
                .extracting(run -> run.state() + " "
                        + run.jobs().get(0).submission().request().names().param1() + " "
                        + run.jobs().get(0).result().summary().read())
                .containsExactly("done north 2.v1 1", "done south 1", "done south 2");
    }

    @Test
    void a_file_whose_name_cannot_be_a_parameter_fails_its_own_run_and_no_other() throws IOException {
        schedule("run: '090105'\non-arrival: 0/in/orders-*.csv");
        data("in/orders-a{b}.csv", ONE_ROW);
        data("in/orders-z.csv", ONE_ROW);
        server.at("03-02T01:00");
        server.at("03-02T01:01");

        assertThat(server.results("s")).containsExactly("03-02T01:01 failed", "03-02T01:01 done");
        assertThat(server.alerts())
                .singleElement()
                .extracting(Alert::text)
                .asString()
                .contains("orders-a{b}.csv");
    }

    @Test
    void a_chain_does_not_wait_for_a_file_that_it_writes_itself() throws IOException {
        home.write(
                "printers.yaml",
                "printers: [{name: FEED, to: 'folder:lu/0', format: csv, replace: true, file-name: late}]");
        schedule(NIGHTLY + "run: ['090101', '090103']\nwait-for: {quiet: 0}");
        data("tiny.csv", ONE_ROW);
        server.at("03-02T02:30");

        assertThat(server.results("s")).containsExactly("03-02T02:30 under-way");
        assertThat(server.lastRun("s").jobs()).hasSize(2);
    }

    /** The runs that two nodes make of the same files at the same time. Only PostgreSQL can have two. */
    protected List<ScheduleRun> runsOfTwoNodes(int files) throws IOException {
        schedule("run: '090105'\non-arrival: 0/in/orders-*.csv\nwait-for: {quiet: 0}\nhold: true");
        try (HandDrivenServer other = new HandDrivenServer(home, clock)) {
            for (int file = 0; file < files; file++) {
                data("in/orders-" + file + ".csv", ONE_ROW);
            }
            CompletableFuture<Void> meanwhile =
                    CompletableFuture.runAsync(other::turn, work -> new Thread(work).start());
            server.turn();
            meanwhile.join();
            return server.runs("s");
        }
    }
}

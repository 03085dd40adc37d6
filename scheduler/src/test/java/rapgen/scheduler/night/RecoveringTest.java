package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.VarFolder;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.housekeeping.Restore;

/** Retries, backfills, missed times and restores, and what the morning shows of them. */
public class RecoveringTest extends NightFixture {

    @Test
    void a_missing_file_is_tried_for_again_and_told_of_only_after_the_last_try() {
        schedule(NIGHTLY + "run: '090103'\nretry: {times: 2, after: 5m}");
        server.at("03-02T02:30");
        server.at("03-02T02:34:59");
        assertThat(job(0).execution().attempts()).isEqualTo(1);
        server.at("03-02T02:35");
        assertThat(job(0).execution().attempts()).isEqualTo(2);
        assertThat(events()).isEmpty();
        server.at("03-02T02:40");

        assertThat(server.results("s")).containsExactly("03-02T02:30 failed");
        assertThat(events()).containsExactly("job-failed");
        assertThat(server.openTroubles()).containsExactly("Late (job 1 of s) failed 3 times");
    }

    @Test
    void a_reports_own_retry_carries_its_chain_on_and_bad_data_is_not_retried() throws IOException {
        home.report(3, "name: Late\nfile: LA\ncolumns: [id]\nretry: {after: 1m}");
        schedule(NIGHTLY + "run: ['090103', '090101']");
        server.at("03-02T02:30");
        data("late.csv", ONE_ROW);
        server.at("03-02T02:31");
        data("late.csv", "id,amount\nx,1\n");
        server.at("03-03T02:30");

        assertThat(server.results("s")).containsExactly("03-02T02:30 done", "03-03T02:30 failed");
        assertThat(job(0).execution().attempts()).isEqualTo(1);
    }

    @Test
    void a_backfill_runs_each_planned_time_in_order_with_its_own_dates() throws IOException {
        for (String day : List.of("25", "26")) {
            data("day-202602" + day + ".csv", ONE_ROW);
        }
        schedule("cron: '30 2 * * 1-5'\nzone: UTC\nrun: '090104'\nas-of: yesterday\ndeadline: 1h");
        server.control.backfill("s", LocalDate.of(2026, 2, 25), LocalDate.of(2026, 3, 9), "ida");
        server.turn();

        assertThat(server.results("s")).containsExactly("02-25T02:30 failed", "02-26T02:30 done", "02-27T02:30 done");
        assertThat(server.runs("s"))
                .extracting(run -> run.jobIds().get(0) + " "
                        + run.jobs().get(0).result().summary().inputs().get(0).name())
                .containsExactly("1 0/day-20260224.csv", "2 0/day-20260225.csv", "3 0/day-20260226.csv");
        assertThat(events()).containsExactly("job-failed");
    }

    @ParameterizedTest
    @CsvSource({"once, missed missed done, 1", "all, done done done, 0", "skip, missed missed missed, 1"})
    void every_time_of_a_downtime_has_its_row(String missed, String states, int alerts) {
        schedule(NIGHTLY + "run: '090101'\nmissed: " + missed);
        downUntil("03-04T06:00");

        assertThat(server.runs("s")).extracting(run -> run.state().toString()).containsExactly(states.split(" "));
        assertThat(events()).isEqualTo(Collections.nCopies(alerts, "schedule-missed"));
        assertThat(server.openTroubles()).hasSize(alerts);
    }

    @Test
    void what_is_late_or_skipped_stays_a_trouble_until_it_is_acknowledged() {
        schedule("every: 1h\nzone: UTC\nrun: '090101'\nhold: true\ndeadline: 30m");
        server.at("03-02T01:00");
        server.at("03-02T01:29");
        assertThat(server.openTroubles()).isEmpty();
        server.at("03-02T02:00");
        assertThat(server.openTroubles()).containsExactly("s is late", "A run of s was skipped");
        assertThat(events()).containsExactlyInAnyOrder("schedule-late", "schedule-skipped");

        server.troubles.acknowledge(server.troubles.all(), "ida");
        assertThat(server.openTroubles()).isEmpty();
        server.at("03-02T03:00");
        assertThat(server.openTroubles()).containsExactly("A run of s was skipped");
    }

    @Test
    void one_mail_sums_up_each_night() {
        home.write("schedules/good.yaml", NIGHTLY + "run: '090101'");
        schedule(NIGHTLY + "run: '090103'");
        Stream.of("02:30", "06:59", "07:00", "07:01").forEach(time -> server.at("03-02T" + time));
        downUntil("03-02T09:00");

        assertThat(server.alerts())
                .filteredOn(alert -> alert.event().equals("summary"))
                .singleElement()
                .extracting(Alert::text)
                .asString()
                .contains(
                        "The night to 2026-03-02: one thing needs a look",
                        "late.csv is missing",
                        "good: 1 run done.",
                        "s: 1 run failed.");
    }

    @Test
    void a_restored_server_repeats_nothing_until_it_is_told_to() throws IOException {
        home.write("schedules/failing.yaml", "cron: '0 1 2 3 *'\nzone: UTC\nrun: '090103'");
        schedule(NIGHTLY + "run: '090101'");
        server.at("03-02T01:00");
        server.ports.drain(null, true);
        server.at("03-02T02:30");
        Restore.mark(VarFolder.in(home.folder()));
        downUntil("03-03T06:00");

        assertThat(server.results("s")).containsExactly("03-02T02:30 under-way", "03-03T02:30 missed");
        assertThat(server.restore.held().orElseThrow().jobs()).containsExactly(2L);
        assertThat(server.alerts()).isEmpty();
        assertThat(server.openTroubles()).startsWith("The server was restored from a backup");

        server.restore.decide(true, "ida");
        downUntil("03-03T06:30");
        assertThat(server.results("s")).containsExactly("03-02T02:30 done", "03-03T02:30 missed");
        assertThat(server.restore.held()).isEmpty();
    }

    @Test
    void ports_that_let_no_job_start_are_a_trouble_until_they_are_resumed() {
        server.ports.pause(1, true);
        assertThat(server.openTroubles()).containsExactly("No job can start");
        server.ports.resize(null, 2);
        assertThat(server.openTroubles()).isEmpty();

        server.ports.drain(null, true);
        assertThat(server.openTroubles()).containsExactly("No job can start");
        server.ports.drain(null, false);
        assertThat(server.openTroubles()).isEmpty();
    }
}

package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rapgen.scheduler.queue.Ending;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobState;

/** What a server does with a job that it finds running as it starts. */
class CrashesTest extends NightFixture {

    /** The server's one port is paused, so the job is started only by a claim that nothing then works on. */
    @BeforeEach
    void queueAJob() {
        schedule(NIGHTLY + "run: '090101'");
        server.ports.pause(1, true);
        server.control.runNow("s", "ida");
    }

    private Job start() {
        Job attempt = server.queue.claim(2).orElseThrow();
        home.write(
                "var/sortwork/" + attempt.runKey() + "." + attempt.execution().attempts() + "/selected", "x");
        return attempt;
    }

    @Test
    void a_stop_costs_a_job_nothing_but_the_third_crash_fails_it() {
        server.queue.putBack(start(), false, Ending.of(JobState.QUEUED, "The server was stopped."));
        for (int crash = 1; crash <= 2; crash++) {
            start();
            restart();
            assertThat(job(0).state()).isEqualTo(JobState.QUEUED);
        }
        start();
        restart();

        assertThat(job(0).state()).isEqualTo(JobState.FAILED);
        assertThat(job(0).result().message()).contains("went down 3 times");
        assertThat(home.folder().resolve("var/sortwork")).isEmptyDirectory();
    }

    @Test
    void a_job_that_was_being_cancelled_is_not_started_again() {
        server.queue.cancel(start().id(), "ida");
        restart();

        assertThat(job(0).state()).isEqualTo(JobState.CANCELLED);
        assertThat(home.folder().resolve("var/sortwork")).isEmptyDirectory();
    }
}

package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.springframework.batch.core.BatchStatus.COMPLETED;
import static org.springframework.batch.core.BatchStatus.FAILED;
import static org.springframework.batch.core.BatchStatus.STARTED;

import org.junit.jupiter.api.Test;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** What attempts leave in Spring Batch's tables, as Batch's own repository reads it. */
public class BatchRowsTest extends NightFixture {

    private JobExecution execution(long attempt) throws Exception {
        JdbcJobRepositoryFactoryBean batch = new JdbcJobRepositoryFactoryBean();
        batch.setDataSource(server.database.pool());
        batch.setTransactionManager(new JdbcTransactionManager(server.database.pool()));
        batch.afterPropertiesSet();
        return batch.getObject()
                .getLastJobExecution(
                        "report",
                        new JobParametersBuilder()
                                .addLong("record", job(0).id())
                                .addLong("attempt", attempt)
                                .toJobParameters());
    }

    @Test
    void an_attempt_is_open_while_it_runs_a_crash_fails_it_and_the_next_has_its_three_steps() throws Exception {
        schedule(NIGHTLY + "run: '090101'");
        server.ports.pause(1, true);
        server.control.runNow("s", "ida");
        server.queue.claim(2).orElseThrow();
        assertThat(execution(1).getStatus()).isEqualTo(STARTED);
        assertThat(execution(1).getEndTime()).isNull();

        restart();
        assertThat(execution(1).getStatus()).isEqualTo(FAILED);
        assertThat(execution(1).getEndTime()).isNotNull();

        server.ports.pause(1, false);
        server.turn();
        JobExecution second = execution(2);
        assertThat(second.getStatus()).isEqualTo(COMPLETED);
        assertThat(second.getJobParameters().getLong("attempt")).isEqualTo(2);
        assertThat(second.getStepExecutions())
                .extracting(StepExecution::getStepName, StepExecution::getStatus, StepExecution::getWriteCount)
                .containsExactly(
                        tuple("read-select", COMPLETED, 1L),
                        tuple("sortwork", COMPLETED, 0L),
                        tuple("print", COMPLETED, 0L));
    }

    @Test
    void a_try_that_fails_ends_with_the_step_that_failed() throws Exception {
        schedule(NIGHTLY + "run: '090103'\nretry: {times: 1}");
        server.at("03-02T02:30");
        server.at("03-02T03:00");

        for (int attempt = 1; attempt <= 2; attempt++) {
            JobExecution failed = execution(attempt);
            assertThat(failed.getStatus()).isEqualTo(FAILED);
            assertThat(failed.getStepExecutions())
                    .extracting(StepExecution::getStepName, StepExecution::getStatus)
                    .containsExactly(tuple("read-select", FAILED));
        }
    }
}

package rapgen.scheduler.housekeeping;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Spring Batch's tables, which it never clears by itself. Its times are the machine's local ones. */
final class BatchHistory {
    private final JdbcClient jdbc;
    private final Clock clock;

    BatchHistory(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Ends the executions that no running job belongs to: those of a killed server, or of a lost connection. */
    void closeAbandoned() {
        List<Long> abandoned = jdbc.sql("""
                SELECT job_execution_id FROM batch_job_execution e WHERE end_time IS NULL AND NOT EXISTS (
                    SELECT 1 FROM job j, batch_job_execution_params r, batch_job_execution_params a
                    WHERE j.state = 'RUNNING'
                        AND r.job_execution_id = e.job_execution_id AND r.parameter_name = 'record'
                        AND a.job_execution_id = e.job_execution_id AND a.parameter_name = 'attempt'
                        AND r.parameter_value = CAST(j.id AS VARCHAR) AND a.parameter_value = CAST(j.attempts AS VARCHAR))
                    AND create_time < ?""")
                .param(LocalDateTime.now(clock).minusSeconds(1))
                .query((row, number) -> row.getLong(1))
                .list();
        for (long id : abandoned) {
            for (String table : List.of("batch_step_execution", "batch_job_execution")) {
                jdbc.sql(
                                "UPDATE " + table
                                        + " SET status = 'FAILED', exit_code = 'FAILED', end_time = ? WHERE job_execution_id = ? AND end_time IS NULL")
                        .params(LocalDateTime.now(clock), id)
                        .update();
            }
        }
    }

    /** Deletes up to so many executions that ended before a time, and gives their number. */
    int delete(Instant before, int most) {
        List<Long> ids = jdbc.sql("SELECT job_execution_id FROM batch_job_execution WHERE end_time < ? LIMIT ?")
                .params(LocalDateTime.ofInstant(before, clock.getZone()), most)
                .query((row, number) -> row.getLong(1))
                .list();
        if (ids.isEmpty()) {
            return 0;
        }
        long lastInstance = jdbc.sql(
                        "SELECT MAX(job_instance_id) FROM batch_job_execution WHERE job_execution_id IN (:ids)")
                .param("ids", ids)
                .query(Long.class)
                .single();
        // Not a subquery of the DELETE: H2 would run that again for each row of the table.
        List<Long> steps = jdbc.sql(
                        "SELECT step_execution_id FROM batch_step_execution WHERE job_execution_id IN (:ids)")
                .param("ids", ids)
                .query((row, number) -> row.getLong(1))
                .list();
        if (!steps.isEmpty()) {
            jdbc.sql("DELETE FROM batch_step_execution_context WHERE step_execution_id IN (:steps)")
                    .param("steps", steps)
                    .update();
        }
        for (String table : List.of(
                "batch_step_execution",
                "batch_job_execution_context",
                "batch_job_execution_params",
                "batch_job_execution")) {
            jdbc.sql("DELETE FROM " + table + " WHERE job_execution_id IN (:ids)")
                    .param("ids", ids)
                    .update();
        }
        // This also takes instances that a kill left without an execution.
        jdbc.sql(
                        "DELETE FROM batch_job_instance i WHERE job_instance_id <= ? AND NOT EXISTS (SELECT 1 FROM batch_job_execution e WHERE e.job_instance_id = i.job_instance_id)")
                .param(lastInstance)
                .update();
        return ids.size();
    }
}

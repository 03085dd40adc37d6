package rapgen.scheduler.queue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Types;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.DefaultJobKeyGenerator;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.repository.dao.DefaultExecutionContextSerializer;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.engine.batch.ReportJob;
import rapgen.scheduler.database.ServerDatabase;

/**
 * Writes an attempt into Spring Batch's tables, within the transactions that start and end it. Batch itself runs on a
 * repository in memory, because its own would add a dozen transactions to each job, for a restart that is never used.
 */
final class BatchJournal {

    private static final String INSTANCES = "batch_job_instance_seq";
    private static final String EXECUTIONS = "batch_job_execution_seq";
    private static final String STEPS = "batch_step_execution_seq";

    /** The column holds 2,500 characters, and escapes need some of them. */
    private static final int LONGEST_MESSAGE = 2000;

    private final JdbcClient jdbc;
    private final boolean h2;
    private final Clock clock;
    private final String emptyContext = emptyContext();

    BatchJournal(ServerDatabase database, Clock clock) {
        this.jdbc = database.durability().jdbc();
        this.h2 = database.isH2();
        this.clock = clock;
    }

    /** Makes the attempt's instance, and its one execution. */
    void started(Job attempt) {
        LocalDateTime now = LocalDateTime.now(clock);
        jdbc.sql("INSERT INTO batch_job_instance (job_instance_id, version, job_name, job_key) VALUES ("
                        + next(INSTANCES) + ", 0, ?, ?)")
                .params(ReportJob.NAME, key(attempt))
                .update();
        jdbc.sql("INSERT INTO batch_job_execution (job_execution_id, job_instance_id, version, create_time, start_time,"
                        + " last_updated, status, exit_code, exit_message) VALUES (" + next(EXECUTIONS) + ", "
                        + last(INSTANCES) + ", 0, ?, ?, ?, 'STARTED', 'UNKNOWN', '')")
                .params(now, now, now)
                .update();
        String parameter = "(" + last(EXECUTIONS) + ", ?, 'java.lang.Long', ?, 'Y')";
        jdbc.sql("INSERT INTO batch_job_execution_params (job_execution_id, parameter_name, parameter_type,"
                        + " parameter_value, identifying) VALUES " + parameter + ", " + parameter)
                .params(ReportJob.RECORD, Long.toString(attempt.id()))
                .params(ReportJob.ATTEMPT, Integer.toString(attempt.execution().attempts()))
                .update();
        jdbc.sql("INSERT INTO batch_job_execution_context (job_execution_id, short_context) VALUES (" + last(EXECUTIONS)
                        + ", ?)")
                .param(emptyContext)
                .update();
    }

    /** Ends the execution, and adds its steps. Without Batch's word on how it went, it has failed and has no steps. */
    void ended(Job attempt, @Nullable JobExecution execution) {
        // There is none if an earlier release started the attempt, and was killed at once.
        List<Long> open = jdbc.sql("""
                        SELECT job_execution_id FROM batch_job_instance i
                        JOIN batch_job_execution e ON e.job_instance_id = i.job_instance_id
                        WHERE job_name = ? AND job_key = ? AND end_time IS NULL""")
                .params(ReportJob.NAME, key(attempt))
                .query((row, number) -> row.getLong(1))
                .list();
        LocalDateTime now = LocalDateTime.now(clock);
        BatchStatus status = execution == null ? BatchStatus.FAILED : execution.getStatus();
        ExitStatus exit = execution == null ? ExitStatus.FAILED : execution.getExitStatus();
        for (long id : open) {
            jdbc.sql("""
                            UPDATE batch_job_execution SET version = version + 1, end_time = ?, last_updated = ?, status = ?,
                            exit_code = ?, exit_message = ? WHERE job_execution_id = ?""")
                    .params(now, now, status.name(), exit.getExitCode(), message(exit), id)
                    .update();
            if (execution != null && !execution.getStepExecutions().isEmpty()) {
                addSteps(id, execution.getStepExecutions(), now);
            }
        }
    }

    private void addSteps(long execution, Collection<StepExecution> steps, LocalDateTime now) {
        List<Object> values = new ArrayList<>();
        for (StepExecution step : steps) {
            Collections.addAll(values, execution, step.getStepName(), step.getCreateTime());
            Collections.addAll(values, time(step.getStartTime()), time(step.getEndTime()), now);
            Collections.addAll(
                    values, step.getStatus().name(), step.getExitStatus().getExitCode(), message(step.getExitStatus()));
            Collections.addAll(values, step.getCommitCount(), step.getRollbackCount());
            Collections.addAll(values, step.getReadCount(), step.getFilterCount(), step.getWriteCount());
        }
        String row = "(" + next(STEPS) + ", 1, 0, 0, 0" + ", ?".repeat(values.size() / steps.size()) + ")";
        jdbc.sql("""
                        INSERT INTO batch_step_execution (step_execution_id, version, read_skip_count, write_skip_count,
                        process_skip_count, job_execution_id, step_name, create_time, start_time, end_time, last_updated, status,
                        exit_code, exit_message, commit_count, rollback_count, read_count, filter_count, write_count) VALUES
                        """ + String.join(", ", Collections.nCopies(steps.size(), row)))
                .params(values)
                .update();
        jdbc.sql("""
                        INSERT INTO batch_step_execution_context (step_execution_id, short_context)
                        SELECT step_execution_id, ? FROM batch_step_execution WHERE job_execution_id = ?""").params(emptyContext, execution).update();
    }

    private String next(String sequence) {
        return h2 ? "NEXT VALUE FOR " + sequence : "nextval('" + sequence + "')";
    }

    /** The number that this connection drew last. */
    private String last(String sequence) {
        return h2 ? "CURRENT VALUE FOR " + sequence : "currval('" + sequence + "')";
    }

    private static String key(Job attempt) {
        return new DefaultJobKeyGenerator()
                .generateKey(
                        ReportJob.parameters(attempt.id(), attempt.execution().attempts()));
    }

    private static Object time(@Nullable LocalDateTime time) {
        return time == null ? new SqlParameterValue(Types.TIMESTAMP, null) : time;
    }

    private static String message(ExitStatus exit) {
        String message = exit.getExitDescription();
        return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    }

    private static String emptyContext() {
        Map<String, Object> nothing = new HashMap<>();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            new DefaultExecutionContextSerializer().serialize(nothing, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(US_ASCII);
    }
}

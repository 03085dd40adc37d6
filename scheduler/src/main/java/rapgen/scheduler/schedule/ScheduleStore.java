package rapgen.scheduler.schedule;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.scheduler.queue.DeliveryStatus;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.Columns;

/** What the database knows of schedules and their runs. */
final class ScheduleStore {
    private final JdbcClient jdbc;

    /** A schedule's row. */
    record Row(
            String name,
            @Nullable String definition,
            @Nullable String problem,
            boolean paused,
            Instant handledUntil,
            @Nullable Instant lastSuccessAt) {}

    ScheduleStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Row> all() {
        return jdbc.sql("SELECT * FROM schedule ORDER BY name")
                .query(ScheduleStore::row)
                .list();
    }

    Optional<Row> find(String name) {
        return jdbc.sql("SELECT * FROM schedule WHERE name = ?")
                .param(name)
                .query(ScheduleStore::row)
                .optional();
    }

    int define(String name, @Nullable String definition, @Nullable String problem, Instant handledUntil) {
        String sql = find(name).isPresent()
                ? "UPDATE schedule SET definition = ?, problem = ?, handled_until = GREATEST(handled_until, ?) WHERE name = ?"
                : "INSERT INTO schedule (definition, problem, handled_until, name) VALUES (?, ?, ?, ?)";
        return jdbc.sql(sql)
                .param(definition)
                .param(problem)
                .param(Columns.time(handledUntil))
                .param(name)
                .update();
    }

    /** The times that pass during a pause are not made up for. */
    int pause(String name, boolean paused, Instant now) {
        return jdbc.sql(
                        "UPDATE schedule SET paused = ?, handled_until = GREATEST(handled_until, ?) WHERE name = ? AND paused <> ?")
                .params(paused, Columns.time(now), name, paused)
                .update();
    }

    /** Takes a planned time. Only one transaction can, which is why it makes only one run. */
    boolean take(String name, Instant planned) {
        return jdbc.sql(
                                "UPDATE schedule SET handled_until = :planned WHERE name = :name AND handled_until < :planned AND NOT paused")
                        .param("planned", Columns.time(planned))
                        .param("name", name)
                        .update()
                == 1;
    }

    /** Keeps other nodes from starting a run until the caller's transaction ends. */
    void lock(String name) {
        jdbc.sql("SELECT name FROM schedule WHERE name = ? FOR UPDATE")
                .param(name)
                .query(row -> {});
    }

    /** A job of the schedule that has not ended. The search starts from the jobs that wait or run, not from history. */
    Optional<Long> unfinishedJob(String name) {
        return jdbc.sql("""
                SELECT id FROM job j WHERE state IN ('QUEUED', 'HELD', 'RUNNING')
                    AND EXISTS (SELECT 1 FROM schedule_run_job r WHERE r.job_id = j.id AND r.name = ?)
                ORDER BY id LIMIT 1""").param(name).query(Long.class).optional();
    }

    ScheduleRun addRun(
            String name,
            Instant planned,
            ScheduleRun.State state,
            @Nullable String message,
            Optional<Instant> deadline,
            List<Job> jobs) {
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("INSERT INTO schedule_run (name, planned_at, state, message, deadline_at) VALUES (?, ?, ?, ?, ?)")
                .params(name, Columns.time(planned), state.name())
                .param(message)
                .param(deadline.map(Columns::time).orElse(null))
                .update(key, "id");
        long id = requireNonNull(key.getKey()).longValue();
        jobs.forEach(job -> jdbc.sql("INSERT INTO schedule_run_job (job_id, run_id, name) VALUES (?, ?, ?)")
                .params(job.id(), id, name)
                .update());
        return new ScheduleRun(
                id,
                name,
                planned,
                state,
                message,
                null,
                jobs.stream().map(Job::id).toList(),
                jobs.stream().map(Job::delivery).reduce(DeliveryStatus.NONE, DeliveryStatus::and));
    }

    /** Brings the run that a job belongs to up to date, now that the job has ended. */
    void jobEnded(Job job) {
        jdbc.sql("SELECT run_id FROM schedule_run_job WHERE job_id = ?")
                .param(job.id())
                .query(Long.class)
                .optional()
                .ifPresent(run -> {
                    List<JobState> states = jdbc.sql(
                                    "SELECT state FROM job j JOIN schedule_run_job r ON r.job_id = j.id WHERE r.run_id = ?")
                            .param(run)
                            .query((row, number) -> JobState.valueOf(row.getString(1)))
                            .list();
                    OffsetDateTime now = Columns.time(requireNonNull(job.endedAt()));
                    if (states.stream().allMatch(JobState.DONE::equals)) {
                        jdbc.sql(
                                        "UPDATE schedule_run SET state = 'DONE', ended_at = ?, message = CASE WHEN state = 'FAILED' THEN NULL ELSE message END WHERE id = ?")
                                .params(now, run)
                                .update();
                        jdbc.sql(
                                        "UPDATE schedule SET last_success_at = ? WHERE name = (SELECT name FROM schedule_run WHERE id = ?)")
                                .params(now, run)
                                .update();
                    } else if (job.state() != JobState.DONE) {
                        jdbc.sql(
                                        "UPDATE schedule_run SET state = 'FAILED', ended_at = ?, message = ? WHERE id = ? AND state = 'UNDER_WAY'")
                                .params(
                                        now,
                                        "Job " + job.id() + " "
                                                + (job.state() == JobState.FAILED
                                                        ? "failed: " + job.message()
                                                        : "was cancelled."),
                                        run)
                                .update();
                    }
                });
    }

    List<ScheduleRun> runs(String name, int most, long before) {
        return withJobs(jdbc.sql("SELECT * FROM schedule_run WHERE name = ? AND id < ? ORDER BY name, id DESC LIMIT ?")
                .params(name, before, most));
    }

    boolean hasPassedDeadlines(Instant now) {
        return !jdbc.sql("SELECT id FROM schedule_run WHERE deadline_at <= ? LIMIT 1")
                .param(Columns.time(now))
                .query(Long.class)
                .list()
                .isEmpty();
    }

    /** The runs that were not over by their deadline, or whose output has not arrived. Each is given once. */
    List<ScheduleRun> takeLateRuns(Instant now) {
        List<ScheduleRun> late = withJobs(jdbc.sql("""
                SELECT * FROM schedule_run r WHERE deadline_at <= ? AND (ended_at IS NULL OR ended_at > deadline_at OR EXISTS (
                    SELECT 1 FROM schedule_run_job l JOIN job j ON j.id = l.job_id
                    WHERE l.run_id = r.id AND j.delivery IN ('PENDING', 'UNDELIVERED')))
                ORDER BY id""").param(Columns.time(now)));
        jdbc.sql("UPDATE schedule_run SET deadline_at = NULL WHERE deadline_at <= ?")
                .param(Columns.time(now))
                .update();
        return late;
    }

    private List<ScheduleRun> withJobs(JdbcClient.StatementSpec query) {
        return query
                .query((row, number) -> new ScheduleRun(
                        row.getLong("id"),
                        row.getString("name"),
                        Columns.instant(row, "planned_at"),
                        ScheduleRun.State.valueOf(row.getString("state")),
                        row.getString("message"),
                        Columns.instantOrNull(row, "ended_at"),
                        List.of(),
                        DeliveryStatus.NONE))
                .list()
                .stream()
                .map(run -> new ScheduleRun(
                        run.id(),
                        run.schedule(),
                        run.plannedAt(),
                        run.state(),
                        run.message(),
                        run.endedAt(),
                        jdbc.sql("SELECT job_id FROM schedule_run_job WHERE run_id = ? ORDER BY job_id")
                                .param(run.id())
                                .query((row, number) -> row.getLong(1))
                                .list(),
                        jdbc
                                .sql(
                                        "SELECT j.* FROM schedule_run_job r JOIN job j ON j.id = r.job_id WHERE r.run_id = ? ORDER BY j.id")
                                .param(run.id())
                                .query((row, number) -> DeliveryStatus.read(row))
                                .list()
                                .stream()
                                .reduce(DeliveryStatus.NONE, DeliveryStatus::and)))
                .toList();
    }

    private static Row row(ResultSet row, int number) throws SQLException {
        return new Row(
                row.getString("name"),
                row.getString("definition"),
                row.getString("problem"),
                row.getBoolean("paused"),
                Columns.instant(row, "handled_until"),
                Columns.instantOrNull(row, "last_success_at"));
    }
}

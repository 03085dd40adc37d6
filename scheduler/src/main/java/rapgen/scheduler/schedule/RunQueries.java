package rapgen.scheduler.schedule;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;
import rapgen.problem.NotFound;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueries;

/** What can be asked about the runs of schedules. */
public final class RunQueries {
    private final JdbcClient jdbc;

    public RunQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public ScheduleRun get(long id) {
        return where("id = ?", id).stream().findFirst().orElseThrow(() -> new NotFound("there is no run " + id + "."));
    }

    List<ScheduleRun> newestFirst(String name, int most, long before) {
        return where("name = ? AND id < ? ORDER BY name, id DESC LIMIT ?", name, before, most);
    }

    /** A backfill says nothing of last night, so it counts only if there is nothing else. */
    Optional<ScheduleRun> last(String name) {
        return where("name = ? AND origin <> 'BACKFILL' ORDER BY name, id DESC LIMIT 1", name).stream()
                .findFirst()
                .or(() -> newestFirst(name, 1, Long.MAX_VALUE).stream().findFirst());
    }

    /** Of each schedule, the waiting run whose turn is next. */
    List<ScheduleRun> nextInTurn() {
        return jdbc
                .sql("SELECT DISTINCT name FROM schedule_run WHERE state = 'WAITING'")
                .query((row, number) -> row.getString(1))
                .list()
                .stream()
                .flatMap(name -> waiting(name, 1).stream())
                .toList();
    }

    /** In the order of their turns. */
    List<ScheduleRun> waiting(String name, int most) {
        return where("state = 'WAITING' AND name = ? ORDER BY planned_at, id LIMIT ?", name, most);
    }

    /** A job of the schedule that has not ended. The search starts from the jobs that wait or run, not from history. */
    Optional<Long> unfinishedJob(String name) {
        return jdbc.sql("""
                SELECT id FROM job j WHERE state IN ('QUEUED', 'HELD', 'RUNNING')
                    AND EXISTS (SELECT 1 FROM schedule_run_job r WHERE r.job_id = j.id AND r.name = ?)
                ORDER BY id LIMIT 1""").param(name).query(Long.class).optional();
    }

    Optional<ScheduleRun> ofJob(long job) {
        return jdbc.sql("SELECT run_id FROM schedule_run_job WHERE job_id = ?")
                .param(job)
                .query(Long.class)
                .optional()
                .map(this::get);
    }

    /** Whether a run has been skipped for the same reason, and told of, since a time. */
    boolean hasToldOfSkip(String name, String why, Instant since) {
        return !where(
                        "state = 'SKIPPED' AND name = ? AND told AND message = ? AND planned_at > ? LIMIT 1",
                        name,
                        why,
                        Columns.time(since))
                .isEmpty();
    }

    /** The condition may name the table as r. */
    public List<ScheduleRun> where(String condition, Object... values) {
        return jdbc
                .sql("SELECT * FROM schedule_run r WHERE " + condition)
                .params(values)
                .query(RunQueries::run)
                .list()
                .stream()
                .map(run -> run.startedAt() == null ? run : run.with(jobsOf(run)))
                .toList();
    }

    private List<Job> jobsOf(ScheduleRun run) {
        return jdbc.sql(
                        "SELECT j.* FROM schedule_run_job r JOIN job j ON j.id = r.job_id WHERE r.run_id = ? ORDER BY j.id")
                .param(run.id())
                .query(JobQueries::job)
                .list();
    }

    private static ScheduleRun run(ResultSet row, int number) throws SQLException {
        String file = row.getString("file_name");
        return new ScheduleRun(
                row.getLong("id"),
                row.getString("name"),
                Columns.instant(row, "planned_at"),
                ScheduleRun.Origin.valueOf(row.getString("origin")),
                row.getString("started_by"),
                file == null ? null : new ScheduleRun.Arrived(file, row.getString("file_mark")),
                ScheduleRun.State.valueOf(row.getString("state")),
                row.getString("message"),
                Columns.instantOrNull(row, "waits_from"),
                Columns.instantOrNull(row, "started_at"),
                Columns.instantOrNull(row, "ended_at"),
                Columns.instantOrNull(row, "due_at"),
                row.getBoolean("late"),
                List.of());
    }
}

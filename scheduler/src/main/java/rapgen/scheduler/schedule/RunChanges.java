package rapgen.scheduler.schedule;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.jdbc.Columns;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;

/** Every change of a run, within the caller's transaction. Each is made as waiting, and leaves that state by one guard. */
final class RunChanges implements QueueListener {
    static final String FOR_ITS_TURN = "Waiting for the run before it.";

    private final JdbcClient jdbc;
    private final RunQueries queries;
    private final Clock clock;

    RunChanges(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.queries = new RunQueries(jdbc);
        this.clock = clock;
    }

    long add(Schedule schedule, Instant planned, ScheduleRun.Origin origin, @Nullable String user) {
        OffsetDateTime deadline = origin == ScheduleRun.Origin.BACKFILL
                ? null
                : schedule.deadlineFor(planned).map(Columns::time).orElse(null);
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("""
                INSERT INTO schedule_run (name, state, message, origin, planned_at, waits_from, made_at, started_by, deadline_at, due_at)
                VALUES (?, 'WAITING', ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        schedule.name(),
                        FOR_ITS_TURN,
                        origin.name(),
                        Columns.time(planned),
                        Columns.time(planned),
                        now())
                .param(user)
                .param(deadline)
                .param(deadline)
                .update(key, "id");
        return requireNonNull(key.getKey()).longValue();
    }

    long add(Schedule schedule, ScheduleRun.Arrived file) {
        long id = add(schedule, clock.instant(), ScheduleRun.Origin.ARRIVAL, null);
        jdbc.sql("UPDATE schedule_run SET file_name = ?, file_mark = ? WHERE id = ?")
                .params(file.name(), file.mark(), id)
                .update();
        return id;
    }

    void waitFor(long id, String message) {
        jdbc.sql("UPDATE schedule_run SET message = ? WHERE id = ? AND state = 'WAITING'")
                .params(message, id)
                .update();
    }

    /** Ends a run that has no jobs. Whoever ends it tells of it, so its deadline raises no second alert. */
    boolean giveUp(long id, ScheduleRun.State state, String why) {
        return jdbc.sql(
                                "UPDATE schedule_run SET state = ?, message = ?, ended_at = ?, deadline_at = NULL WHERE id = ? AND state = 'WAITING'")
                        .params(state.name(), why)
                        .param(state == ScheduleRun.State.FAILED ? now() : null)
                        .param(id)
                        .update()
                == 1;
    }

    /** Whoever cancels a run knows of it, so it is no trouble. */
    boolean cancel(long id, String user) {
        boolean cancelled = giveUp(id, ScheduleRun.State.FAILED, "Cancelled by " + user + ".");
        if (cancelled) {
            jdbc.sql("INSERT INTO acknowledgement (trouble, user_name, made_at) VALUES (?, ?, ?)")
                    .params("run-" + id, user, now())
                    .update();
        }
        return cancelled;
    }

    void markTold(long id) {
        jdbc.sql("UPDATE schedule_run SET told = TRUE WHERE id = ?").param(id).update();
    }

    /** The schedule must be locked, and the run waiting. */
    void start(ScheduleRun run, @Nullable String note, List<Job> jobs) {
        jdbc.sql("UPDATE schedule_run SET state = 'UNDER_WAY', message = ?, started_at = ? WHERE id = ?")
                .param(note)
                .params(now(), run.id())
                .update();
        jobs.forEach(job -> jdbc.sql("INSERT INTO schedule_run_job (job_id, run_id, name) VALUES (?, ?, ?)")
                .params(job.id(), run.id(), run.schedule())
                .update());
    }

    /** Lets a run that never had jobs wait again. It is a new trouble if it fails again. */
    void reopen(long id, @Nullable Instant waitsFrom, String user) {
        jdbc.sql("DELETE FROM acknowledgement WHERE trouble = ?")
                .param("run-" + id)
                .update();
        jdbc.sql("""
                        UPDATE schedule_run SET state = 'WAITING', message = ?, started_by = ?, ended_at = NULL, waits_from = ?
                        WHERE id = ? AND started_at IS NULL""")
                .params(FOR_ITS_TURN, user)
                .param(waitsFrom == null ? null : Columns.time(waitsFrom))
                .param(id)
                .update();
    }

    @Override
    public void retrying(Job job) {
        jdbc.sql("""
                UPDATE schedule_run SET state = 'UNDER_WAY', ended_at = NULL, message = NULL
                WHERE state = 'FAILED' AND id = (SELECT run_id FROM schedule_run_job WHERE job_id = ?)""").param(job.id()).update();
    }

    @Override
    public void ending(Job job) {
        queries.ofJob(job.id()).ifPresent(run -> {
            OffsetDateTime now = Columns.time(requireNonNull(job.result().endedAt()));
            List<Job> notDone = run.jobs().stream()
                    .filter(each -> each.state() != JobState.DONE)
                    .toList();
            if (notDone.isEmpty()) {
                jdbc.sql(
                                "UPDATE schedule_run SET state = 'DONE', ended_at = ?, message = CASE WHEN state = 'FAILED' THEN NULL ELSE message END WHERE id = ?")
                        .params(now, run.id())
                        .update();
                jdbc.sql("UPDATE schedule SET last_success_at = ? WHERE name = ?")
                        .params(now, run.schedule())
                        .update();
            } else if (job.state() != JobState.DONE
                    || notDone.stream().allMatch(each -> each.state().hasEnded())) {
                Job cause = job.state() == JobState.DONE ? notDone.get(0) : job;
                jdbc.sql(
                                "UPDATE schedule_run SET state = 'FAILED', ended_at = ?, message = ? WHERE id = ? AND state = 'UNDER_WAY'")
                        .params(now, "Job " + cause.id() + " " + fate(cause), run.id())
                        .update();
            }
        });
    }

    private static String fate(Job job) {
        return job.state() == JobState.FAILED ? "failed: " + job.result().message() : "was cancelled.";
    }

    boolean hasPassedDeadlines(Instant now) {
        return !queries.where(Columns.upTo("deadline_at") + " LIMIT 1", Columns.time(now))
                .isEmpty();
    }

    /** The runs that were not over by their deadline, or whose output has not arrived. Each is given once. */
    List<ScheduleRun> takeLateRuns(Instant now) {
        List<ScheduleRun> late = queries.where(Columns.upTo("deadline_at") + " " + """
                AND (ended_at IS NULL OR ended_at > deadline_at OR EXISTS (
                    SELECT 1 FROM schedule_run_job l JOIN job j ON j.id = l.job_id
                    WHERE l.run_id = r.id AND j.delivery IN ('PENDING', 'UNDELIVERED')))
                ORDER BY id""", Columns.time(now));
        late.forEach(run -> jdbc.sql("UPDATE schedule_run SET late = TRUE WHERE id = ?")
                .param(run.id())
                .update());
        jdbc.sql("UPDATE schedule_run SET deadline_at = NULL WHERE " + Columns.upTo("deadline_at"))
                .param(Columns.time(now))
                .update();
        return late;
    }

    private OffsetDateTime now() {
        return Columns.time(clock.instant());
    }
}

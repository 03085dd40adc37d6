package rapgen.scheduler.queue;

import static java.util.Objects.requireNonNull;

import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.jdbc.Columns;
import rapgen.jdbc.StoredJson;
import rapgen.problem.Wording;
import rapgen.spool.store.DeliveryState;

/** Every change of a job, each one guarded statement. Those that give a boolean say whether the guard held. */
final class JobChanges {
    private static final String DELIVERY = """
            delivery = :delivery, files_pending = :pending, files_delivered = :delivered,
            files_undelivered = :undelivered, delivery_reason = :reason""";

    private final JdbcClient jdbc;
    private final Clock clock;

    JobChanges(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    long insert(NewJob job, @Nullable Idempotency idempotency, @Nullable Long afterJob) {
        KeyHolder key = new GeneratedKeyHolder();
        Instant now = clock.instant();
        jdbc.sql("""
                INSERT INTO job (run_key, code, title, state, priority, wanted_port, printer, request, started_by,
                    queued_at, log, idempotency_key, request_digest, max_running, after_job, abortable, to_be_sent, delivery,
                    follows, retry_times, retry_seconds)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        newRunKey(now),
                        job.snapshot().code(),
                        job.title(),
                        (job.held() ? JobState.HELD : JobState.QUEUED).name(),
                        job.priority(),
                        job.wantedPort(),
                        job.snapshot().printer(),
                        StoredJson.write(job.snapshot().request()),
                        job.startedBy(),
                        Columns.time(now),
                        JobLog.line(now, (job.held() ? "Queued and held by " : "Queued by ") + job.startedBy() + "."))
                .param(idempotency == null ? null : idempotency.key())
                .param(idempotency == null ? null : idempotency.digest())
                .param(job.maxRunning())
                .param(afterJob)
                .param(job.abortable())
                .param(job.snapshot().toBeSent())
                .param(expected(job).name())
                .param(afterJob)
                .params(job.retry().times(), job.retry().after().toSeconds())
                .update(key, "id");
        long id = requireNonNull(key.getKey()).longValue();
        writeRecord(id, job.snapshot());
        return id;
    }

    private static DeliveryState expected(NewJob job) {
        return job.snapshot().toBeSent() ? DeliveryState.PENDING : DeliveryState.NONE;
    }

    /** A UUID of version 7. It begins with the time, so new keys share their pages in the indexes that hold them. */
    private static String newRunKey(Instant now) {
        UUID random = UUID.randomUUID();
        long high = (now.toEpochMilli() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xfff);
        return new UUID(high, random.getLeastSignificantBits()).toString();
    }

    boolean start(long id, int port, String node) {
        return change(
                                id,
                                JobTransition.START,
                                "port = :port, node = :node, started_at = :now, attempts = attempts + 1, account = NULL, message = NULL",
                                "Started on phantom port " + port + ".")
                        .param("port", port)
                        .param("node", node)
                        .update()
                == 1;
    }

    /** Sets a column of a running attempt, without a line in its log. */
    void note(Job attempt, String column, Object value) {
        jdbc.sql("UPDATE job SET " + column + " = ? WHERE id = ? AND state = 'RUNNING' AND attempts = ?")
                .params(value, attempt.id(), attempt.execution().attempts())
                .update();
    }

    boolean hold(long id, String user) {
        return change(id, JobTransition.HOLD, "", "Held by " + user + ".").update() == 1;
    }

    boolean release(long id, String user) {
        return change(id, JobTransition.RELEASE, "message = NULL", "Released by " + user + ".")
                        .update()
                == 1;
    }

    boolean prioritize(long id, int priority, String user) {
        return change(
                                id,
                                "priority = :priority",
                                "state IN ('QUEUED', 'HELD')",
                                "Given priority " + priority + " by " + user + ".")
                        .param("priority", priority)
                        .update()
                == 1;
    }

    boolean cancelWaiting(long id, String message, boolean cutOff) {
        return change(
                                id,
                                JobTransition.CANCEL_WAITING,
                                "ended_at = :now, message = :message, after_job = NULL, retry_at = NULL, cut_off = :cutOff, delivery = 'NONE'",
                                message)
                        .param("message", message)
                        .param("cutOff", cutOff)
                        .update()
                == 1;
    }

    boolean requestCancel(long id, String user) {
        return change(id, "cancel_requested = TRUE", "state = 'RUNNING'", "Told to stop by " + user + ".")
                        .update()
                == 1;
    }

    boolean end(Job attempt, Ending ending) {
        return changeAttempt(
                                attempt,
                                JobTransition.ending(ending.state()),
                                "ended_at = :now, message = :message, account = :account, delivery = 'NONE'",
                                "",
                                ending.log(),
                                ending.event())
                        .param("message", ending.message(), Types.VARCHAR)
                        .param(
                                "account",
                                ending.summary() == null ? null : StoredJson.write(ending.summary()),
                                Types.VARCHAR)
                        .update()
                == 1;
    }

    void setOutput(long id, long spoolId, DeliveryStatus delivery) {
        withDelivery(jdbc.sql("UPDATE job SET spool_id = :spool, " + DELIVERY + " WHERE id = :id"), id, delivery)
                .param("spool", spoolId)
                .update();
    }

    Optional<DeliveryStatus> lockDelivery(long id) {
        return jdbc.sql("SELECT * FROM job WHERE id = ? FOR UPDATE")
                .param(id)
                .query((row, number) -> DeliveryStatus.read(row))
                .optional();
    }

    void setDelivery(long id, DeliveryStatus delivery, boolean logged) {
        withDelivery(jdbc.sql("UPDATE job SET " + DELIVERY + ", log = log || :log WHERE id = :id"), id, delivery)
                .param("log", logged ? JobLog.line(clock.instant(), delivery.counted() + ".") : "")
                .update();
    }

    private static JdbcClient.StatementSpec withDelivery(
            JdbcClient.StatementSpec update, long id, DeliveryStatus delivery) {
        return update.param("id", id)
                .param("delivery", delivery.state().name())
                .param("pending", delivery.pending())
                .param("delivered", delivery.delivered())
                .param("undelivered", delivery.undelivered())
                .param("reason", delivery.reason(), Types.VARCHAR);
    }

    boolean putBack(Job attempt, int crashes, Ending ending) {
        return changeAttempt(
                                attempt,
                                JobTransition.PUT_BACK,
                                "port = NULL, crashes = :crashes",
                                "",
                                ending.log(),
                                ending.event())
                        .param("crashes", crashes)
                        .update()
                == 1;
    }

    /** Lets an attempt that has failed wait for its next try. */
    boolean putOff(Job attempt, Ending failure) {
        Tries tries = attempt.tries();
        String message =
                "Try " + (tries.used() + 1) + " of " + (tries.rule().times() + 1) + " failed: " + failure.message();
        return changeAttempt(
                                attempt,
                                JobTransition.PUT_BACK,
                                "port = NULL, retries = retries + 1, retry_at = :retry, message = :message, account = :account",
                                " AND NOT cancel_requested",
                                failure.log(),
                                message + " The next is in "
                                        + Wording.asDefined(tries.rule().after()) + ".")
                        .param(
                                "retry",
                                Columns.time(clock.instant().plus(tries.rule().after())))
                        .param("message", message)
                        .param(
                                "account",
                                failure.summary() == null ? null : StoredJson.write(failure.summary()),
                                Types.VARCHAR)
                        .update()
                == 1;
    }

    List<Long> dueForNextTry() {
        return jdbc.sql("SELECT id FROM job WHERE " + Columns.upTo("retry_at"))
                .param(Columns.time(clock.instant()))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    boolean allowNextTry(long id, String event) {
        return change(id, "retry_at = NULL", "retry_at IS NOT NULL", event).update() == 1;
    }

    boolean holdAfterRestore(long id, String message) {
        return change(
                                id,
                                JobTransition.HOLD_AFTER_RESTORE,
                                "port = NULL, cancel_requested = FALSE, message = :message",
                                message)
                        .param("message", message)
                        .update()
                == 1;
    }

    boolean retry(long id, @Nullable Long afterJob, String event) {
        return change(
                                id,
                                JobTransition.RETRY,
                                "port = NULL, ended_at = NULL, message = NULL, account = NULL, crashes = 0, cancel_requested = FALSE, "
                                        + "retries = 0, cut_off = FALSE, after_job = :after, "
                                        + "delivery = CASE WHEN to_be_sent THEN 'PENDING' ELSE 'NONE' END",
                                event)
                        .param("after", afterJob, Types.BIGINT)
                        .update()
                == 1;
    }

    void redefine(long id, NewJob job) {
        jdbc.sql("UPDATE job SET title = ?, printer = ?, max_running = ?, to_be_sent = ?, delivery = ? WHERE id = ?")
                .params(job.title(), job.snapshot().printer())
                .param(job.maxRunning())
                .params(job.snapshot().toBeSent(), expected(job).name(), id)
                .update();
        deleteRecord(id);
        writeRecord(id, job.snapshot());
    }

    /** Lets the jobs that wait for a port that is gone take any port. */
    void freeFromPortsAbove(int ports) {
        jdbc.sql(
                        "UPDATE job SET wanted_port = 0, log = log || ? WHERE state IN ('QUEUED', 'HELD', 'RUNNING', 'FAILED') AND wanted_port > ?")
                .params(JobLog.line(clock.instant(), "Its phantom port is gone, so it takes any port."), ports)
                .update();
    }

    Optional<Long> nextInChain(long id) {
        return jdbc.sql("SELECT id FROM job WHERE after_job = ?")
                .param(id)
                .query(Long.class)
                .optional();
    }

    void unchain(long id) {
        jdbc.sql("UPDATE job SET after_job = NULL WHERE id = ?").param(id).update();
    }

    void deleteRecord(long id) {
        jdbc.sql("DELETE FROM dms_jobqueue WHERE record_number = ?").param(id).update();
    }

    private void writeRecord(long id, JobQueueRecord snapshot) {
        jdbc.sql("INSERT INTO dms_jobqueue (record_number, snapshot) VALUES (?, ?)")
                .params(id, StoredJson.write(snapshot))
                .update();
    }

    private JdbcClient.StatementSpec change(long id, JobTransition transition, String alsoSet, String event) {
        return change(
                id, transition.assignment() + (alsoSet.isEmpty() ? "" : ", " + alsoSet), transition.guard(), event);
    }

    /** The attempt's number is part of the guard, so that a change that is recorded twice, or too late, does nothing. */
    private JdbcClient.StatementSpec changeAttempt(
            Job attempt, JobTransition transition, String alsoSet, String alsoGuard, String earlierLog, String event) {
        return change(
                        attempt.id(),
                        transition.assignment() + ", " + alsoSet,
                        transition.guard() + " AND attempts = :attempt" + alsoGuard,
                        earlierLog,
                        event)
                .param("attempt", attempt.execution().attempts());
    }

    private JdbcClient.StatementSpec change(long id, String set, String guard, String event) {
        return change(id, set, guard, "", event);
    }

    private JdbcClient.StatementSpec change(long id, String set, String guard, String earlierLog, String event) {
        Instant now = clock.instant();
        return jdbc.sql("UPDATE job SET " + set + ", log = log || :log WHERE id = :id AND " + guard)
                .param("id", id)
                .param("now", Columns.time(now))
                .param("log", earlierLog + JobLog.line(now, event));
    }
}

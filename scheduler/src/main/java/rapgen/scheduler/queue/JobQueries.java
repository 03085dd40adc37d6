package rapgen.scheduler.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.definition.start.StartRequest;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.StoredJson;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.spool.store.DeliveryState;

/** What can be asked about jobs. */
public final class JobQueries {
    private final Durability database;
    private final JdbcClient jdbc;

    public JobQueries(Durability database) {
        this.database = database;
        this.jdbc = database.jdbc();
    }

    public Job get(long id) {
        return database.settled(() -> current(id));
    }

    /** For use within the server: it may show a change that is not yet on disk. */
    Job current(long id) {
        return find(id).orElseThrow(() -> noJob(id));
    }

    /** Nothing if its history is gone. */
    public Optional<Job> find(long id) {
        return jdbc.sql("SELECT * FROM job WHERE id = ?")
                .param(id)
                .query(JobQueries::job)
                .optional();
    }

    public JobLists lists() {
        return new JobLists(database);
    }

    public List<Job> running() {
        return jdbc.sql("SELECT * FROM job WHERE state = 'RUNNING'")
                .query(JobQueries::job)
                .list();
    }

    public long count(JobState state) {
        return jdbc.sql("SELECT COUNT(*) FROM job WHERE state = ?")
                .param(state.name())
                .query(Long.class)
                .single();
    }

    public long count(DeliveryState delivery) {
        return jdbc.sql("SELECT COUNT(*) FROM job WHERE delivery = ?")
                .param(delivery.name())
                .query(Long.class)
                .single();
    }

    public boolean hasNextInChain(long id) {
        return !jdbc.sql("SELECT id FROM job WHERE after_job = ?")
                .param(id)
                .query(Long.class)
                .list()
                .isEmpty();
    }

    /** The rest of a job's chain, as far as it was cancelled because of that job. */
    public List<Job> cutOffAfter(long id) {
        List<Job> rest = new ArrayList<>();
        for (Optional<Job> next = cutOffBehind(id);
                next.isPresent();
                next = cutOffBehind(next.get().id())) {
            rest.add(next.get());
        }
        return rest;
    }

    private Optional<Job> cutOffBehind(long id) {
        return jdbc.sql("SELECT * FROM job WHERE follows = ? AND cut_off")
                .param(id)
                .query(JobQueries::job)
                .optional();
    }

    public String log(long id) {
        return jdbc.sql("SELECT log FROM job WHERE id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .orElseThrow(() -> noJob(id));
    }

    /** A job's DMS.JOBQUEUE record. It is gone once the job is done or cancelled. */
    public Optional<JobQueueRecord> snapshot(long recordNumber) {
        return jdbc.sql("SELECT snapshot FROM dms_jobqueue WHERE record_number = ?")
                .param(recordNumber)
                .query(String.class)
                .optional()
                .map(JobQueueRecord::read);
    }

    /** Whether a job that may still run has the kept style whose key ends so. */
    public boolean usesStyle(String keyEnding) {
        return jdbc.sql("SELECT record_number FROM dms_jobqueue WHERE snapshot LIKE ? LIMIT 1")
                .param("%" + keyEnding + "%")
                .query(Long.class)
                .optional()
                .isPresent();
    }

    /** The job that an earlier request with this key made. */
    public Optional<Job> madeBy(Idempotency request) {
        return database.settled(() -> jdbc.sql("SELECT * FROM job WHERE idempotency_key = ?")
                .param(request.key())
                .query((row, number) -> {
                    if (!request.digest().equals(row.getString("request_digest"))) {
                        throw new Conflict("this idempotency key was used for another request, which made job "
                                + row.getLong("id") + ". Use a new key.");
                    }
                    return job(row, number);
                })
                .optional());
    }

    public Optional<JobState> stateOfRun(String runKey) {
        return jdbc.sql("SELECT state FROM job WHERE run_key = ?")
                .param(runKey)
                .query(String.class)
                .optional()
                .map(JobState::valueOf);
    }

    private static NotFound noJob(long id) {
        return new NotFound("there is no job " + id + ".");
    }

    public static Job job(ResultSet row, int number) throws SQLException {
        String summary = row.getString("account");
        return new Job(
                row.getLong("id"),
                row.getString("run_key"),
                JobState.valueOf(row.getString("state")),
                new Job.Submission(
                        row.getString("code"),
                        row.getString("title"),
                        StoredJson.read(row.getString("request"), StartRequest.class),
                        row.getString("printer"),
                        row.getInt("priority"),
                        row.getInt("wanted_port"),
                        row.getString("started_by"),
                        row.getBoolean("abortable"),
                        Columns.instant(row, "queued_at")),
                new Job.Chain(row.getObject("after_job", Long.class), row.getObject("follows", Long.class)),
                Tries.read(row),
                new Job.Execution(
                        row.getInt("attempts"),
                        row.getInt("crashes"),
                        row.getObject("port", Integer.class),
                        row.getString("node"),
                        Columns.instantOrNull(row, "started_at"),
                        row.getBoolean("cancel_requested")),
                new Job.Result(
                        Columns.instantOrNull(row, "ended_at"),
                        row.getObject("spool_id", Long.class),
                        row.getString("message"),
                        summary == null ? null : StoredJson.read(summary, AttemptSummary.class)),
                DeliveryStatus.read(row));
    }
}

package rapgen.spool.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;

/** The spool files that have failed or are held, and of which nobody has been told. */
public final class UnalertedFiles {
    /** Long enough for most bursts to end, and short enough for an alert to be out within a minute. */
    private static final Duration GATHERING = Duration.ofSeconds(40);

    /** An operator who has not yet dealt with a job's first alert sees its later troubles on the job's page. */
    private static final Duration BETWEEN_ALERTS = Duration.ofHours(1);

    private final JdbcClient jdbc;
    private final SpoolQueries queries;
    private final Clock clock;

    /** The first of a job's files that are to be told of, how many there are, and how many of them are held. */
    public record Told(List<SpoolEntry> first, int files, int held) {}

    UnalertedFiles(JdbcClient jdbc, SpoolQueries queries, Clock clock) {
        this.jdbc = jdbc;
        this.queries = queries;
        this.clock = clock;
    }

    /** The jobs for which it is time to raise an alert. One whose other files are still being sent waits for them. */
    public List<Long> dueJobs() {
        record Untold(long job, Instant since) {}
        Instant now = clock.instant();
        return jdbc
                .sql("SELECT job_id, MIN(untold_since) AS since FROM spool_file" + " WHERE "
                        + Columns.upTo("untold_since")
                        + " AND COALESCE(job_id, 0) > 0 GROUP BY job_id ORDER BY since, job_id")
                .param(Columns.time(now))
                .query((row, number) -> new Untold(row.getLong(1), Columns.instant(row, "since")))
                .list()
                .stream()
                .filter(untold -> untold.since().plus(GATHERING).isBefore(now) || !queries.hasUntried(untold.job()))
                .map(Untold::job)
                .filter(job -> queries.where(
                                "job_id = ? AND told_at > ? LIMIT 1", job, Columns.time(now.minus(BETWEEN_ALERTS)))
                        .isEmpty())
                .toList();
    }

    /** Marks a job's troubles as told, within the transaction that saves the alert. */
    public Told take(long job, int mostNamed) {
        Object now = Columns.time(clock.instant());
        int files = jdbc.sql(
                        "UPDATE spool_file SET untold_since = NULL, told_at = ? WHERE job_id = ? AND untold_since IS NOT NULL")
                .params(now, job)
                .update();
        return new Told(
                queries.where("job_id = ? AND told_at = ? ORDER BY id LIMIT ?", job, now, mostNamed),
                files,
                jdbc.sql("SELECT COUNT(*) FROM spool_file WHERE job_id = ? AND told_at = ? AND state = 'HELD'")
                        .params(job, now)
                        .query(Integer.class)
                        .single());
    }
}

package rapgen.scheduler.housekeeping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.home.Retention;
import rapgen.config.home.VarFolder;
import rapgen.disk.Disk;
import rapgen.engine.run.ReportRun;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.scheduler.launch.WorkFolders;
import rapgen.scheduler.queue.JobQueries;
import rapgen.scheduler.queue.JobState;
import rapgen.spool.store.SpoolStore;

/** Removes what is past its retention: job history, Batch's tables, schedule runs, spool files, their styles and sort work. */
public final class Housekeeping {
    /** Rows are deleted a few hundred at a time, so that no transaction grows large. */
    private static final int AT_ONCE = 500;

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);

    private final Durability database;
    private final JdbcClient jdbc;
    private final BatchHistory batch;
    private final JobQueries jobs;
    private final SpoolStore spool;
    private final VarFolder var;
    private final Retention retention;
    private final Clock clock;

    public Housekeeping(Durability database, SpoolStore spool, VarFolder var, Retention retention, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.batch = new BatchHistory(jdbc, clock);
        this.jobs = new JobQueries(database);
        this.spool = spool;
        this.var = var;
        this.retention = retention;
        this.clock = clock;
    }

    /** The time between sweeps: a quarter of the shortest retention, within bounds. */
    public Duration pause() {
        Duration quarter =
                Collections.min(List.of(retention.jobs(), retention.spool())).dividedBy(4);
        return Collections.max(List.of(SHORTEST_PAUSE, Collections.min(List.of(LONGEST_PAUSE, quarter))));
    }

    /** A backup holds this object's lock, so that nothing is removed under it. */
    public synchronized void sweep() throws IOException {
        Instant before = clock.instant().minus(retention.jobs());
        batch.closeAbandoned();
        untilNoneLeft(() -> deleteJobs(before));
        untilNoneLeft(() -> batch.delete(before, AT_ONCE));
        jdbc.sql(
                        "DELETE FROM schedule_run r WHERE made_at < ? AND state <> 'WAITING' AND NOT EXISTS (SELECT 1 FROM schedule_run_job l, job j WHERE l.run_id = r.id AND j.id = l.job_id)")
                .param(Columns.time(before))
                .update();
        jdbc.sql("DELETE FROM acknowledgement WHERE made_at < ?")
                .param(Columns.time(before))
                .update();
        spool.expire(clock.instant().minus(retention.spool()));
        spool.folder().styles().sweep(this::isStyleUsed);
        deleteSortWork();
    }

    /** Jobs are asked first, because a job that ends hands its style on to its spool files. */
    private boolean isStyleUsed(String keyEnding) {
        return database.settled(
                () -> jobs.usesStyle(keyEnding) || spool.queries().usesStyle(keyEnding));
    }

    private void untilNoneLeft(Supplier<Integer> deletion) {
        int deleted;
        do {
            deleted = database.commit(deletion);
        } while (deleted == AT_ONCE);
    }

    private int deleteJobs(Instant before) {
        List<Long> ids = jdbc.sql("SELECT id FROM job WHERE ended_at < ? AND files_pending = 0 LIMIT ? FOR UPDATE")
                .params(Columns.time(before), AT_ONCE)
                .query((row, number) -> row.getLong(1))
                .list();
        if (!ids.isEmpty()) {
            jdbc.sql("DELETE FROM dms_jobqueue WHERE record_number IN (:ids)")
                    .param("ids", ids)
                    .update();
            jdbc.sql("DELETE FROM job WHERE id IN (:ids)").param("ids", ids).update();
        }
        return ids.size();
    }

    /** A job tidies up after itself. These are the folders of jobs that ended just as the server went down. */
    private void deleteSortWork() throws IOException {
        for (Path work : Files.isDirectory(var.sortWork()) ? Disk.list(var.sortWork()) : List.<Path>of()) {
            Optional<JobState> state = database.settled(() -> jobs.stateOfRun(WorkFolders.runKeyOf(work)));
            try {
                if (state.isEmpty() || state.get() == JobState.DONE) {
                    ReportRun.discard(work);
                }
            } catch (NoSuchFileException e) {
                // Its port was just doing the same.
            }
        }
    }
}

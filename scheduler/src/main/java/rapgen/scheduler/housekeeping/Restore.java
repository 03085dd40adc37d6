package rapgen.scheduler.housekeeping;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.home.VarFolder;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.scheduler.database.Milestones;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.schedule.Schedules;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/**
 * The first start from a backup. The server that was backed up may have gone on, so nothing that was unfinished in the
 * backup is run or sent until an operator says so.
 */
public final class Restore {
    /** The message of each job and spool file that is held, by which they are found again. */
    public static final String HELD = "Held after a restore: this may have been done since the backup was made.";

    private final Durability database;
    private final JdbcClient jdbc;
    private final Milestones milestones;
    private final JobQueue queue;
    private final SpoolStore spool;
    private final Schedules schedules;
    private final VarFolder var;
    private final Clock clock;

    /** What a restore has held, and nobody has dealt with. */
    public record Held(Instant restoredAt, List<Long> jobs, List<Long> spoolFiles) {}

    public Restore(
            Durability database, JobQueue queue, SpoolStore spool, Schedules schedules, VarFolder var, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.milestones = new Milestones(jdbc);
        this.queue = queue;
        this.spool = spool;
        this.schedules = schedules;
        this.var = var;
        this.clock = clock;
    }

    /** Makes the next start one from a backup. */
    public static void mark(VarFolder var) throws IOException {
        Files.createDirectories(var.path());
        Files.write(var.restoreMark(), new byte[0]);
    }

    /** Comes before any port, printer or schedule is at work. A kill on the way leaves the mark, and it is done again. */
    public void holdIfMarked() {
        if (!Files.exists(var.restoreMark())) {
            return;
        }
        database.commit(() -> {
            ids("SELECT id FROM job WHERE state IN ('QUEUED', 'RUNNING')")
                    .forEach(id -> queue.holdAfterRestore(id, HELD));
            spool.queries()
                    .inStates(SpoolState.WAITING, SpoolState.PRINTING, SpoolState.HELD)
                    .forEach(file -> spool.changes().holdAfterRestore(file.id(), HELD));
            schedules.missSinceBackup("This time is after the backup, and may have had its run before the restore.");
            Stream.of(
                            "DELETE FROM alert",
                            "DELETE FROM node",
                            "UPDATE spool_file SET untold_since = NULL WHERE untold_since IS NOT NULL",
                            "UPDATE printer_state SET alert_at = NULL, fault = '', fault_since = NULL",
                            "UPDATE schedule_run SET deadline_at = NULL WHERE deadline_at IS NOT NULL")
                    .forEach(sql -> jdbc.sql(sql).update());
            milestones.advance(Milestones.SUMMARY, clock.instant());
            return milestones.advance(Milestones.RESTORE, clock.instant());
        });
        try {
            Files.delete(var.restoreMark());
        } catch (IOException e) {
            throw RunFailure.of("cannot remove " + var.restoreMark(), e);
        }
        LoggerFactory.getLogger(Restore.class)
                .warn(
                        "This is the first start from a backup. Unfinished jobs and unsent output are held; see the overview, or \"rapgen troubles\".");
    }

    /** Nothing unless a restore waits for an operator's decision. */
    public Optional<Held> held() {
        return milestones
                .get(Milestones.RESTORE)
                .map(time -> new Held(
                        time,
                        ids("SELECT id FROM job WHERE state = 'HELD' AND message = ? ORDER BY id", HELD),
                        ids("SELECT id FROM spool_file WHERE state = 'HELD' AND message = ? ORDER BY id", HELD)));
    }

    /** Releases or cancels all that is still held, and gives what that was. */
    public Held decide(boolean release, String user) {
        Held held = held().orElseThrow(() -> new Conflict("no restore waits for a decision."));
        for (long file : held.spoolFiles()) {
            if (release) {
                spool.changes().release(file, "");
            } else {
                spool.changes().cancel(file, "Cancelled by " + user + ", after a restore.");
            }
        }
        for (long job : held.jobs()) {
            // Cancelling a job also cancels the rest of its chain.
            if (queue.queries().get(job).state() != JobState.HELD) {
                continue;
            }
            if (release) {
                queue.release(job, user);
            } else {
                queue.cancel(job, user);
            }
        }
        database.commit(() -> milestones.remove(Milestones.RESTORE));
        return held;
    }

    private List<Long> ids(String sql, Object... values) {
        return jdbc.sql(sql)
                .params(values)
                .query((row, number) -> row.getLong(1))
                .list();
    }
}

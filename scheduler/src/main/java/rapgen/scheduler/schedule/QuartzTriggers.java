package rapgen.scheduler.schedule;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.quartz.impl.DirectSchedulerFactory;
import org.quartz.impl.jdbcjobstore.InvalidConfigurationException;
import org.quartz.impl.jdbcjobstore.JobStoreTX;
import org.quartz.impl.jdbcjobstore.PostgreSQLDelegate;
import org.quartz.simpl.SimpleThreadPool;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.scheduler.database.ServerDatabase;

/**
 * Triggers in Quartz's JDBC store. Each fires once, at a time that the timetable has worked out: Quartz's own cron
 * trigger skips the spring gap and goes silent for an hour in autumn.
 */
public final class QuartzTriggers implements Schedules.Triggers {
    private static final Logger LOG = LoggerFactory.getLogger(QuartzTriggers.class);
    private static final String NAME = "rapgen";
    private static final long RETRY_MILLIS = 1000;

    private final Scheduler quartz;

    /** Quartz's job for a schedule. Its key is the schedule's name. Its class name is stored in the database. */
    public record Fire(Consumer<String> action) implements org.quartz.Job {
        @Override
        public void execute(JobExecutionContext context) {
            try {
                action.accept(context.getJobDetail().getKey().getName());
            } catch (RuntimeException e) {
                LOG.warn(
                        "Schedule {} could not fire, and is tried again shortly: {}",
                        context.getJobDetail().getKey().getName(),
                        e.getMessage());
            }
        }
    }

    private record Connections(DataSource pool) implements ConnectionProvider {
        @Override
        public Connection getConnection() throws SQLException {
            return pool.getConnection();
        }

        @Override
        public void initialize() {
            // The pool is opened and closed by the server.
        }

        @Override
        public void shutdown() {
            // As above.
        }
    }

    public QuartzTriggers(ServerDatabase database) {
        DBConnectionManager.getInstance().addConnectionProvider(NAME, new Connections(database.pool()));
        JobStoreTX store = new JobStoreTX();
        store.setDataSource(NAME);
        store.setInstanceName(NAME);
        store.setInstanceId(database.node());
        store.setIsClustered(database.isShared());
        store.setUseProperties("true");
        store.setAcquireTriggersWithinLock(true);
        store.setDbRetryInterval(RETRY_MILLIS);
        try {
            if (!database.isH2()) {
                store.setDriverDelegateClass(PostgreSQLDelegate.class.getName());
            }
            DirectSchedulerFactory.getInstance()
                    .createScheduler(NAME, database.node(), new SimpleThreadPool(1, Thread.NORM_PRIORITY), store);
            quartz = DirectSchedulerFactory.getInstance().getScheduler(NAME);
        } catch (SchedulerException | InvalidConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public void start(Consumer<String> fire) {
        try {
            quartz.setJobFactory((fired, scheduler) -> new Fire(fire));
            quartz.start();
        } catch (SchedulerException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void set(String name, Optional<Instant> time) {
        JobKey job = JobKey.jobKey(name);
        try {
            if (time.isEmpty()) {
                quartz.deleteJob(job);
                return;
            }
            // A new key each time: Quartz deletes a trigger that has fired, and would take its successor with it.
            Trigger trigger = TriggerBuilder.newTrigger()
                    .withIdentity(UUID.randomUUID().toString())
                    .forJob(job)
                    .startAt(time.get())
                    .withSchedule(SimpleScheduleBuilder.simpleSchedule().withMisfireHandlingInstructionFireNow())
                    .build();
            List<TriggerKey> old =
                    quartz.getTriggersOfJob(job).stream().map(Trigger::getKey).toList();
            quartz.scheduleJob(
                    JobBuilder.newJob(Fire.class)
                            .withIdentity(job)
                            .storeDurably()
                            .build(),
                    Set.of(trigger),
                    true);
            quartz.unscheduleJobs(old);
        } catch (SchedulerException e) {
            throw new IllegalStateException("cannot set the trigger of schedule " + name, e);
        }
    }

    public void stop() {
        try {
            quartz.shutdown(true);
        } catch (SchedulerException e) {
            LOG.warn("Quartz did not stop cleanly: {}", e.getMessage());
        }
    }
}

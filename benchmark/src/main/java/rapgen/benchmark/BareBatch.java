package rapgen.benchmark;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.Isolation;
import rapgen.config.home.VarFolder;
import rapgen.scheduler.database.ServerDatabase;

/** The peer: an empty three-step job on Spring Batch's JDBC repository, in a database that is set up as the server's. */
final class BareBatch implements AutoCloseable {
    private final ServerDatabase database;
    private final TaskExecutorJobOperator operator = new TaskExecutorJobOperator();
    private final Job job;
    private final AtomicLong started = new AtomicLong();

    BareBatch(Path folder) throws Exception {
        database = ServerDatabase.open(null, new VarFolder(folder));
        JdbcTransactionManager transactions = new JdbcTransactionManager(database.pool());
        JdbcJobRepositoryFactoryBean factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(database.pool());
        factory.setTransactionManager(transactions);
        factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
        factory.afterPropertiesSet();
        JobRepository repository = factory.getObject();
        Function<String, Step> empty = name -> new StepBuilder(name, repository)
                .tasklet((contribution, chunk) -> RepeatStatus.FINISHED, transactions)
                .build();
        job = new JobBuilder("empty", repository)
                .start(empty.apply("one"))
                .next(empty.apply("two"))
                .next(empty.apply("three"))
                .build();
        operator.setJobRepository(repository);
        operator.setTaskExecutor(new SyncTaskExecutor());
    }

    /** Syncs once, at the job's end, in the server's way. Jobs that end together share a sync. */
    void runOneDurably() {
        runOne();
        database.durability().commit(() -> true);
    }

    /** Leaves it to H2 when the job reaches the disk. */
    void runOne() {
        try {
            if (operator.start(
                                    job,
                                    new JobParametersBuilder()
                                            .addLong("run", started.incrementAndGet())
                                            .toJobParameters())
                            .getStatus()
                    != BatchStatus.COMPLETED) {
                throw new IllegalStateException("an empty job failed");
            }
        } catch (JobExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        database.close();
    }
}

package rapgen.engine.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.core.task.SyncTaskExecutor;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.PassName;
import rapgen.engine.run.ReportRun;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;

/**
 * Runs a report as a Batch job of three steps, on the calling thread.
 *
 * <p>Each step asks a {@link ReportRun} for its pass. A server calls this from a phantom port, and a command through {@link ForegroundRun}.
 */
public final class ReportJob {
    public static final String NAME = "report";

    private final JobRepository repository;
    private final JobOperator operator;

    public ReportJob(JobRepository repository) {
        TaskExecutorJobOperator direct = new TaskExecutorJobOperator();
        direct.setJobRepository(repository);
        direct.setTaskExecutor(new SyncTaskExecutor());
        this.repository = repository;
        this.operator = direct;
    }

    /** For one run in the foreground: it needs no database and records nothing. */
    public static ReportJob unrecorded() {
        return new ReportJob(new ResourcelessJobRepository());
    }

    /**
     * Runs the passes. Each attempt is a Batch job instance of its own, so an instance that a killed server left open
     * never stands in the way.
     *
     * @param record the number of the job's DMS.JOBQUEUE record
     */
    public void run(ReportRun run, long record, long attempt, BiConsumer<PassName, Duration> passEnded) {
        List<PassStep> passes = Arrays.stream(PassName.values())
                .map(name -> new PassStep(run, name, passEnded))
                .toList();
        Job job = new JobBuilder(NAME, repository)
                .start(step("read-select", passes.get(0)))
                .next(step("sortwork", passes.get(1)))
                .next(step("print", passes.get(2)))
                .build();
        JobParameters parameters = new JobParametersBuilder()
                .addLong("record", record)
                .addLong("attempt", attempt)
                .toJobParameters();
        JobExecution execution;
        try {
            execution = operator.start(job, parameters);
        } catch (JobExecutionException e) {
            throw new IllegalStateException("Batch refused record " + record + ", attempt " + attempt, e);
        } finally {
            passes.forEach(PassStep::close);
        }
        Optional<Throwable> failure =
                passes.stream().flatMap(pass -> pass.failure().stream()).findFirst();
        if (failure.isPresent() || execution.getStatus() != BatchStatus.COMPLETED) {
            throw explained(
                    failure.or(() ->
                                    execution.getAllFailureExceptions().stream().findFirst())
                            .orElseGet(
                                    () -> new IllegalStateException("the Batch job ended as " + execution.getStatus())),
                    run.context());
        }
    }

    /** Runs a job that does nothing but load and start what every job needs. */
    static void runEmpty() {
        ReportJob batch = unrecorded();
        Step nothing = batch.step("nothing", (contribution, chunk) -> RepeatStatus.FINISHED);
        try {
            batch.operator.start(
                    new JobBuilder(NAME, batch.repository).start(nothing).build(), new JobParameters());
        } catch (JobExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The steps touch files only, so they hold no database connection while they work. */
    private Step step(String name, Tasklet pass) {
        return new StepBuilder(name, repository)
                .tasklet(pass, new ResourcelessTransactionManager())
                .build();
    }

    private static RuntimeException explained(Throwable failure, RunContext context) {
        context.cancellation().check();
        // A file that is being rewritten explains any fault in its records.
        context.dataFiles().requireUnchanged();
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException io) {
            return PassingFailure.ofWriting(
                    "cannot use the work files in " + context.resources().work(), io);
        }
        if (cause instanceof OutOfMemoryError) {
            return new RunFailure(
                    "the report ran out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, or lower job-memory.");
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }
}

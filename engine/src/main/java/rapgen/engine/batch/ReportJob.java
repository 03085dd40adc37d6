package rapgen.engine.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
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
    public static final String RECORD = "record";
    public static final String ATTEMPT = "attempt";

    private final JobRepository repository = new ResourcelessJobRepository();

    private final Consumer<JobExecution> ended;

    /** For one run. Batch keeps its account of it in memory, and {@code ended} gets that account, however the run ends. */
    public ReportJob(Consumer<JobExecution> ended) {
        this.ended = ended;
    }

    /** For one run in the foreground, of which nothing is recorded. */
    public static ReportJob unrecorded() {
        return new ReportJob(execution -> {});
    }

    /** What tells one Batch job instance from another. */
    public static JobParameters parameters(long record, long attempt) {
        return new JobParametersBuilder()
                .addLong(RECORD, record)
                .addLong(ATTEMPT, attempt)
                .toJobParameters();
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
        JobExecution execution;
        try {
            execution = execute(job, parameters(record, attempt));
        } finally {
            passes.forEach(PassStep::close);
        }
        ended.accept(execution);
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
        batch.execute(new JobBuilder(NAME, batch.repository).start(nothing).build(), new JobParameters());
    }

    /** A job operator would add only the checks of a restart, and takes longer to make than a small job's steps. */
    private JobExecution execute(Job job, JobParameters parameters) {
        JobExecution execution = repository.createJobExecution(
                repository.createJobInstance(NAME, parameters), parameters, new ExecutionContext());
        try {
            job.execute(execution);
        } catch (JobInterruptedException e) {
            throw new IllegalStateException("Batch broke off the job with " + parameters, e);
        }
        return execution;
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

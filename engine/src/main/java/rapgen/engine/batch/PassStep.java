package rapgen.engine.batch;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import rapgen.engine.pass.Pass;
import rapgen.engine.pass.PassName;
import rapgen.engine.pass.Progress;
import rapgen.engine.run.ReportRun;

/** One pass as a Batch step. Batch commits after each stretch of hundreds of blocks, never for a record. */
final class PassStep implements Tasklet {
    private final ReportRun run;
    private final PassName name;
    private final BiConsumer<PassName, Duration> ended;
    private long startedAt;
    private @Nullable Pass open;
    private Progress.Reading reported;
    private @Nullable Throwable failure;

    PassStep(ReportRun run, PassName name, BiConsumer<PassName, Duration> ended) {
        this.ended = ended;
        this.run = run;
        this.name = name;
        this.reported = run.context().progress().now();
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
        try {
            return RepeatStatus.continueIf(!run.isDone(name) && advance(contribution));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // Bad data is an outcome, not a fault of the program, and must not reach Batch's log as a stack trace.
            failure = e;
            close();
            contribution.getStepExecution().setStatus(BatchStatus.FAILED);
            contribution.setExitStatus(ExitStatus.FAILED);
            return RepeatStatus.FINISHED;
        }
    }

    private boolean advance(StepContribution contribution) throws IOException {
        startedAt = open == null ? System.nanoTime() : startedAt;
        Pass pass = open == null ? run.open(name) : open;
        open = pass;
        boolean more = pass.advance();
        if (name == PassName.READ) {
            Progress.Reading now = run.context().progress().now();
            contribution.incrementWriteCount(now.selected() - reported.selected());
            contribution.incrementFilterCount(now.read() - reported.read() - (now.selected() - reported.selected()));
            reported = now;
        }
        if (!more) {
            open = null;
            pass.close();
            run.finish(name, pass);
            ended.accept(name, Duration.ofNanos(System.nanoTime() - startedAt));
        }
        return more;
    }

    Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Closes a pass that did not come to its end. */
    void close() {
        Pass pass = open;
        open = null;
        try {
            if (pass != null) {
                pass.close();
            }
        } catch (IOException e) {
            failure = failure == null ? e : failure;
        }
    }
}

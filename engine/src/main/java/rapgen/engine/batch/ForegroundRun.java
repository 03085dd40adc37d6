package rapgen.engine.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.ZonedDateTime;
import rapgen.config.home.Settings;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.disk.Disk;
import rapgen.engine.environment.RunContext;
import rapgen.engine.plan.Plan;
import rapgen.engine.print.TestPrint;
import rapgen.engine.run.ReportRun;
import rapgen.engine.start.FileChoices;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.RunFailure;
import rapgen.spool.file.SpoolFile;

/**
 * A run with no server: the same Batch job, with its work files in a temporary folder that goes when it is closed.
 *
 * <pre>{@code
 * try (ForegroundRun run = new ForegroundRun(report, start, settings, clock); SpoolFile rows = run.run()) {
 *     OutputFormat.CSV.write(rows, form, PageRange.ALL, out);
 * }
 * }</pre>
 */
public final class ForegroundRun implements AutoCloseable {
    private final Plan plan;
    private final RunContext context;
    private final Thread onSignal = new Thread(this::abandon, "tidy-up");

    public ForegroundRun(Report report, StartParameters start, Settings settings, Clock clock) {
        this(report, start, settings, clock, Long.MAX_VALUE);
    }

    public ForegroundRun(Report report, StartParameters start, Settings settings, Clock clock, long mostMemory) {
        this.plan = new Plan(report, start.level());
        try {
            RunContext.Resources resources = new RunContext.Resources(
                    Files.createTempDirectory("rapgen-"),
                    settings.limits().memoryForOneOf(1),
                    Runtime.getRuntime().availableProcessors());
            this.context = new RunContext(
                    report.system(),
                    start,
                    settings,
                    resources.cappedAt(mostMemory),
                    ZonedDateTime.now(clock),
                    new Cancellation());
        } catch (IOException e) {
            throw RunFailure.of("cannot make a work folder in " + System.getProperty("java.io.tmpdir"), e);
        }
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /** Starts Batch on a second thread, so that it is ready by the time that the report's definition is read. */
    public static void warmUp() {
        Thread thread = new Thread(ReportJob::runEmpty, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public RunContext context() {
        return context;
    }

    public SpoolFile run() {
        new FileChoices(context.start(), context.settings(), context.now()).require(plan.report());
        ReportRun run = ReportRun.foreground(plan, context);
        ReportJob.unrecorded().run(run, 0, 1, (pass, took) -> {});
        return SpoolFile.open(run.spoolFile());
    }

    public SpoolFile testPrint() {
        plan.warnings().forEach(warning -> context.warnings().remark(warning.toString()));
        try {
            return SpoolFile.open(TestPrint.write(plan, context));
        } catch (IOException e) {
            throw RunFailure.of("cannot write the test print", e);
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            return;
        }
        abandon();
    }

    private void abandon() {
        context.cancellation().cancel();
        // After a signal, a pass may add one more file before it sees the flag.
        for (int tries = 0; tries < 3 && Files.exists(context.resources().work()); tries++) {
            try {
                Disk.deleteFolder(context.resources().work());
            } catch (IOException e) {
                // What cannot be deleted is left to the system's cleaning of temporary files.
            }
        }
    }
}

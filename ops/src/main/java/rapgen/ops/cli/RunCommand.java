package rapgen.ops.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.Printer;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.engine.batch.ForegroundRun;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;

/** {@code rapgen run}. */
@Command(
        description = "Run a report here and now. It needs no server, and writes nothing into the home.",
        footer = {"", "Example: rapgen run 096301 --level 1 --format csv --out stock.csv"})
final class RunCommand implements Runnable {
    @Mixin
    StartOptions start;

    @Option(names = "--format", description = "text (the default), csv or jsonl.")
    String format = "text";

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, not to standard output.")
    @Nullable
    Path out;

    @Option(names = "--test-print", description = "Show the layout with dummy values, and read no data.")
    boolean testPrint;

    @Mixin
    HomeOption homeOption;

    @Override
    public void run() {
        OutputFormat output = OutputFormat.parse(format);
        OutputTarget.check(out);
        FunctionCode code = start.code();
        Home home = homeOption.open();
        Report report = new Catalog(home).report(code);
        StartParameters.requirePassword(report, start.password());
        if (testPrint && start.data.isEmpty()) {
            report.startData().stream()
                    .filter(datum -> datum.fallback() == null)
                    .forEach(datum -> start.data.put(datum.variable().name(), ""));
        }
        Clock clock = Clock.system(ZoneId.systemDefault());
        StartParameters parameters = StartParameters.of(report, start.request(), LocalDate.now(clock));
        Printer printer = StartParameters.printer(report, start.request(), home.printers());
        try (ForegroundRun run = new ForegroundRun(report, parameters, home.settings(), clock)) {
            try (SpoolFile file = testPrint ? run.testPrint() : runShowingProgress(run)) {
                OutputTarget.write(out, stream -> output.write(file, printer.form(), PageRange.ALL, stream));
            }
            run.context().warnings().all().forEach(Terminal::warn);
        }
    }

    private static SpoolFile runShowingProgress(ForegroundRun run) {
        ProgressLine line = new ProgressLine(run.context().progress());
        try {
            return run.run();
        } finally {
            line.end();
        }
    }
}

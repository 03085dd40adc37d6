package rapgen.ops.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.PaperSize;
import rapgen.config.printer.Printer;
import rapgen.config.style.Style;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.batch.ForegroundRun;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.spool.file.Part;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.FileNames;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;

/** {@code rapgen run}. */
@Command(
        description = "Run a report here and now. It needs no server, and writes nothing into the home.",
        footer = {"", "Example: rapgen run 096301 --level 1 --format csv --out stock.csv"})
final class RunCommand implements Runnable {
    @Mixin
    StartOptions start;

    @Option(names = "--format", description = "text (the default), pdf, html, csv, xlsx, jsonl or extract.")
    String format = "text";

    @Option(names = "--paper", description = "For pdf: a4 or letter. By default the style's, else the printer's.")
    @Nullable
    String paper;

    @Option(
            names = "--burst",
            paramLabel = "DIR",
            description = "Write each part of a report that has \"burst\" to a file in this folder.")
    @Nullable
    Path burst;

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
        if (burst == null) {
            OutputTarget.check(out, output);
        }
        FunctionCode code = start.code();
        Home home = homeOption.open();
        Report report = new Catalog(home).report(code);
        StartParameters.requirePasswords(report, start.passwords());
        StartRequest request = testPrint ? start.request().withStandIns(report) : start.request();
        Clock clock = Clock.system(ZoneId.systemDefault());
        StartParameters parameters = CalculatedDefaults.start(report, request, LocalDate.now(clock));
        Printer printer = StartParameters.printer(report, request, home.printers());
        Style style = home.styles().named(new DeliveryTarget(printer, Deliver.AS_USUAL).style(report, request));
        PaperSize size = paper == null ? style.page().paperOr(printer.paper()) : PaperSize.parse(paper);
        if (burst != null
                && (out != null
                        || testPrint
                        || report.burst() == null
                        || report.burst().level() < parameters.level())) {
            throw new WrongCall(
                    "--burst needs a report that has \"burst\" and prints that level, and goes with neither --out nor --test-print.");
        }
        Set<String> warnings = new LinkedHashSet<>();
        try (ForegroundRun run = new ForegroundRun(report, parameters, home.settings(), clock)) {
            try (SpoolFile file = testPrint ? run.testPrint() : runShowingProgress(run)) {
                Function<SpoolFile, OutputTarget.Content> content = rows -> stream -> {
                    Rendering rendering =
                            Rendering.of(new Printout(rows, printer.form()).in(style), output, PageRange.ALL, size);
                    warnings.addAll(output.isBinary() ? rendering.check() : List.of());
                    rendering.write(stream);
                };
                if (burst == null) {
                    OutputTarget.write(out, content.apply(file));
                } else {
                    for (Part part : Part.allOf(file)) {
                        String name = FileNames.safe(part.name().isBlank() ? code.toString() : part.name(), output);
                        Terminal.say(OutputTarget.add(burst, name, content.apply(file.part(part.position())))
                                .toString());
                    }
                }
            }
            run.context().warnings().all().forEach(Terminal::warn);
            warnings.forEach(Terminal::warn);
        }
    }

    private static SpoolFile runShowingProgress(ForegroundRun run) {
        ProgressLine line = new ProgressLine(run.context().progress());
        try {
            return run.run();
        } catch (RunFailure failure) {
            line.end();
            Terminal.warnBefore(
                    String.valueOf(failure.getMessage()),
                    run.context().warnings().all());
            throw failure;
        } finally {
            line.end();
        }
    }
}

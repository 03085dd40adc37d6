package rapgen.designer.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import rapgen.config.printer.Form;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.engine.batch.ReportJob;
import rapgen.engine.plan.Plan;
import rapgen.engine.run.ReportRun;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;

/**
 * The first pages of a report's draft, on real data. It changes no data and nothing in the home.
 *
 * @param partial whether the main file has more records than were read, so that order and totals are those of a part
 */
public record ReportPreview(List<String> pages, boolean partial, List<String> warnings) {
    public static final int PAGES = 3;

    public static ReportPreview of(
            Designer designer, Draft draft, StartRequest request, PreviewContext.Limits limits, Clock clock) {
        Report report = designer.report(draft);

        // A draft is shown before anyone has been asked for its start data.
        StartParameters start = CalculatedDefaults.start(report, request.withStandIns(report), LocalDate.now(clock));
        Form form = StartParameters.printer(report, request, designer.home().printers())
                .form();
        return PreviewContext.take(
                new PreviewContext.Setting(
                        report.system(), start, designer.home().settings(), clock),
                limits,
                context -> {
                    ReportRun run = ReportRun.foreground(new Plan(report, start.level()), context);
                    ReportJob.unrecorded().run(run, 0, 1, (pass, took) -> {});
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    try (SpoolFile file = SpoolFile.open(run.spoolFile())) {
                        OutputFormat.TEXT.write(file, form, new PageRange(1, PAGES), text);
                    }
                    return new ReportPreview(
                            text.size() == 0
                                    ? List.of()
                                    : List.of(text.toString(UTF_8).split("\f", -1)),
                            context.sample().isCutShort(),
                            context.warnings().all());
                });
    }
}

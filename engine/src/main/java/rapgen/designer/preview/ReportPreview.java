package rapgen.designer.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Deliver;
import rapgen.config.printer.Printer;
import rapgen.config.style.Style;
import rapgen.definition.report.Report;
import rapgen.definition.report.ScatteredGroups;
import rapgen.definition.start.DeliveryTarget;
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
import rapgen.spool.typeset.Document;

/**
 * The first pages of a report's draft, on real data. It changes no data and nothing in the home.
 *
 * @param pictures its typeset pages as PNGs; none in the style plain, or if only the text was asked for
 * @param partial whether the main file has more records than were read, so that order and totals are those of a part
 */
public record ReportPreview(List<String> pages, List<byte[]> pictures, boolean partial, List<String> warnings) {
    public static final int PAGES = 3;

    private static final int DOTS_PER_INCH = 110;

    /** As text alone. */
    public static ReportPreview of(
            Designer designer, Draft draft, StartRequest request, PreviewContext.Limits limits, Clock clock) {
        return inStyle(Style.PLAIN, designer, draft, request, limits, clock);
    }

    /** @param wanted null for the style that the report would be run in */
    public static ReportPreview inStyle(
            @Nullable Style wanted,
            Designer designer,
            Draft draft,
            StartRequest request,
            PreviewContext.Limits limits,
            Clock clock) {
        Report report = designer.report(draft);

        // A draft is shown before anyone has been asked for its start data.
        StartParameters start = CalculatedDefaults.start(report, request.withStandIns(report), LocalDate.now(clock));
        Printer printer =
                StartParameters.printer(report, request, designer.home().printers());
        Style style = wanted != null
                ? wanted
                : designer.home().styles().named(new DeliveryTarget(printer, Deliver.AS_USUAL).style(report, request));
        return PreviewContext.take(
                new PreviewContext.Setting(
                        report.system(), start, designer.home().settings(), clock),
                limits,
                context -> {
                    ReportRun run = ReportRun.foreground(new Plan(report, start.level()), context);
                    ReportJob.unrecorded().run(run, 0, 1, (pass, took) -> {});
                    ByteArrayOutputStream text = new ByteArrayOutputStream();
                    List<byte[]> pictures = new ArrayList<>();
                    List<String> warnings = new ArrayList<>(context.warnings().all());
                    ScatteredGroups.warning(report).ifPresent(warning -> warnings.add(warning.toString()));
                    try (SpoolFile file = SpoolFile.open(run.spoolFile())) {
                        OutputFormat.TEXT.write(file, printer.form(), new PageRange(1, PAGES), text);
                        if (style.typeset() && text.size() > 0) {
                            Document document =
                                    new Document(file, style, style.page().paperOr(printer.paper()));
                            warnings.addAll(document.warnings());
                            long last = Math.min(PAGES, document.pages());
                            for (long page = 1; page <= last; page++) {
                                pictures.add(document.picture(page, DOTS_PER_INCH));
                            }
                        }
                    }
                    return new ReportPreview(
                            text.size() == 0
                                    ? List.of()
                                    : List.of(text.toString(UTF_8).split("\f", -1)),
                            pictures,
                            context.sample().isCutShort(),
                            warnings);
                });
    }
}

package rapgen.scheduler.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import rapgen.config.printer.Form;
import rapgen.config.printer.IfEmpty;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.PassName;
import rapgen.engine.run.ReportRun;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueueRecord;
import rapgen.spool.file.Part;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.JobOutput;
import rapgen.spool.store.PrintOrder;
import rapgen.spool.store.SpoolFolder;
import rapgen.spool.store.Styling;

/** Puts the rows of a finished run into the spool folder, and counts their pages for each of the job's printers. */
final class Spooling {
    private static final String SKIPPED = "No record was selected, so nothing is sent.";
    private static final String ONLY_FED = "No record was selected, so only the file for the next job is sent.";

    private final SpoolFolder folder;
    private final ReportRun run;
    private final RunContext context;
    private final Job job;
    private final Map<Paging, Long> pages = new HashMap<>();
    private final Map<Paging, List<JobOutput.CountedPart>> parts = new HashMap<>();

    /** What decides where pages end. Printers that agree on it share one count. */
    private record Paging(Form form, Styling styling) {}

    Spooling(SpoolFolder folder, ReportRun run, Job job) {
        this.folder = folder;
        this.run = run;
        this.context = run.context();
        this.job = job;
    }

    JobOutput output(JobQueueRecord record, Report report, BooleanSupplier hasNext) throws IOException {
        context.progress().enter(PassName.PRINT);
        Optional<String> hold = run.reasonToHold();
        if (hold.isPresent()) {
            context.warnings().remark("the output was held, for an operator to release.");
        }
        boolean skipped = context.progress().now().selected() == 0
                && StartParameters.ifEmpty(report, record.request()) == IfEmpty.SKIP;
        // The next job of a chain would take the last run's file for this one's.
        Predicate<JobQueueRecord.Outlet> feeds =
                outlet -> skipped && outlet.folder() && outlet.replaces() && hasNext.getAsBoolean();
        String fileName = folder.receive(run.spoolFile(), WorkFolders.key(job));
        try (SpoolFile file = folder.open(fileName)) {
            List<JobOutput.Item> items = record.outlets().stream()
                    .map(outlet -> item(outlet, file, fileName, skipped && !feeds.test(outlet)))
                    .toList();
            context.progress().reachPage(items.get(0).order().pages());
            return new JobOutput(
                    new JobOutput.Origin(
                            job.id(),
                            report.system().number(),
                            job.submission().code(),
                            job.submission().title(),
                            job.submission().startedBy()),
                    fileName,
                    Files.size(run.spoolFile()),
                    items,
                    hold.orElse(null),
                    !skipped ? null : record.outlets().stream().anyMatch(feeds) ? ONLY_FED : SKIPPED);
        }
    }

    /** An entry with addresses of its own gets the whole of a burst. Counting the pages also makes their index. */
    private JobOutput.Item item(JobQueueRecord.Outlet outlet, SpoolFile file, String fileName, boolean skipped) {
        Form form = Form.parse(outlet.form());
        Paging paging = new Paging(form, outlet.styling().typesetOn() == null ? Styling.PLAIN : outlet.styling());
        long whole = pages.computeIfAbsent(
                paging,
                unused -> folder.pages(folder.printout(file, fileName, Part.WHOLE, form), paging.styling(), page -> {
                    context.cancellation().check();
                    context.progress().reachPage(page);
                }));
        boolean split = file.layout().isBurst() && outlet.deliver().to().isEmpty();
        List<JobOutput.CountedPart> counted =
                split ? parts.computeIfAbsent(paging, unused -> partsOn(paging, file, fileName)) : List.of();
        return new JobOutput.Item(
                new PrintOrder(outlet.printer(), form, whole, PageRange.ALL, outlet.copies(), 1, 1, outlet.styling()),
                outlet.deliver(),
                outlet.toBeSent() && !skipped && !(split && counted.isEmpty()),
                outlet.folder(),
                counted);
    }

    private List<JobOutput.CountedPart> partsOn(Paging paging, SpoolFile file, String fileName) {
        return Part.allOf(file).stream()
                .map(part -> {
                    context.cancellation().check();
                    return new JobOutput.CountedPart(
                            part,
                            folder.pages(
                                    folder.printout(file, fileName, part.position(), paging.form()),
                                    paging.styling(),
                                    page -> context.cancellation().check()));
                })
                .toList();
    }
}

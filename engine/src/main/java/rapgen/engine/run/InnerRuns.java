package rapgen.engine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rapgen.config.code.FunctionCode;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.report.InnerReport;
import rapgen.definition.report.OnWarning;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.definition.report.StartDatum;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.disk.Disk;
import rapgen.engine.environment.RunContext;
import rapgen.engine.pass.Pass;
import rapgen.engine.pass.PassName;
import rapgen.engine.plan.Plan;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.warning.Warnings;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/**
 * Runs the reports that a job reads as files, each once. They run one after the other, before the report that reads them
 * has taken any memory, so each may use all of the job's.
 */
public final class InnerRuns {
    /** The words by which a warning asks for a hold. Warnings outlast an attempt, and so this does. */
    private static final String HOLDS = " has on-warning: hold, and its data gave warnings.";

    private final Map<Key, Outcome> done = new HashMap<>();

    private record Key(FunctionCode code, StartRequest request) {}

    private record Outcome(Path spoolFile, Warnings warnings) {}

    /** Why the output must wait, if a report beneath says that it must. */
    static Optional<String> reasonToHold(Warnings warnings) {
        List<String> all = warnings.aboutData();
        return all.stream().anyMatch(warning -> warning.endsWith(HOLDS))
                ? Optional.of("of the warnings of a report that it reads:\n" + String.join("\n", all))
                : Optional.empty();
    }

    /** Makes ready all of kind report among the files and their members. {@code asked} is the context's start data. */
    public void runFor(Collection<FileDefinition> files, List<StartDatum> asked, RunContext context)
            throws IOException {
        for (FileDefinition file : ReportInputs.reportFiles(files)) {
            Storage.OfReport storage = (Storage.OfReport) file.storage();
            Report report = InnerReport.of(storage);
            Key key = new Key(storage.code(), context.start().passedTo(storage, asked));
            Outcome outcome = done.get(key);
            if (outcome == null) {
                outcome = run(report, key.request(), file, context);
                done.put(key, outcome);
            }
            passOn(outcome.warnings(), report, context.warnings());
            context.noteSpoolFile(file.shortname(), outcome.spoolFile());
        }
    }

    private Outcome run(Report report, StartRequest request, FileDefinition file, RunContext outer) throws IOException {
        // Only the preview of a file lacks start data. A system's expiry is checked at the start, and holds for the
        // whole job.
        StartParameters start = CalculatedDefaults.start(report, request.withStandIns(report), LocalDate.MIN);
        RunContext context = outer.inner(report.system(), start);
        ReportRun run = ReportRun.inner(new Plan(report, start.level()), context, this);
        try {
            for (PassName name : PassName.values()) {
                Pass pass = run.open(name);
                pass.toItsEnd(context.cancellation());
                run.finish(name, pass);
            }
        } catch (Cancellation.Cancelled e) {
            throw e;
        } catch (RunFailure e) {
            passOn(context.warnings(), report, outer.warnings());
            String message = "report " + report.code() + ", read as file " + file.shortname() + ": " + e.getMessage();
            throw e instanceof PassingFailure ? new PassingFailure(message, e) : new RunFailure(message, e);
        }
        if (context.sample().isCutShort()) {
            context.warnings()
                    .remark("only the first " + Wording.count(context.sample().limit(), "record")
                            + " of its main file are read here, so its rows are those of a part.");
        }
        Path spoolFile = Files.move(run.spoolFile(), outer.scratchFile());
        removeWorkFiles(context);
        return new Outcome(spoolFile, context.warnings());
    }

    private void removeWorkFiles(RunContext context) throws IOException {
        String prefix = context.workFile("").getFileName().toString();
        Set<Path> kept = done.values().stream().map(Outcome::spoolFile).collect(Collectors.toSet());
        for (Path file : Disk.list(context.resources().work())) {
            if (file.getFileName().toString().startsWith(prefix) && !kept.contains(file)) {
                // Windows keeps a table that is still mapped. It then goes with the folder.
                file.toFile().delete();
            }
        }
    }

    private static void passOn(Warnings inner, Report report, Warnings outer) {
        String name = "report " + report.code();
        List<String> aboutData = inner.aboutData();
        inner.all().stream()
                .filter(warning -> !aboutData.contains(warning))
                .forEach(remark -> outer.remark(name + ": " + remark));
        aboutData.forEach(warning -> outer.note(name + ": " + warning));
        if (report.onWarning() == OnWarning.HOLD && !aboutData.isEmpty()) {
            outer.note(name + HOLDS);
        }
    }
}

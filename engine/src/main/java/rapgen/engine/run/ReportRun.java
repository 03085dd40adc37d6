package rapgen.engine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rapgen.definition.report.OnWarning;
import rapgen.definition.report.Report;
import rapgen.definition.report.ReportInputs;
import rapgen.disk.Disk;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.environment.RunContext;
import rapgen.engine.lookup.Lookups;
import rapgen.engine.pass.Pass;
import rapgen.engine.pass.PassName;
import rapgen.engine.pass.Progress;
import rapgen.engine.plan.Plan;
import rapgen.engine.plan.RunValues;
import rapgen.engine.print.PrintPass;
import rapgen.engine.read.ReadPass;
import rapgen.engine.sortwork.SortWork;
import rapgen.engine.update.ChangedCopy;
import rapgen.engine.update.Replacement;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** The passes of one run, and what each hands to the next. */
public final class ReportRun {
    private final Plan plan;
    private final RunContext context;
    private final Path work;
    private final Lookups lookups;
    private final @Nullable String jobKey;
    private final InnerRuns innerRuns;
    private final boolean isInner;
    private Optional<Checkpoint> reached = Optional.empty();
    private List<Path> runs = List.of();

    private ReportRun(Plan plan, RunContext context, @Nullable String jobKey, @Nullable InnerRuns ofOuter) {
        this.innerRuns = ofOuter == null ? new InnerRuns() : ofOuter;
        this.isInner = ofOuter != null;
        this.plan = plan;
        this.context = context;
        this.work = context.resources().work();
        this.lookups = new Lookups(plan.report(), plan.slots(), plan.used(), context);
        this.jobKey = jobKey;
        plan.warnings().forEach(warning -> context.warnings().remark(warning.toString()));
    }

    /** A run that cannot be taken up again, and so changes no data even if its report writes. */
    public static ReportRun foreground(Plan plan, RunContext context) {
        return new ReportRun(plan, context, null, null);
    }

    /** The run of a report that another reads as a file. */
    static ReportRun inner(Plan plan, RunContext context, InnerRuns ofOuter) {
        return new ReportRun(plan, context, null, ofOuter);
    }

    /**
     * An attempt at a job. It goes on after the last pass that an earlier attempt finished, if that pass's work files
     * are whole and the data is unchanged.
     *
     * @param jobKey the attempt's own. Up to its last dot it is the same for all attempts at one job, and for no other job
     */
    public static ReportRun ofJob(Plan plan, RunContext context, String jobKey) throws IOException {
        ReportRun run = new ReportRun(plan, context, jobKey, null);
        if (!Files.isDirectory(run.work)) {
            Files.createDirectories(run.work);
            return run;
        }
        Optional<Checkpoint> left = Checkpoint.read(run.work);
        boolean written = hasChangedData(run.work);
        if (left.isPresent()
                && (written
                        || (left.get().data().stream().allMatch(DataFile::isUnchanged)
                                && left.get().hasWholeFiles(run.work)))) {
            run.resume(left.get());
        } else {
            discard(run.work);
            Files.createDirectories(run.work);
        }
        return run;
    }

    /** Whether an attempt in this work folder has already changed its main file, so that the job must be finished. */
    public static boolean hasChangedData(Path work) throws IOException {
        return Checkpoint.read(work)
                .flatMap(Checkpoint::copy)
                .filter(copy -> !copy.isPending())
                .isPresent();
    }

    /** Removes a work folder, and any changed copy that has not taken its file's place. */
    public static void discard(Path work) throws IOException {
        Optional<Replacement> copy = Checkpoint.read(work).flatMap(Checkpoint::copy);
        // In this order: a checkpoint without its copy would say that the file was replaced.
        Checkpoint.delete(work);
        if (copy.isPresent()) {
            Disk.forceFolderOf(work.resolve(PrintPass.SPOOL));
            Files.deleteIfExists(copy.get().copy());
        }
        Disk.deleteFolder(work);
    }

    private void resume(Checkpoint checkpoint) throws IOException {
        reached = Optional.of(checkpoint);
        runs = checkpoint.runs().stream().map(work::resolve).toList();
        checkpoint.data().forEach(context.dataFiles()::adopt);
        checkpoint.inputs().forEach(context.dataFiles()::record);
        checkpoint.warnings().forEach(context.warnings()::note);
        context.progress().count(checkpoint.read(), checkpoint.selected());
        // A node that was frozen may still have an unfinished file open, so none is written to again.
        deleteFiles(name -> !checkpoint.files().containsKey(name) && !name.equals(Checkpoint.FILE));
    }

    public RunContext context() {
        return context;
    }

    /** The spool file, once the print pass has ended. */
    public Path spoolFile() {
        return context.workFile(PrintPass.SPOOL);
    }

    /** Whether an earlier attempt has finished a pass. */
    public boolean isDone(PassName name) {
        return reached.filter(checkpoint -> checkpoint.pass().compareTo(name) >= 0)
                .isPresent();
    }

    public Pass open(PassName name) throws IOException {
        context.progress().enter(name);
        context.cancellation().check();
        if (name != PassName.SORT) {
            // An attempt that begins with the print pass needs only the files that calculations look things up in.
            Report report = plan.report();
            innerRuns.runFor(
                    name == PassName.READ
                            ? ReportInputs.ownFiles(report)
                            : report.others().values(),
                    report.startData(),
                    context);
        }
        return switch (name) {
            case READ -> new ReadPass(plan, lookups, context);
            case SORT -> new SortWork(runsOfReading(), context.resources().memory() * 3 / 4, context.cancellation());
            case PRINT -> new PrintPass(plan, runs, lookups, context);
        };
    }

    /** The read pass of a checkpoint before version 3 has left one file, and not sorted it. */
    private List<Path> runsOfReading() throws IOException {
        Path selected = context.workFile(ReadPass.SELECTED);
        if (!runs.isEmpty() || !Files.exists(selected)) {
            return runs;
        }
        return plan.sort().isEmpty() ? List.of(selected) : SortWork.runsOf(selected, context);
    }

    /** Takes over from a pass that has ended and is closed. */
    public void finish(PassName name, Pass pass) throws IOException {
        context.dataFiles().requireUnchanged();
        actOnWarnings(name);
        runs = pass instanceof ReadPass read ? read.runs() : pass instanceof SortWork sort ? sort.runs() : runs;
        Optional<Replacement> copy =
                name == PassName.PRINT && !plan.written().isEmpty() ? prepareChanges() : Optional.empty();
        if (jobKey != null && (context.dataFiles().canBeCompared() || copy.isPresent())) {
            checkpoint(name, copy);
        }
        if (pass instanceof SortWork sort) {
            sort.deleteMerged();
        } else if (name == PassName.PRINT && jobKey == null) {
            // The output is still to be written, and can use their room.
            for (Path run : runs) {
                Files.delete(run);
            }
        }
    }

    /** Why the output must wait for an operator, if it must. */
    public Optional<String> reasonToHold() {
        return reasonTo(OnWarning.HOLD)
                .or(() -> InnerRuns.reasonToHold(context.warnings()))
                .map(reason -> "Held, because " + reason);
    }

    /** It runs before a pass is recorded as done, so no later attempt gets past a failure. */
    private void actOnWarnings(PassName ended) {
        Optional<String> reason = reasonTo(OnWarning.FAIL);
        if (reason.isPresent()) {
            throw new RunFailure("there is no output" + (plan.written().isEmpty() ? "" : " and nothing was changed")
                    + ", because " + reason.get());
        }
        if (jobKey == null
                && !isInner
                && ended == PassName.PRINT
                && reasonToHold().isPresent()) {
            context.warnings()
                    .remark("this run has no spool file to hold. In the queue, its output would wait for an operator.");
        }
    }

    private Optional<String> reasonTo(OnWarning action) {
        List<String> warnings =
                plan.report().onWarning() == action ? context.warnings().aboutData() : List.of();
        return warnings.isEmpty()
                ? Optional.empty()
                : Optional.of("the report has on-warning: " + action + ", and its data gave "
                        + Wording.count(warnings.size(), "warning") + ":\n" + String.join("\n", warnings));
    }

    /** Makes a writing report's changes take effect. It does so once, however often it is called. */
    public void changeData() throws IOException {
        Optional<Replacement> copy = reached.flatMap(Checkpoint::copy);
        if (copy.isPresent()) {
            copy.get().carryOut();
        }
    }

    private Optional<Replacement> prepareChanges() throws IOException {
        ChangedCopy changes = new ChangedCopy(plan, context);
        String name = changes.original().name();
        if (jobKey == null) {
            context.warnings()
                    .remark("this was a trial: " + name + " is not changed. Queue the report to change "
                            + Wording.count(changes.write(context.scratchFile()), "record") + ".");
            return Optional.empty();
        }
        Replacement replacement = Replacement.of(changes.original(), jobKey);
        replacement.deleteThoseOfEarlierAttempts();
        try {
            changes.write(replacement.copy());
            Disk.forceFolderOf(replacement.copy());
            Disk.force(spoolFile());
            return Optional.of(replacement);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(replacement.copy());
            throw e;
        }
    }

    private void checkpoint(PassName name, Optional<Replacement> copy) throws IOException {
        List<String> runNames =
                runs.stream().map(run -> run.getFileName().toString()).toList();
        List<String> needed = new ArrayList<>(name == PassName.PRINT ? List.of(PrintPass.SPOOL) : runNames);
        if (name != PassName.PRINT) {
            needed.addAll(
                    plan.written().isEmpty() ? List.of(RunValues.FILE) : List.of(RunValues.FILE, ReadPass.CHANGES));
        }
        Map<String, Long> files = new HashMap<>();
        for (String file : needed) {
            context.cancellation().check();
            Long known = reached.map(earlier -> earlier.files().get(file)).orElse(null);
            files.put(file, known != null ? known : Checkpoint.checksum(work.resolve(file)));
        }
        Progress.Reading progress = context.progress().now();
        Checkpoint checkpoint = new Checkpoint(
                name,
                files,
                runNames,
                context.dataFiles().all(),
                context.dataFiles().inputs(),
                context.warnings().aboutData(),
                progress.read(),
                progress.selected(),
                copy);
        checkpoint.write(work);
        reached = Optional.of(checkpoint);
    }

    private void deleteFiles(Predicate<String> unwanted) throws IOException {
        for (Path file : Disk.list(work)) {
            if (unwanted.test(file.getFileName().toString())) {
                Files.delete(file);
            }
        }
    }
}

package rapgen.engine.environment;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import rapgen.config.home.Settings;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.FileNameRule;
import rapgen.config.unit.UnitFile;
import rapgen.definition.start.StartParameters;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.datafile.DataFiles;
import rapgen.engine.datafile.Sample;
import rapgen.engine.pass.Progress;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.warning.Warnings;

/** One run's surroundings, and what it has to tell. */
public final class RunContext {
    private final ReportSystem system;
    private final StartParameters start;
    private final Settings settings;
    private final Resources resources;
    private final ZonedDateTime now;
    private final Warnings warnings = new Warnings();
    private final Progress progress = new Progress();
    private final Sample sample = new Sample();
    private final Cancellation cancellation;
    private final DataFiles dataFiles;
    private final String filePrefix;
    private final Map<String, Path> spoolFiles = new ConcurrentHashMap<>();
    private final AtomicInteger workFiles = new AtomicInteger();

    /**
     * What a run may use.
     *
     * @param work a folder of its own
     * @param memory bytes for sorting and buffers
     * @param capped whether the memory is the most that this kind of run gets, so that no setting can raise it
     */
    public record Resources(Path work, long memory, int threads, boolean capped) {
        public Resources(Path work, long memory, int threads) {
            this(work, memory, threads, false);
        }

        public Resources cappedAt(long mostMemory) {
            return memory < mostMemory ? this : new Resources(work, mostMemory, threads, true);
        }
    }

    public RunContext(
            ReportSystem system,
            StartParameters start,
            Settings settings,
            Resources resources,
            ZonedDateTime now,
            Cancellation cancellation) {
        this.system = system;
        this.start = start;
        this.settings = settings.seenBy(system.number());
        this.resources = resources;
        this.now = now;
        this.cancellation = cancellation;
        this.dataFiles = new DataFiles();
        this.filePrefix = "";
    }

    private RunContext(RunContext outer, ReportSystem system, StartParameters start) {
        this.system = system;
        this.start = start;
        // What the inner report reads comes out in the outer one, so it must be open to both.
        this.settings = outer.settings.seenBy(system.number());
        this.resources = outer.resources;
        this.now = outer.now;
        this.cancellation = outer.cancellation;
        this.dataFiles = outer.dataFiles;
        this.filePrefix = outer.filePrefix + "inner-" + outer.workFiles.incrementAndGet() + "-";
        sample.limitTo(outer.sample.limit());
    }

    /**
     * For a report that this run reads as a file. It shares the memory, the work folder, the inputs and the flag that
     * stops it. Its warnings and its progress are its own.
     */
    public RunContext inner(ReportSystem itsSystem, StartParameters itsStart) {
        return new RunContext(this, itsSystem, itsStart);
    }

    /** Where the rows of a file of kind report are, once its report has run. */
    public Path spoolFileOf(String shortname) {
        return Objects.requireNonNull(
                spoolFiles.get(shortname), () -> "the report of file " + shortname + " has not run");
    }

    public void noteSpoolFile(String shortname, Path file) {
        spoolFiles.put(shortname, file);
    }

    public ReportSystem system() {
        return system;
    }

    public StartParameters start() {
        return start;
    }

    public Settings settings() {
        return settings;
    }

    public Resources resources() {
        return resources;
    }

    /** When the run started. */
    public ZonedDateTime now() {
        return now;
    }

    public Warnings warnings() {
        return warnings;
    }

    public Progress progress() {
        return progress;
    }

    public Sample sample() {
        return sample;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public DataFiles dataFiles() {
        return dataFiles;
    }

    /** A work file that one pass leaves for the next. */
    public Path workFile(String name) {
        return resources.work().resolve(filePrefix + name);
    }

    /** A new name for a work file that no later pass needs. */
    public Path scratchFile() {
        return workFile("scratch-" + workFiles.incrementAndGet());
    }

    /** The one data file that a name stands for in this run. */
    public DataFile locate(FileNameRule rule) {
        return locate(start.fileName(rule, system));
    }

    public DataFile locate(UnitFile name) {
        return dataFiles.note(name.toString(), settings.units().locate(name));
    }

    /** The data files that a name with a * stands for, which may be none. */
    public List<DataFile> matching(UnitFile pattern) {
        return dataFiles.matching(pattern, settings.units());
    }
}

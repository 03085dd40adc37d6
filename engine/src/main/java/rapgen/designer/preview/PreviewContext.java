package rapgen.designer.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Settings;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.start.StartParameters;
import rapgen.disk.Disk;
import rapgen.engine.environment.RunContext;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;

/** A look at data that is no job, such as a preview or an import. It has a work folder of its own, and limits. */
public final class PreviewContext {
    private static final long MEMORY = 64L << 20;
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private final Limits limits;
    private final RunContext context;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable String passed;

    /**
     * @param records how many of the main file's records are read
     * @param workBytes the most that its work files may hold
     */
    public record Limits(long records, Duration time, long workBytes) {
        public static final Limits PREVIEW = new Limits(5000, Duration.ofSeconds(5), 256L << 20);
        public static final Limits WHOLE_FILE = new Limits(Long.MAX_VALUE, Duration.ofHours(1), Long.MAX_VALUE);
    }

    /** What is done with the data. */
    public interface Work<T> {
        T in(RunContext context) throws IOException;
    }

    /** Whose data it is, and when. */
    public record Setting(ReportSystem system, StartParameters start, Settings settings, Clock clock) {
        /** For a file that is read without a report. */
        public static Setting withoutReport(
                ReportSystem system, SelectorParameters selector, Settings settings, Clock clock) {
            LocalDate today = LocalDate.now(clock);
            return new Setting(
                    system, new StartParameters(0, null, today, today, Map.of(), selector, 1), settings, clock);
        }
    }

    private PreviewContext(Setting setting, Limits limits, Path work) {
        long memory = setting.settings().limits().memoryForOneOf(2);
        this.limits = limits;
        this.context = new RunContext(
                setting.system(),
                setting.start(),
                setting.settings(),
                new RunContext.Resources(work, memory, 1).cappedAt(MEMORY),
                ZonedDateTime.now(setting.clock()),
                new Cancellation());
        context.sample().limitTo(limits.records());
    }

    public static <T> T take(Setting setting, Limits limits, Work<T> work) {
        try {
            Path folder = Files.createTempDirectory("rapgen-");
            try {
                return new PreviewContext(setting, limits, folder).watched(work);
            } finally {
                Disk.deleteFolder(folder);
            }
        } catch (IOException e) {
            throw RunFailure.of("cannot read the data", e);
        }
    }

    private <T> T watched(Work<T> work) throws IOException {
        Thread watcher = new Thread(this::watch, "glance-limits");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return work.in(context);
        } catch (Cancellation.Cancelled e) {
            throw passed == null
                    ? e
                    : new RunFailure(
                            "stopped, because it " + passed + ". A report that is run or queued has no such limit.", e);
        } finally {
            ended.countDown();
        }
    }

    private void watch() {
        long started = System.nanoTime();
        try {
            while (passed == null && !ended.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
                if (System.nanoTime() - started > limits.time().toNanos()) {
                    passed = "took more than " + Wording.count(limits.time().toSeconds(), "second");
                } else if (workBytes() > limits.workBytes()) {
                    passed = "needed more than " + (limits.workBytes() >> 20) + " MB of work files";
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (ended.getCount() > 0) {
            context.cancellation().cancel();
        }
    }

    private long workBytes() {
        java.io.File[] files = context.resources().work().toFile().listFiles();
        return files == null
                ? 0
                : Arrays.stream(files).mapToLong(java.io.File::length).sum();
    }
}

package rapgen.ops.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rapgen.config.home.LiveSettings;
import rapgen.config.printer.Form;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.batch.ForegroundRun;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;

/** The answer S: a report that runs at once, outside the queue, and whose pages are not kept. */
@Component
public final class ScreenRuns {

    public static final int MOST_PAGES = 400;

    private static final Form SCREEN = new Form(0, 131, 25);
    private static final long MEMORY = 16L << 20;
    private static final Duration LONGEST = Duration.ofMinutes(1);

    private final LiveSettings settings;
    private final Clock clock;
    private final Semaphore room;

    /** The positions and lines that a screen has for a page; null where it has room for the usual. */
    public record Size(@Nullable Integer width, @Nullable Integer height) {
        public static final Size ANY = new Size(null, null);

        Form form() {
            return new Form(
                    0,
                    (width == null ? SCREEN.width() : Math.max(40, Math.min(SCREEN.width(), width))) - 1,
                    height == null ? SCREEN.lines() : Math.max(12, Math.min(SCREEN.lines(), height)));
        }
    }

    /** {@code cut} says that there are more pages than these. */
    public record Shown(List<String> pages, boolean cut, List<String> warnings) {}

    /** As many reports are running for screens as may. */
    public static final class Busy extends RunFailure {
        Busy() {
            super("no more reports may run on a screen just now. Try again shortly, or answer Q.");
        }
    }

    ScreenRuns(LiveSettings settings, Clock clock) {
        this.settings = settings;
        this.clock = clock;
        this.room = new Semaphore(settings.now().limits().screenRuns());
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    public Shown run(Report report, StartRequest request, Size size) {
        StartParameters start = CalculatedDefaults.start(report, request, LocalDate.now(clock));
        Form form = size.form();
        Duration limit = Collections.min(
                List.of(LONGEST, Objects.requireNonNullElse(report.defaults().timeout(), LONGEST)));
        if (!room.tryAcquire()) {
            throw new Busy();
        }
        CompletableFuture<Boolean> late =
                new CompletableFuture<Boolean>().completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
        try (ForegroundRun run = new ForegroundRun(report, start, settings.now(), clock, MEMORY)) {
            late.thenRun(run.context().cancellation()::cancel);
            try (SpoolFile file = run.run()) {
                return show(file, form, run.context().warnings().all());
            }
        } catch (Cancellation.Cancelled e) {
            throw new Conflict(
                    "the report needs more than the " + limit.toSeconds() + " s that a screen has. Answer Q.");
        } catch (IOException e) {
            throw RunFailure.of("cannot read the report's work file", e);
        } finally {
            late.complete(false);
            room.release();
        }
    }

    private static Shown show(SpoolFile file, Form form, List<String> warnings) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        OutputFormat.TEXT.write(file, form, PageRange.parse("1-" + (MOST_PAGES + 1)), text);
        List<String> pages =
                text.size() == 0 ? List.of() : List.of(text.toString(UTF_8).split("\f", -1));
        return new Shown(pages.subList(0, Math.min(MOST_PAGES, pages.size())), pages.size() > MOST_PAGES, warnings);
    }
}

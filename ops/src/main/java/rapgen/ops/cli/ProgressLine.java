package rapgen.ops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import rapgen.engine.pass.Progress;

/** Shows a long run's progress on one line, if a person is watching. */
final class ProgressLine {
    private static final long EVERY_MILLIS = 500;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Progress progress;
    private final @Nullable Timer timer;
    private boolean shown;
    private boolean ended;

    @SuppressWarnings("SystemConsoleNull")
    ProgressLine(Progress progress) {
        this.progress = progress;
        this.timer =
                System.console() != null && isTerminal(Path.of("/proc/self/fd/2")) ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            show();
                        }
                    },
                    EVERY_MILLIS,
                    EVERY_MILLIS);
        }
    }

    /** Java knows only about standard input and output. Where the system tells more, standard error is checked too. */
    private static boolean isTerminal(Path link) {
        try {
            return !Files.isSymbolicLink(link)
                    || Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    private synchronized void show() {
        if (!ended) {
            Progress.Reading now = progress.now();
            Terminal.ERR.printf(
                    Locale.ROOT, CLEAR_LINE + "%s: %,d read, %,d selected", now.pass(), now.read(), now.selected());
            shown = true;
        }
    }

    synchronized void end() {
        ended = true;
        if (timer != null) {
            timer.cancel();
        }
        if (shown) {
            shown = false;
            Terminal.ERR.printf(CLEAR_LINE);
        }
    }
}

package rapgen.spool.page;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rapgen.problem.ThreadFailures;
import rapgen.spool.file.SpoolFile;

/**
 * A whole spool file as drawn frames, in order. Once the file proves long, a second thread draws a few frames ahead, and
 * the caller joins in whenever it would have to wait.
 */
final class FramesAhead implements AutoCloseable {
    private static final int FRAMES_ALONE = 4;
    private static final int FRAMES_AHEAD = 8;

    private final SpoolFile file;
    private final SpoolFile.Rows whole;
    private final Supplier<RowPrinter[]> printers;
    private final Deque<DrawnFrame> coming = new ArrayDeque<>();
    private @Nullable DrawnFrame spare;
    private @Nullable ExecutorService helper;
    private long given;
    private boolean ended;

    FramesAhead(SpoolFile file, Supplier<RowPrinter[]> printers) {
        this.file = file;
        this.whole = file.rows();
        this.printers = printers;
    }

    /** The next frame, which lasts until the next call; null at the end. */
    @Nullable
    DrawnFrame next() throws IOException {
        if (given++ == FRAMES_ALONE) {
            String name = Thread.currentThread().getName() + "-ahead";
            helper = Executors.newSingleThreadExecutor(task -> new Thread(task, name));
        }
        while (!ended && coming.size() < (helper == null ? 1 : FRAMES_AHEAD)) {
            readFrame();
        }
        DrawnFrame first = coming.peek();
        if (first == null) {
            return null;
        }
        for (Iterator<DrawnFrame> frames = coming.iterator(); frames.hasNext() && !first.isDrawn(); ) {
            frames.next().draw();
        }
        try {
            first.whenDrawn().join();
        } catch (CompletionException e) {
            ThreadFailures.rethrow(e.getCause());
        }
        spare = coming.remove();
        return first;
    }

    private void readFrame() {
        DrawnFrame frame = spare == null ? new DrawnFrame(file, printers.get()) : spare;
        spare = null;
        ended = !frame.takeNextOf(whole);
        if (!ended) {
            coming.add(frame);
            if (helper != null) {
                helper.execute(frame::draw);
            }
        }
    }

    /** Drawing does not touch the file, so nothing has to be waited for. */
    @Override
    public void close() {
        if (helper != null) {
            helper.shutdown();
        }
    }
}

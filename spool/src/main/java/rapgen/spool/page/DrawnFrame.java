package rapgen.spool.page;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import rapgen.bytes.Bytes;
import rapgen.spool.file.SpoolFile;

/**
 * One frame of a spool file. The rows that are always one line look the same wherever the pages break, so any thread can
 * draw them beforehand. The other rows are only noted.
 */
final class DrawnFrame {
    private final SpoolFile.Rows rows;
    private final RowPrinter[] printers;
    private final Bytes text = new Bytes();
    private final AtomicBoolean unclaimed = new AtomicBoolean();
    private CompletableFuture<Void> drawn = new CompletableFuture<>();
    private int[] starts = new int[64];
    private int lines;

    /** For each other row, the number of lines before it and its position. */
    private long[] others = new long[16];

    private int otherCount;

    /** The printers must be its own. */
    DrawnFrame(SpoolFile file, RowPrinter[] printers) {
        this.rows = file.rows();
        this.printers = printers;
    }

    /** False if the file has no further frame. */
    boolean takeNextOf(SpoolFile.Rows whole) {
        boolean more = rows.takeFrameOf(whole);
        drawn = new CompletableFuture<>();
        unclaimed.set(more);
        return more;
    }

    /** Does nothing if another thread has begun. */
    void draw() {
        if (unclaimed.getAndSet(false)) {
            try {
                drawRows();
                drawn.complete(null);
            } catch (RuntimeException | Error e) {
                drawn.completeExceptionally(e);
            }
        }
    }

    private void drawRows() {
        text.clear().addSpaces(QuickLine.MARGIN);
        starts[0] = text.size();
        lines = 0;
        otherCount = 0;
        while (rows.next()) {
            RowPrinter printer = printers[rows.shape()];
            if (printer.isLine() && printer.alwaysOneLine()) {
                printer.oneLine(rows.values(), text);
            }
            if (text.size() > starts[lines]) {
                endLine();
            } else {
                noteOther();
            }
        }
    }

    private void endLine() {
        text.add('\n');
        if (++lines == starts.length) {
            starts = Arrays.copyOf(starts, 2 * lines);
        }
        starts[lines] = text.size();
    }

    private void noteOther() {
        if (2 * otherCount == others.length) {
            others = Arrays.copyOf(others, 2 * others.length);
        }
        others[2 * otherCount] = lines;
        others[2 * otherCount++ + 1] = rows.position();
    }

    boolean isDrawn() {
        return drawn.isDone();
    }

    CompletableFuture<Void> whenDrawn() {
        return drawn;
    }

    int otherRows() {
        return otherCount;
    }

    /** The lines between the nth other row and the one before. After the last other row come all that are left. */
    LineRun linesBefore(int other) {
        return new LineRun(
                text.array(),
                starts,
                other == 0 ? 0 : (int) others[2 * other - 2],
                other == otherCount ? lines : (int) others[2 * other]);
    }

    /** A cursor that stands at the nth other row. */
    SpoolFile.Rows otherRow(int other) {
        rows.returnTo(others[2 * other + 1]);
        return rows;
    }
}

package rapgen.bytes;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import rapgen.problem.ThreadFailures;

/**
 * Pieces of bytes, in the order in which a source makes them. The first few blocks are made when they are asked for.
 * If there are more, a second thread makes them meanwhile, and stays at most a few blocks ahead.
 */
public final class ReadAhead implements AutoCloseable {
    private static final int BLOCK = 64 << 10;
    private static final int BLOCKS_ALONE = 4;
    private static final int BLOCKS = 10;

    private final Source source;
    private final boolean mayUseThread;
    private final Block[] ring = new Block[BLOCKS];
    private final Semaphore made = new Semaphore(0);

    /** The reader keeps two blocks: its own, and the one before. */
    private final Semaphore free = new Semaphore(BLOCKS - 2);

    private @Nullable CompletableFuture<Void> helper;
    private volatile boolean closed;
    private long taken;
    private Block block = new Block();
    private byte[] bytes = block.pieces.array();
    private int size;
    private int from;
    private int to;

    /** Makes pieces. It is used by one thread at a time. */
    public interface Source {
        /** Adds the next piece, or gives false if there is none. */
        boolean addNext(Bytes out) throws IOException;
    }

    /** Pieces, each after its length. A failure comes after the pieces that were made before it. */
    private static final class Block {
        final Bytes pieces = new Bytes();
        boolean last;

        @Nullable
        Throwable failure;
    }

    public ReadAhead(Source source, boolean mayUseThread) {
        this.source = source;
        this.mayUseThread = mayUseThread;
        Arrays.setAll(ring, unused -> new Block());
    }

    /** Moves to the next piece. The piece before stays readable until the call after this. */
    public boolean next() throws IOException {
        if (to == size && !nextBlock()) {
            return false;
        }
        from = to + Integer.BYTES;
        to = from + Bytes.intAt(bytes, to);
        return true;
    }

    /** The array that holds the piece, with {@link Bytes#SLACK} after it. */
    public byte[] bytes() {
        return bytes;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    private boolean nextBlock() throws IOException {
        if (!block.last) {
            block = take();
            bytes = block.pieces.array();
            size = block.pieces.size();
            to = 0;
        }
        if (to == size) {
            ThreadFailures.rethrow(block.failure);
        }
        return to < size;
    }

    private Block take() {
        long number = taken++;
        if (number < BLOCKS_ALONE || !mayUseThread) {
            return fill(number);
        }
        if (helper == null) {
            String name = Thread.currentThread().getName() + "-ahead";
            helper = CompletableFuture.runAsync(() -> fillFrom(number), task -> new Thread(task, name).start());
        }
        free.release();
        made.acquireUninterruptibly();
        return ring[(int) (number % BLOCKS)];
    }

    private void fillFrom(long first) {
        boolean more = true;
        for (long number = first; more; number++) {
            free.acquireUninterruptibly();
            more = !closed && !fill(number).last;
            made.release();
        }
    }

    private Block fill(long number) {
        Block filled = ring[(int) (number % BLOCKS)];
        Bytes out = filled.pieces.clear();
        int whole = 0;
        try {
            for (; whole < BLOCK; whole = out.size()) {
                out.addInt(0);
                if (!source.addNext(out)) {
                    break;
                }
                out.setInt(whole, out.size() - whole - Integer.BYTES);
            }
        } catch (IOException | RuntimeException | Error e) {
            filled.failure = e;
        }
        out.resize(whole);
        filled.last = whole < BLOCK;
        return filled;
    }

    /** Once it returns, the source is no longer used. */
    @Override
    public void close() {
        closed = true;
        if (helper != null) {
            free.release();
            helper.join();
        }
    }
}

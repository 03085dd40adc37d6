package rapgen.spool.sender;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Route;
import rapgen.problem.RunFailure;

/**
 * A TCP connection that cannot hang unseen. Java has no time-out for writing, so a watcher closes a connection that
 * stands still, or shows its printer as at fault.
 */
final class WatchedSocket {
    /** How long to listen to a peer that has refused something, or has hung up. */
    static final Duration LAST_WORDS = Duration.ofMillis(200);

    /** A slow printer takes its data in gulps, so a shorter standstill means nothing. */
    private static final Duration BEFORE_AT_FAULT = Duration.ofSeconds(30);

    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final int BETWEEN_LOOKS_MILLIS = 400;
    private static final int CHUNK = 8 << 10;

    /** Small, so that what has been sent is close to what the printer has. */
    private static final int SEND_BUFFER = 64 << 10;

    private final SocketChannel channel;
    private final Socket socket;
    private final String address;
    private final Duration timeout;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile long lastProgress = System.nanoTime();
    private boolean connected;
    private volatile boolean silent;
    private volatile boolean stopped;
    private volatile @Nullable Printing printing;

    /** A printer that is taking a file, and how long it may stand still before it is at fault, and is cut off. */
    private record Printing(DeliveryRecord.Condition printer, Duration beforeAtFault, boolean mayBeCut) {}

    interface Talk<T> {
        T over(WatchedSocket wire) throws IOException;
    }

    private WatchedSocket(String address, Duration timeout) throws IOException {
        this.channel = SocketChannel.open();
        this.socket = channel.socket();
        this.address = address;
        this.timeout = timeout;
    }

    /** {@code goOn} is asked a few times a second, on another thread. */
    static <T> T use(String host, int port, Duration timeout, BooleanSupplier goOn, Talk<T> talk) throws IOException {
        WatchedSocket wire = new WatchedSocket(host + ":" + port, timeout);
        try (Socket socket = wire.socket) {
            int toConnect = (int) Math.min(timeout.toMillis(), TO_CONNECT.toMillis());
            socket.setSendBufferSize(SEND_BUFFER);
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            socket.connect(new InetSocketAddress(lookUp(host, toConnect), port), toConnect);
            wire.connected = true;
            socket.setSoTimeout((int) timeout.toMillis());
            wire.progress();
            daemon(() -> wire.watch(goOn));
            return talk.over(wire);
        } catch (Declined e) {
            throw e;
        } catch (IOException e) {
            throw wire.explained(e);
        } finally {
            wire.end();
        }
    }

    /** From here on the printer is waited for, as when it is out of paper, unless its route has a time-out of its own. */
    void bearWith(DeliveryRecord.Condition printer, Route route) throws IOException {
        boolean mayBeCut = route.patience().timeout() != null;
        if (!mayBeCut) {
            socket.setSoTimeout(0);
        }
        progress();
        printing = new Printing(
                printer,
                Collections.min(List.of(BEFORE_AT_FAULT, route.patience().alertAfter())),
                mayBeCut);
    }

    Socket socket() {
        return socket;
    }

    /** Starts the time-out anew. */
    void progress() {
        lastProgress = System.nanoTime();
    }

    /** Sends a file over a stream that ends in this connection. */
    void copy(Path file, OutputStream out, LongConsumer sent) throws IOException {
        byte[] chunk = new byte[CHUNK];
        long total = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                out.write(chunk, 0, length);
                out.flush();
                total += length;
                sent.accept(total);
                progress();
            }
        }
    }

    /**
     * Waits until next to nothing is left in the system's buffer, which can hide a short file from a printer that has
     * stalled. Java cannot ask for that, but a connection with the least of buffers is ready for more only then.
     * After it, silence is no longer the printer's fault.
     */
    void drain() throws IOException {
        socket.setSendBufferSize(1);
        channel.configureBlocking(false);
        try (Selector selector = Selector.open()) {
            channel.register(selector, SelectionKey.OP_WRITE);
            boolean drained = false;
            while (!drained && channel.isOpen()) {
                drained = selector.select(BETWEEN_LOOKS_MILLIS) > 0;
            }
        }
        channel.configureBlocking(true);
        progress();
        printing = null;
    }

    /** What the other end says within a moment, as ASCII. */
    String lastWords() {
        byte[] words = new byte[CHUNK];
        try {
            socket.setSoTimeout((int) LAST_WORDS.toMillis());
            return new String(words, 0, Math.max(0, socket.getInputStream().read(words)), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            return "";
        }
    }

    /** Drops what the other end says, and tells whether it closes the connection within a time. */
    boolean closesWithin(Duration time) throws IOException {
        long end = System.nanoTime() + time.toNanos();
        byte[] ignored = new byte[CHUNK];
        try {
            for (long left = time.toMillis(); left > 0; left = TimeUnit.NANOSECONDS.toMillis(end - System.nanoTime())) {
                progress();
                socket.setSoTimeout((int) left);
                if (socket.getInputStream().read(ignored) < 0) {
                    return true;
                }
            }
            return false;
        } catch (SocketTimeoutException e) {
            return false;
        }
    }

    private void watch(BooleanSupplier goOn) {
        try {
            long seen = lastProgress;
            for (boolean first = true; !ended.await(BETWEEN_LOOKS_MILLIS, TimeUnit.MILLISECONDS); first = false) {
                long latest = lastProgress;
                Duration still = Duration.ofNanos(System.nanoTime() - latest);
                Printing now = printing;
                // The extra second lets a read end by its own time-out.
                silent = (now == null || now.mayBeCut()) && still.compareTo(timeout.plusSeconds(1)) > 0;
                stopped = !silent && !goOn.getAsBoolean();
                if (silent || stopped) {
                    // A reset, so that the printer cannot take half a document for a whole one.
                    socket.setSoLinger(true, 0);
                    socket.close();
                    return;
                }
                // What goes out at first only fills the buffers.
                show(now, still, !first && latest != seen);
                seen = latest;
            }
        } catch (IOException | InterruptedException e) {
            // The connection is closed already.
        }
    }

    private synchronized void show(@Nullable Printing now, Duration still, boolean moving) {
        if (now == null || ended.getCount() == 0) {
            return;
        }
        if (still.compareTo(now.beforeAtFault()) > 0) {
            now.printer().atFault(address + ": the printer takes no more data. It may be out of paper");
        } else if (moving) {
            now.printer().working();
        }
    }

    /** The watcher says nothing of the printer after this. */
    private synchronized void end() {
        ended.countDown();
    }

    private IOException explained(IOException failure) {
        if (silent || (failure instanceof SocketTimeoutException && connected)) {
            String reason = address + ": no answer for " + timeout.toSeconds() + " s";
            return printing == null ? new IOException(reason, failure) : new PrinterStalled(reason, failure);
        }
        return new IOException(
                address + ": " + (stopped ? "sending was stopped" : RunFailure.reason(failure)), failure);
    }

    /** The system's resolver takes no time-out, so it is waited for. */
    private static InetAddress lookUp(String host, int millis) throws IOException {
        FutureTask<InetAddress> lookUp = new FutureTask<>(() -> InetAddress.getByName(host));
        daemon(lookUp);
        try {
            return lookUp.get(millis, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            throw new UnknownHostException("the host's name cannot be looked up");
        }
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "printer-wire");
        thread.setDaemon(true);
        thread.start();
    }
}

package rapgen.spool.courier;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rapgen.config.problem.RunFailure;

/** A TCP connection that cannot hang. Java has no time-out for writing, so a watcher closes a connection that stands still. */
final class Wire {
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final int BETWEEN_LOOKS_MILLIS = 400;
    private static final int CHUNK = 8 << 10;

    /** Small, so that what has been sent is close to what the printer has. */
    private static final int SEND_BUFFER = 64 << 10;

    private final Socket socket = new Socket();
    private final Duration timeout;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile long lastProgress = System.nanoTime();
    private volatile @Nullable String cutFor;

    interface Talk<T> {
        T over(Wire wire) throws IOException;
    }

    private Wire(Duration timeout) {
        this.timeout = timeout;
    }

    /** {@code goOn} is asked a few times a second, on another thread. */
    static <T> T use(String host, int port, Duration timeout, BooleanSupplier goOn, Talk<T> talk) throws IOException {
        Wire wire = new Wire(timeout);
        try (Socket socket = wire.socket) {
            int toConnect = (int) Math.min(timeout.toMillis(), TO_CONNECT.toMillis());
            socket.setSendBufferSize(SEND_BUFFER);
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(lookUp(host, toConnect), port), toConnect);
            socket.setSoTimeout((int) timeout.toMillis());
            wire.progress();
            daemon(() -> wire.watch(goOn));
            return talk.over(wire);
        } catch (Declined e) {
            throw e;
        } catch (IOException e) {
            String reason = wire.cutFor != null
                    ? wire.cutFor
                    : e instanceof SocketTimeoutException && wire.socket.isConnected()
                            ? wire.silence()
                            : RunFailure.reason(e);
            throw new IOException(host + ":" + port + ": " + reason, e);
        } finally {
            wire.ended.countDown();
        }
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
            while (!ended.await(BETWEEN_LOOKS_MILLIS, TimeUnit.MILLISECONDS)) {
                // The extra second lets a read end by its own time-out.
                boolean silent = System.nanoTime() - lastProgress
                        > timeout.plusSeconds(1).toNanos();
                if (silent || !goOn.getAsBoolean()) {
                    cutFor = silent ? silence() : "sending was stopped";
                    // A reset, so that the printer cannot take half a document for a whole one.
                    socket.setSoLinger(true, 0);
                    socket.close();
                    return;
                }
            }
        } catch (IOException | InterruptedException e) {
            // The connection is closed already.
        }
    }

    private String silence() {
        return "no answer for " + timeout.toSeconds() + " s";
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

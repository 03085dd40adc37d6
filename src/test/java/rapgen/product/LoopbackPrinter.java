package rapgen.product;

import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** A TCP peer on loopback. Until it is switched on, its port is reserved and refuses connections. */
final class LoopbackPrinter implements AutoCloseable {
    private final Socket reservation = new Socket();
    private final ServerSocket listener = new ServerSocket();
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final List<byte[]> jobs = new CopyOnWriteArrayList<>();
    private final int port;
    private volatile Behaviour behaviour = Behaviour.READS_ALL;

    /** What it does with a connection. It gives what it has received. */
    interface Behaviour {
        Behaviour READS_ALL = socket -> socket.getInputStream().readAllBytes();

        byte[] serve(Socket socket) throws IOException;

        static Behaviour hangsUpAfter(int bytes) {
            return socket -> socket.getInputStream().readNBytes(bytes);
        }

        /** Passes all on to another port of the same test, and changes what comes back, as ISO 8859-1. */
        static Behaviour relayTo(int port, UnaryOperator<String> change) {
            return client -> {
                try (Socket upstream = new Socket(InetAddress.getLoopbackAddress(), port)) {
                    inBackground(() -> {
                        InputStream answers = upstream.getInputStream();
                        byte[] chunk = new byte[64 << 10];
                        for (int length = answers.read(chunk); length > 0; length = answers.read(chunk)) {
                            client.getOutputStream()
                                    .write(change.apply(new String(chunk, 0, length, StandardCharsets.ISO_8859_1))
                                            .getBytes(StandardCharsets.ISO_8859_1));
                        }
                        return 0;
                    });
                    ByteArrayOutputStream asked = new ByteArrayOutputStream();
                    byte[] chunk = new byte[64 << 10];
                    for (int length; (length = client.getInputStream().read(chunk)) > 0; ) {
                        asked.write(chunk, 0, length);
                        upstream.getOutputStream().write(chunk, 0, length);
                    }
                    return asked.toByteArray();
                }
            };
        }

        /** Out of paper until it is refilled; then it reads all. */
        static Behaviour stallsUntil(AtomicBoolean refilled) {
            return socket -> {
                await().atMost(Duration.ofMinutes(5)).until(() -> refilled.get() || socket.isClosed());
                return socket.getInputStream().readAllBytes();
            };
        }

        /** Out of paper: it keeps the connection, and reads no further than so many bytes. */
        static Behaviour stallsAfter(int bytes) {
            return socket -> {
                socket.getInputStream().readNBytes(bytes);
                await().atMost(Duration.ofMinutes(5)).until(socket::isClosed);
                return new byte[0];
            };
        }
    }

    LoopbackPrinter() throws IOException {
        reservation.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        port = reservation.getLocalPort();
    }

    LoopbackPrinter on(Behaviour next) throws IOException {
        behaviour = next;
        if (!listener.isBound()) {
            reservation.close();
            listener.setReceiveBufferSize(8 << 10);
            listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            inBackground(() -> {
                while (true) {
                    serve(listener.accept());
                }
            });
        }
        return this;
    }

    int port() {
        return port;
    }

    String address() {
        return "127.0.0.1:" + port;
    }

    int connections() {
        return connections.size();
    }

    /** What it has received, once that is so many jobs. */
    List<String> jobs(int count, Charset encoding) {
        RunningServer.soon().until(() -> jobs.size() >= count);
        return jobs.stream().map(job -> new String(job, encoding)).toList();
    }

    /** The work ends when its socket is closed. */
    static void inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Socket socket) {
        Behaviour now = behaviour;
        connections.add(socket);
        inBackground(() -> {
            try (socket) {
                byte[] job = now.serve(socket);
                return job.length > 0 && jobs.add(job);
            }
        });
    }

    @Override
    public void close() throws IOException {
        reservation.close();
        listener.close();
        for (Socket socket : connections) {
            socket.close();
        }
    }
}

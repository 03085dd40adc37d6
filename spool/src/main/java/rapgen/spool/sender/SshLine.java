package rapgen.spool.sender;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.AttributeRepository;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.future.CancelOption;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.apache.sshd.sftp.client.impl.AbstractSftpClient;
import org.apache.sshd.sftp.common.SftpConstants;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;

/** A connection to an SFTP server that cannot hang: a watcher closes one that stands still. */
final class SshLine {
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final int BETWEEN_LOOKS_MILLIS = 400;

    private final SshClient client = SshLibrary.CLIENT;
    private final Destination.Sftp to;
    private final Duration timeout;
    /** For the library's own time-outs, which come after the watcher's. */
    private final Duration backstop;

    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile long lastProgress;
    private volatile @Nullable ClientSession current;
    private volatile @Nullable String cutFor;

    interface Talk<T> {
        T in(SftpFolder folder) throws IOException;
    }

    private SshLine(Destination.Sftp to, Duration timeout) {
        this.to = to;
        this.timeout = timeout;
        this.backstop = timeout.plusSeconds(5);
    }

    /** {@code goOn} is asked a few times a second, on another thread. Any failure before the talk is the printer's. */
    static <T> T use(Destination.Sftp to, Route route, Path home, BooleanSupplier goOn, Talk<T> talk)
            throws IOException {
        SshLine line = new SshLine(to, route.timeout());
        try {
            return line.talk(line.open(route, home, goOn), talk);
        } finally {
            line.ended.countDown();
            line.close(true);
        }
    }

    private SftpFolder open(Route route, Path home, BooleanSupplier goOn) throws Declined {
        try {
            SshIdentity identity = SshIdentity.of(route.signIn(), home);
            String address = lookUp();
            daemon(() -> watch(goOn));
            return new SftpFolder(
                    startSftp(signIn(
                            address, identity, new HostKeySearch(route.signIn().hostKeys()))),
                    to.folder(),
                    this::progress);
        } catch (IOException | RuntimeException e) {
            throw new Declined(Declined.Kind.NOT_NOW, described(e));
        }
    }

    private <T> T talk(SftpFolder folder, Talk<T> talk) throws IOException {
        try {
            return talk.in(folder);
        } catch (Declined e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(described(e), e);
        }
    }

    private ClientSession signIn(String address, SshIdentity identity, HostKeySearch search) throws IOException {
        while (true) {
            try {
                ClientSession session = connect(address, search);
                identity.offerIn(session);
                session.auth().verify(backstop);
                progress();
                return session;
            } catch (IOException | IllegalStateException e) {
                close(false);
                if (!search.hasRejected()) {
                    throw new IOException(
                            isRefusal(e) ? "the server refuses " + to.user() + " with " + identity : reason(e));
                }
                if (!search.mayStillFind()) {
                    throw new IOException(search.fault());
                }
            }
        }
    }

    private static boolean isRefusal(Exception e) {
        return (e instanceof SshException ssh
                        && ssh.getDisconnectCode() == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE)
                || (e.getCause() instanceof Exception cause && isRefusal(cause));
    }

    private ClientSession connect(String address, HostKeySearch search) throws IOException {
        AttributeRepository context = AttributeRepository.ofKeyValuePair(SshLibrary.PREPARATION, session -> {
            search.prepare(session);
            List.of(
                            CoreModuleProperties.AUTH_TIMEOUT,
                            CoreModuleProperties.IDLE_TIMEOUT,
                            SftpModuleProperties.SFTP_CHANNEL_OPEN_TIMEOUT,
                            AbstractSftpClient.SFTP_CLIENT_CMD_TIMEOUT)
                    .forEach(limit -> limit.set(session, backstop));
        });
        ClientSession session = client.connect(to.user(), address, to.port(), context, null)
                .verify(toConnect(), CancelOption.CANCEL_ON_TIMEOUT)
                .getSession();
        progress();
        current = session;
        return session;
    }

    /** Version 3 is the one that every server speaks. */
    private SftpClient startSftp(ClientSession session) throws IOException {
        try {
            return SftpClientFactory.instance().createSftpClient(session, SftpConstants.SFTP_V3);
        } catch (IOException e) {
            throw new IOException("the server lets " + to.user() + " sign in, but starts no SFTP");
        }
    }

    private Duration toConnect() {
        return timeout.compareTo(TO_CONNECT) < 0 ? timeout : TO_CONNECT;
    }

    /** The system's resolver takes no time-out, so it is waited for. */
    private String lookUp() throws IOException {
        FutureTask<InetAddress> lookUp = new FutureTask<>(() -> InetAddress.getByName(to.host()));
        daemon(lookUp);
        try {
            return lookUp.get(toConnect().toMillis(), TimeUnit.MILLISECONDS).getHostAddress();
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            throw new UnknownHostException("the host's name cannot be looked up");
        }
    }

    private void progress() {
        lastProgress = System.nanoTime();
    }

    private void watch(BooleanSupplier goOn) {
        try {
            while (!ended.await(BETWEEN_LOOKS_MILLIS, TimeUnit.MILLISECONDS)) {
                boolean silent = current != null && System.nanoTime() - lastProgress > timeout.toNanos();
                if (silent || !goOn.getAsBoolean()) {
                    cutFor = silent ? "no answer for " + timeout.toSeconds() + " s" : "sending was stopped";
                    close(false);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A goodbye keeps an error out of the server's log. It is not waited for. */
    private void close(boolean withGoodbye) {
        ClientSession session = current;
        current = null;
        if (session == null) {
            return;
        }
        try {
            if (withGoodbye && session.isOpen()) {
                session.disconnect(SshConstants.SSH2_DISCONNECT_BY_APPLICATION, "done");
                return;
            }
        } catch (IOException | RuntimeException e) {
            // It is closed without one.
        }
        session.close(true);
    }

    private String described(Exception failure) {
        return to.host() + ":" + to.port() + ": " + (cutFor == null ? reason(failure) : cutFor);
    }

    /** The library wraps a cause in words about its own futures. */
    private static String reason(Throwable failure) {
        if (failure instanceof TimeoutException) {
            return "no answer in time";
        }
        if (failure instanceof SshException && failure.getCause() != null) {
            return reason(failure.getCause());
        }
        String words = failure.getMessage();
        return words == null || words.matches("(?is).*(being closed|closing|is closed).*")
                ? "the server closed the connection"
                : words;
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "printer-ssh");
        thread.setDaemon(true);
        thread.start();
    }
}

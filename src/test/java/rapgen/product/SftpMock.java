package rapgen.product;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.server.SftpSubsystem;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.slf4j.LoggerFactory;

/** MINA's SFTP server on loopback, for the user ann with the password sesame. A test can step in at any request. */
final class SftpMock implements AutoCloseable {
    final SshServer server = SshServer.setUpDefaultServer();
    final AtomicInteger looks = new AtomicInteger();

    private volatile int requestType;
    private volatile AtomicInteger times = new AtomicInteger();
    private volatile Fault fault = Request::carryOut;

    interface Fault {
        void meet(Request request) throws IOException;
    }

    interface Request {
        void carryOut() throws IOException;

        void refuse(int status) throws IOException;

        /** No later answer is heard. */
        void hangUp();
    }

    SftpMock(Path root) throws IOException {
        ((Logger) LoggerFactory.getLogger("org.apache.sshd")).setLevel(Level.OFF);
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
        server.setPasswordAuthenticator((user, password, session) -> user.equals("ann") && password.equals("sesame"));
        server.setPublickeyAuthenticator((user, key, session) -> false);
        server.setFileSystemFactory(new VirtualFileSystemFactory(root));
        server.setSubsystemFactories(List.of(new SftpSubsystemFactory() {
            @Override
            public Command createSubsystem(ChannelSession channel) {
                return new Faulty(channel, this);
            }
        }));
        server.start();
    }

    /** The next so many requests of a type meet the fault. */
    void at(int type, int count, Fault next) {
        requestType = type;
        fault = next;
        times = new AtomicInteger(count);
    }

    String fingerprint() throws Exception {
        return KeyUtils.getFingerPrint(
                server.getKeyPairProvider().loadKeys(null).iterator().next().getPublic());
    }

    private final class Faulty extends SftpSubsystem {
        private volatile boolean mute;

        Faulty(ChannelSession channel, SftpSubsystemFactory factory) {
            super(channel, factory);
        }

        @Override
        protected void send(Buffer buffer) throws IOException {
            if (!mute) {
                super.send(buffer);
            }
        }

        @Override
        protected void doProcess(Buffer buffer, int length, int type, int id) throws IOException {
            looks.addAndGet(type == SftpConstants.SSH_FXP_LSTAT ? 1 : 0);
            if (type != requestType || times.getAndDecrement() <= 0) {
                super.doProcess(buffer, length, type, id);
                return;
            }
            fault.meet(new Request() {
                @Override
                public void carryOut() throws IOException {
                    Faulty.super.doProcess(buffer, length, type, id);
                }

                @Override
                public void refuse(int status) throws IOException {
                    sendStatus(prepareReply(buffer), id, status, "so says the mock");
                }

                @Override
                public void hangUp() {
                    mute = true;
                }
            });
            if (mute) {
                getServerSession().close(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.stop(true);
    }
}

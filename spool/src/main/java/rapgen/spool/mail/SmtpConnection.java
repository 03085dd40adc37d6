package rapgen.spool.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javax.net.SocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.MailServer;

/**
 * One mail's connection. The library signs in and speaks the protocol; the steps are taken one by one here, because its
 * own sending neither gives each recipient's reply nor tells how far it came.
 */
final class SmtpConnection extends SMTPTransport {
    private final MailServer server;
    private final Socket socket;
    private @Nullable Reply firstReply;

    private SmtpConnection(MailServer server, Properties settings, Socket socket) {
        super(Session.getInstance(settings), new URLName("smtp", null, -1, null, null, null));
        this.server = server;
        this.socket = socket;
    }

    /** It is not yet connected. Every step has a time-out. */
    static SmtpConnection to(MailServer server, Duration toConnect, Duration timeout) {
        Socket socket = new Socket();
        Properties settings = new Properties();
        boolean startsTls = server.security() == MailServer.Security.STARTTLS;
        Map.of(
                        "connectiontimeout",
                        toConnect.toMillis(),
                        "timeout",
                        timeout.toMillis(),
                        "writetimeout",
                        timeout.toMillis(),
                        "ssl.enable",
                        server.security() == MailServer.Security.TLS,
                        "starttls.enable",
                        startsTls,
                        "starttls.required",
                        startsTls,
                        "quitwait",
                        false,
                        "socketFactory.fallback",
                        false)
                .forEach((key, value) -> settings.setProperty("mail.smtp." + key, value.toString()));
        settings.put("mail.smtp.socketFactory", new OneSocket(socket));
        return new SmtpConnection(server, settings, socket);
    }

    void signIn() throws MessagingException, IOException {
        socket.setTcpNoDelay(true);
        boolean signsIn = !server.user().isEmpty();
        connect(server.host(), server.port(), signsIn ? server.user() : null, signsIn ? server.password() : null);
    }

    synchronized Reply ask(String command) throws MessagingException {
        firstReply = null;
        simpleCommand(command);
        return reply();
    }

    /** Sends a message, all but its final dot. Gives the reply to DATA if that is a refusal. */
    synchronized Optional<Reply> write(MimeMessage message) throws MessagingException, IOException {
        firstReply = null;
        OutputStream out;
        try {
            out = data();
        } catch (MessagingException refused) {
            return Optional.of(reply());
        }
        message.writeTo(out);
        out.flush();
        return Optional.empty();
    }

    /** Sends the final dot. */
    synchronized Reply finish(Duration timeout) throws MessagingException, IOException {
        firstReply = null;
        socket.setSoTimeout((int) timeout.toMillis());
        try {
            finishData();
        } catch (MessagingException e) {
            if (firstReply == null) {
                throw e;
            }
        }
        return reply();
    }

    /** After a refusal the library sends RSET, whose fate must not hide the refusal. */
    @Override
    protected int readServerResponse() throws MessagingException {
        int code = super.readServerResponse();
        if (firstReply == null) {
            firstReply = new Reply(code, getLastServerResponse());
        }
        return code;
    }

    private Reply reply() throws MessagingException {
        if (firstReply == null || firstReply.code() < 200 || firstReply.code() > 599) {
            throw new MessagingException("the connection broke");
        }
        return firstReply;
    }

    /** Within a message, QUIT would be one more line of it. A connection that just ends makes the server drop it. */
    void leave(boolean politely) {
        try {
            if (!politely) {
                socket.close();
            }
            close();
        } catch (MessagingException | IOException e) {
            // The message's fate is known by now, and a lost goodbye does not change it.
        }
    }

    /** Lets the library connect a socket whose time-out can be changed later. */
    private static final class OneSocket extends SocketFactory {
        private final Socket socket;

        OneSocket(Socket socket) {
            this.socket = socket;
        }

        @Override
        public Socket createSocket() {
            return socket;
        }

        @Override
        public Socket createSocket(String host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
            throw new UnsupportedOperationException();
        }
    }
}

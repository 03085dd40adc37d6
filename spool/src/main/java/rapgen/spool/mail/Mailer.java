package rapgen.spool.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import rapgen.config.home.MailServer;
import rapgen.config.printer.MailAddress;
import rapgen.text.Glyphs;

/** Makes and sends messages. All addresses must be ones that {@link MailAddress} takes. */
public final class Mailer {
    /** How long a server may think about a message after its final dot (RFC 5321, 4.5.3.2.6). */
    public static final Duration FOR_LAST_REPLY = Duration.ofMinutes(10);

    private static final Duration TO_CONNECT = Duration.ofSeconds(10);

    private final MailServer server;
    private final Duration timeout;
    private final Duration forLastReply;

    /** The server has said that it takes no mail just now, so it is certain that this one has not gone. */
    public static final class Unavailable extends IOException {
        Unavailable(String reason) {
            super(reason);
        }
    }

    /** Runs just before the final dot. Until then nothing can have arrived, and if it throws nothing will. */
    public interface LastStep {
        void run() throws IOException;
    }

    public Mailer(MailServer server, Duration timeout, Duration forLastReply) {
        this.server = server;
        this.timeout = timeout;
        this.forLastReply = forLastReply;
    }

    /** A message that has no content yet. The subject loses its control characters, so it stays one header. */
    public MimeMessage message(List<String> to, List<String> cc, List<String> replyTo, String subject)
            throws MessagingException {
        String from = ascii(server.from());
        MimeMessage message = new MimeMessage((Session) null) {
            /** The library's own id would name this machine and its user. */
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + UUID.randomUUID() + from.substring(from.indexOf('@')) + ">");
            }
        };
        message.setFrom(addresses(List.of(server.from()))[0]);
        message.setRecipients(Message.RecipientType.TO, addresses(to));
        message.setRecipients(Message.RecipientType.CC, addresses(cc));
        message.setReplyTo(addresses(replyTo));
        message.setSubject(Glyphs.printable(subject), UTF_8.name());
        // Asks for no out-of-office replies (RFC 3834).
        message.setHeader("Auto-Submitted", "auto-generated");
        return message;
    }

    /** Sends a message to those recipients that the server takes, and gives its last word on each. */
    public Map<String, Reply> send(MimeMessage message, List<String> recipients, LastStep lastStep) throws IOException {
        SmtpConnection connection = SmtpConnection.to(server, Collections.min(List.of(timeout, TO_CONNECT)), timeout);
        boolean withinMessage = false;
        try {
            connection.signIn();
            Reply toSender = connection.ask("MAIL FROM:<" + ascii(server.from()) + ">");
            if (!toSender.isYes()) {
                throw unavailable(toSender);
            }
            Map<String, Reply> replies = new LinkedHashMap<>();
            for (String address : recipients) {
                replies.put(address, ofOneMail(connection.ask("RCPT TO:<" + ascii(address) + ">")));
            }
            if (replies.values().stream().anyMatch(Reply::isYes)) {
                withinMessage = true;
                Optional<Reply> refusal = connection.write(message);
                if (refusal.isEmpty()) {
                    lastStep.run();
                } else if (refusal.get().code() < 400) {
                    throw unavailable(refusal.get());
                }
                Reply last = ofOneMail(refusal.isPresent() ? refusal.get() : connection.finish(forLastReply));
                withinMessage = false;
                replies.replaceAll((address, reply) -> reply.isYes() ? last : reply);
            }
            return replies;
        } catch (MessagingException | SocketException e) {
            Throwable cause = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .limit(10)
                    .reduce(e, (outer, inner) -> inner);
            throw new IOException(
                    "mail server " + server + ": "
                            + String.valueOf(cause.getMessage()).strip(),
                    e);
        } finally {
            connection.leave(!withinMessage);
        }
    }

    private Reply ofOneMail(Reply reply) throws Unavailable {
        if (reply.concernsAllMail()) {
            throw unavailable(reply);
        }
        return reply;
    }

    private Unavailable unavailable(Reply reply) {
        return new Unavailable("mail server " + server + ": " + reply.text());
    }

    private static InternetAddress[] addresses(List<String> addresses) throws AddressException {
        InternetAddress[] parsed = new InternetAddress[addresses.size()];
        for (int i = 0; i < parsed.length; i++) {
            parsed[i] = new InternetAddress(ascii(addresses.get(i)), true);
        }
        return parsed;
    }

    private static String ascii(String address) {
        return MailAddress.inAscii(address).orElseThrow();
    }
}

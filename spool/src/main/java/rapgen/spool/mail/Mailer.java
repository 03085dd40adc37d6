package rapgen.spool.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import rapgen.config.home.MailServer;
import rapgen.spool.page.Glyphs;

/** Makes and sends messages. Every step of a connection has a time-out. */
public final class Mailer {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);

    private final MailServer server;
    private final Session session;

    public Mailer(MailServer server) {
        this(server, USUAL_TIMEOUT);
    }

    public Mailer(MailServer server, Duration timeout) {
        Properties settings = new Properties();
        settings.setProperty(
                "mail.smtp.connectiontimeout", Long.toString(Math.min(timeout.toMillis(), TO_CONNECT.toMillis())));
        Stream.of("timeout", "writetimeout")
                .forEach(name -> settings.setProperty("mail.smtp." + name, Long.toString(timeout.toMillis())));
        settings.setProperty("mail.from", server.from());
        settings.setProperty("mail.smtp.ssl.enable", Boolean.toString(server.security() == MailServer.Security.TLS));
        settings.setProperty(
                "mail.smtp.starttls.enable", Boolean.toString(server.security() == MailServer.Security.STARTTLS));
        settings.setProperty(
                "mail.smtp.starttls.required", Boolean.toString(server.security() == MailServer.Security.STARTTLS));
        this.server = server;
        this.session = Session.getInstance(settings);
    }

    /** A message that has no content yet. The subject loses its control characters, so it stays one header. */
    public MimeMessage message(List<String> to, String subject) throws MessagingException {
        MimeMessage message = new MimeMessage(session);
        message.setFrom(new InternetAddress(server.from(), true));
        for (String address : to) {
            message.addRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
        }
        message.setSubject(Glyphs.printable(subject), UTF_8.name());
        return message;
    }

    public void send(MimeMessage message) throws MessagingException {
        message.saveChanges();
        try (Transport transport = connect()) {
            transport.sendMessage(message, message.getAllRecipients());
        }
    }

    /** A connection that is signed in, for a caller who must know that nothing has been sent yet. */
    public Transport connect() throws MessagingException {
        Transport transport = session.getTransport("smtp");
        boolean signsIn = !server.user().isEmpty();
        transport.connect(
                server.host(), server.port(), signsIn ? server.user() : null, signsIn ? server.password() : null);
        return transport;
    }
}

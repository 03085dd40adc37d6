package rapgen.scheduler.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import rapgen.config.home.MailServer;
import rapgen.problem.RunFailure;
import rapgen.spool.mail.Mailer;
import rapgen.spool.mail.Reply;

/** Tries a mail server or the ways of the alerts at once, and not through the outbox. */
public final class TestAlert {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final String SUBJECT = "A test";
    private static final String MESSAGE = "Someone has pressed a test button on the page Settings. Nothing is wrong.";

    private TestAlert() {}

    /** Throws unless the server takes it for every address. */
    public static void mail(MailServer server, List<String> to) throws IOException {
        Mailer mailer = new Mailer(server, TIMEOUT, TIMEOUT);
        try {
            MimeMessage message = mailer.message(to, List.of(), List.of(), "rapgen: " + SUBJECT);
            message.setText(MESSAGE + "\n", UTF_8.name());
            message.saveChanges();
            for (Map.Entry<String, Reply> reply :
                    mailer.send(message, to, () -> {}).entrySet()) {
                if (!reply.getValue().isYes()) {
                    throw new IOException("the mail server did not take " + reply.getKey() + ": "
                            + reply.getValue().text());
                }
            }
        } catch (MessagingException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A failure does not repeat the address, which is a secret. */
    public static void post(URI webhook, String link, Instant at) throws IOException {
        Alert alert = new Alert(
                "test", SUBJECT, MESSAGE, SUBJECT + ". " + MESSAGE, at.toString(), null, null, null, null, "/settings");
        try {
            new AlertChannel.Webhook(webhook).send(alert.from(link), List.of());
        } catch (IOException e) {
            throw new IOException("the webhook: " + RunFailure.reason(e).replace(webhook.toString(), "its address"), e);
        }
    }
}

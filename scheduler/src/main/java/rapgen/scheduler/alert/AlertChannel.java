package rapgen.scheduler.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rapgen.config.home.Settings;
import rapgen.jdbc.StoredJson;
import rapgen.spool.mail.Mailer;
import rapgen.spool.mail.Reply;

/** A way to reach operators. */
sealed interface AlertChannel {
    /** Under which its alerts are saved. */
    String name();

    /**
     * @param owedTo those who have not had it; empty for all
     * @return those who are to get it later
     */
    List<String> send(Alert alert, List<String> owedTo) throws IOException;

    static List<AlertChannel> allOf(Settings settings) {
        List<AlertChannel> channels = new ArrayList<>();
        if (settings.mail() != null && !settings.alerts().mail().isEmpty()) {
            channels.add(new Mail(
                    new Mailer(settings.mail(), Mail.TIMEOUT, Mail.TIMEOUT),
                    settings.alerts().mail()));
        }
        Optional.ofNullable(settings.alerts().webhook()).map(Webhook::new).ifPresent(channels::add);
        return channels;
    }

    /** An address that is refused keeps it from none of the others. */
    record Mail(Mailer mailer, List<String> to) implements AlertChannel {
        /** Short even after the final dot: an alert that comes twice is better than one that holds up the next. */
        private static final Duration TIMEOUT = Duration.ofSeconds(30);

        private static final Logger LOG = LoggerFactory.getLogger(AlertChannel.class);

        @Override
        public String name() {
            return "mail";
        }

        @Override
        public List<String> send(Alert alert, List<String> owedTo) throws IOException {
            Map<String, Reply> replies = mailer.send(message(alert), owedTo.isEmpty() ? to : owedTo, () -> {});
            replies.forEach((address, reply) -> {
                if (!reply.isYes() && (owedTo.isEmpty() || !reply.isNotNow())) {
                    LOG.warn(
                            "The alert \"{}\" to {} is {}: {}",
                            alert.subject(),
                            address,
                            reply.isNotNow() ? "tried again" : "refused",
                            reply.text());
                }
            });
            return replies.entrySet().stream()
                    .filter(reply -> reply.getValue().isNotNow())
                    .map(Map.Entry::getKey)
                    .toList();
        }

        private MimeMessage message(Alert alert) throws IOException {
            try {
                MimeMessage message = mailer.message(to, List.of(), List.of(), "rapgen: " + alert.subject());
                message.setText(
                        alert.subject() + ".\n\n" + alert.message() + "\n\n" + alert.link() + "\n", UTF_8.name());
                message.saveChanges();
                return message;
            } catch (MessagingException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    /** An address that takes JSON. */
    record Webhook(URI address) implements AlertChannel {
        private static final int TIMEOUT_MILLIS = 10_000;

        @Override
        public String name() {
            return "webhook";
        }

        @Override
        public List<String> send(Alert alert, List<String> owedTo) throws IOException {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            try {
                connection.setConnectTimeout(TIMEOUT_MILLIS);
                connection.setReadTimeout(TIMEOUT_MILLIS);
                connection.setInstanceFollowRedirects(false);
                connection.setRequestProperty("Content-Type", "application/json");
                connection.setDoOutput(true);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(StoredJson.write(alert).getBytes(UTF_8));
                }
                if (connection.getResponseCode() / 100 != 2) {
                    throw new IOException("the answer had status " + connection.getResponseCode());
                }
                return List.of();
            } finally {
                connection.disconnect();
            }
        }
    }
}

package rapgen.scheduler.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.home.Settings;
import rapgen.scheduler.database.StoredJson;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;
import rapgen.spool.mail.Mailer;
import rapgen.spool.store.Columns;
import rapgen.spool.store.Durability;

/** Alerts on their way out. Each is sent at least once, unless its channel is down for a day. */
public final class AlertOutbox {
    private static final Logger LOG = LoggerFactory.getLogger(AlertOutbox.class);
    private static final Duration GIVE_UP = Duration.ofDays(1);
    private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(30);
    private static final int TIMEOUT_MILLIS = 10_000;

    private final JdbcClient jdbc;
    private final Clock clock;
    private final List<Channel> channels = new ArrayList<>();

    private interface Sender {
        void send(Alert alert) throws IOException, MessagingException;
    }

    private static final class Channel {
        final String name;
        final Sender sender;
        Duration backOff = Duration.ZERO;
        Instant nextTry = Instant.EPOCH;

        Channel(String name, Sender sender) {
            this.name = name;
            this.sender = sender;
        }
    }

    private record Pending(long id, Alert alert, Instant raisedAt) {}

    public AlertOutbox(Durability database, JobQueue queue, Settings settings, Clock clock) {
        this.jdbc = database.jdbc();
        this.clock = clock;
        if (settings.mail() != null && !settings.alerts().mail().isEmpty()) {
            Mailer mailer = new Mailer(settings.mail());
            channels.add(
                    new Channel("mail", alert -> mail(mailer, settings.alerts().mail(), alert)));
        }
        URI webhook = settings.alerts().webhook();
        if (webhook != null) {
            channels.add(new Channel("webhook", alert -> post(webhook, alert)));
        }
        queue.listen(new QueueListener() {
            @Override
            public void ending(Job job) {
                if (job.state() == JobState.FAILED) {
                    save(Alert.ofFailed(job));
                }
            }

            @Override
            public void outputHeld(Job job, String why) {
                save(Alert.ofHeld(job, why));
            }
        });
    }

    /** Logs and saves an alert, within the transaction of its event. */
    public void raise(Alert alert) {
        LOG.warn("{}", alert.text());
        save(alert);
    }

    private void save(Alert alert) {
        channels.forEach(channel -> jdbc.sql("INSERT INTO alert (channel, content, raised_at) VALUES (?, ?, ?)")
                .params(channel.name, StoredJson.write(alert), Columns.time(clock.instant()))
                .update());
    }

    /** Sends what is waiting. An alert that is refused does not hold up those after it. */
    public void sendWaiting() {
        for (Channel channel : channels) {
            if (!clock.instant().isBefore(channel.nextTry)) {
                int failures = 0;
                for (Iterator<Pending> waiting = waiting(channel).iterator(); waiting.hasNext() && failures < 3; ) {
                    failures += send(channel, waiting.next()) ? 0 : 1;
                }
                channel.backOff = failures == 0
                        ? Duration.ZERO
                        : Collections.min(List.of(
                                LONGEST_BACK_OFF,
                                channel.backOff.multipliedBy(2).plusSeconds(1)));
                channel.nextTry = clock.instant().plus(channel.backOff);
            }
        }
    }

    private List<Pending> waiting(Channel channel) {
        return jdbc.sql("SELECT * FROM alert WHERE channel = ? ORDER BY id LIMIT 100")
                .param(channel.name)
                .query((row, number) -> new Pending(
                        row.getLong("id"),
                        StoredJson.read(row.getString("content"), Alert.class),
                        Columns.instant(row, "raised_at")))
                .list();
    }

    private boolean send(Channel channel, Pending pending) {
        try {
            channel.sender.send(pending.alert());
        } catch (IOException | MessagingException e) {
            boolean givesUp = pending.raisedAt().plus(GIVE_UP).isBefore(clock.instant());
            if (givesUp || channel.backOff.isZero()) {
                LOG.warn(
                        "The alert \"{}\" could not be sent by {}, and is {}: {}",
                        pending.alert().subject(),
                        channel.name,
                        givesUp ? "given up" : "tried again",
                        e.getMessage());
            }
            if (!givesUp) {
                return false;
            }
        }
        jdbc.sql("DELETE FROM alert WHERE id = ?").param(pending.id()).update();
        return true;
    }

    private static void mail(Mailer mailer, List<String> to, Alert alert) throws MessagingException {
        MimeMessage message = mailer.message(to, "rapgen: " + alert.subject());
        message.setText(alert.subject() + ".\n\n" + alert.message() + "\n", UTF_8.name());
        mailer.send(message);
    }

    private static void post(URI webhook, Alert alert) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) webhook.toURL().openConnection();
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
        } finally {
            connection.disconnect();
        }
    }
}

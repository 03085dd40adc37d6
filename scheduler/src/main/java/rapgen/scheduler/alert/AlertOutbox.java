package rapgen.scheduler.alert;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.Settings;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.StoredJson;
import rapgen.scheduler.queue.Job;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.queue.JobState;
import rapgen.scheduler.queue.QueueListener;

/** Alerts on their way out. Each is sent at least once, unless its channel is down for a day. */
public final class AlertOutbox {
    private static final Logger LOG = LoggerFactory.getLogger(AlertOutbox.class);
    private static final Duration GIVE_UP = Duration.ofDays(1);
    private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(30);

    private final JdbcClient jdbc;
    private final Clock clock;
    private final LiveSettings settings;
    private @Nullable Settings channelsOf;
    private List<Channel> channels = List.of();
    private volatile @Nullable URI server;

    private static final class Channel {
        final AlertChannel way;
        Duration backOff = Duration.ZERO;
        Instant nextTry = Instant.EPOCH;
        Instant nextForOwed = Instant.EPOCH;

        Channel(AlertChannel way) {
            this.way = way;
        }
    }

    private record Pending(long id, Alert alert, Instant raisedAt, List<String> owedTo) {}

    public AlertOutbox(Durability database, JobQueue queue, LiveSettings settings, Clock clock) {
        this.jdbc = database.jdbc();
        this.clock = clock;
        this.server = settings.now().publicUrl();
        this.settings = settings;
        queue.listen(new QueueListener() {
            @Override
            public void ending(Job job) {
                if (job.state() == JobState.FAILED) {
                    save(Alert.ofFailed(job));
                }
            }
        });
    }

    /** Gives the server's own address, for the links if there is no public one. Alerts wait until it is known. */
    public void servedAt(URI own) {
        server = Objects.requireNonNullElse(server, own);
    }

    /** Logs and saves an alert, within the transaction of its event. */
    public void raise(Alert alert) {
        LOG.warn("{}", alert.text());
        save(alert);
    }

    /** Saves what is no alarm, and so goes by mail alone. */
    public void mail(Alert alert) {
        channels().stream()
                .filter(channel -> channel.way instanceof AlertChannel.Mail)
                .forEach(channel -> save(channel, alert));
    }

    /** Changed settings give new channels, which are tried at once. */
    private synchronized List<Channel> channels() {
        Settings now = settings.now();
        if (!now.equals(channelsOf)) {
            channelsOf = now;
            channels = AlertChannel.allOf(now).stream().map(Channel::new).toList();
        }
        return channels;
    }

    private void save(Alert alert) {
        channels().forEach(channel -> save(channel, alert));
    }

    private void save(Channel channel, Alert alert) {
        jdbc.sql("INSERT INTO alert (channel, content, raised_at) VALUES (?, ?, ?)")
                .params(channel.way.name(), StoredJson.write(alert), Columns.time(clock.instant()))
                .update();
    }

    /** Sends what is waiting. An alert that is refused does not hold up those after it. */
    public void sendWaiting() {
        if (server == null) {
            return;
        }
        for (Channel channel : channels()) {
            if (!clock.instant().isBefore(channel.nextTry)) {
                int failures = 0;
                for (Iterator<Pending> waiting = waiting(channel, false).iterator();
                        waiting.hasNext() && failures < 3; ) {
                    failures += send(channel, waiting.next()) ? 0 : 1;
                }
                channel.backOff = failures == 0
                        ? Duration.ZERO
                        : Collections.min(List.of(
                                LONGEST_BACK_OFF,
                                channel.backOff.multipliedBy(2).plusSeconds(1)));
                channel.nextTry = clock.instant().plus(channel.backOff);
            }
            if (channel.backOff.isZero() && !clock.instant().isBefore(channel.nextForOwed)) {
                for (Pending owed : waiting(channel, true)) {
                    channel.nextForOwed = clock.instant().plus(LONGEST_BACK_OFF);
                    if (!send(channel, owed)) {
                        break;
                    }
                }
            }
        }
    }

    /** Those that an address has put off are kept apart, so that a full mailbox delays no news to the others. */
    private List<Pending> waiting(Channel channel, boolean putOff) {
        return jdbc.sql("SELECT * FROM alert WHERE channel = ? AND owed_to IS " + (putOff ? "NOT NULL" : "NULL")
                        + " ORDER BY id LIMIT 100")
                .param(channel.way.name())
                .query((row, number) -> new Pending(
                        row.getLong("id"),
                        StoredJson.read(row.getString("content"), Alert.class),
                        Columns.instant(row, "raised_at"),
                        putOff ? row.getString("owed_to").lines().toList() : List.of()))
                .list();
    }

    /** Says whether the channel answered. */
    private boolean send(Channel channel, Pending pending) {
        Alert alert = pending.alert().from(String.valueOf(server));
        boolean givesUp = pending.raisedAt().plus(GIVE_UP).isBefore(clock.instant());
        try {
            List<String> owedTo = channel.way.send(alert, pending.owedTo());
            if (!owedTo.isEmpty() && !givesUp) {
                jdbc.sql("UPDATE alert SET owed_to = ? WHERE id = ?")
                        .params(String.join("\n", owedTo), pending.id())
                        .update();
                return true;
            }
        } catch (IOException e) {
            if (givesUp || (channel.backOff.isZero() && pending.owedTo().isEmpty())) {
                LOG.warn(
                        "The alert \"{}\" could not be sent by {}, and is {}: {}",
                        alert.subject(),
                        channel.way.name(),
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
}

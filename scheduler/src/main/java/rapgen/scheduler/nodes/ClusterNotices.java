package rapgen.scheduler.nodes;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import rapgen.problem.WrongCall;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.routine.Routine;

/**
 * Tells the other nodes of changes, by PostgreSQL's LISTEN and NOTIFY; on H2 it does nothing. A notice only saves
 * waiting: one that is lost is made up for by the look that each node takes every second.
 */
public final class ClusterNotices {

    private static final Logger LOG = LoggerFactory.getLogger(ClusterNotices.class);
    private static final int WAIT_MILLIS = 500;
    private static final String SEPARATOR = "\n";

    /** PostgreSQL commits notices one transaction at a time for all nodes, so those that come within this time share one. */
    private static final Duration GATHERING = Duration.ofMillis(20);

    private final ServerDatabase database;
    private final BlockingQueue<String> unsent = new LinkedBlockingQueue<>();
    private final Routine sending = new Routine("notices out", GATHERING, this::sendWhenPosted);
    private final Map<String, List<Consumer<String>>> listeners = new ConcurrentHashMap<>();
    private final Routine listening = new Routine("notices", Duration.ofSeconds(1), this::listen);
    private volatile boolean stopping;

    public ClusterNotices(ServerDatabase database) {
        this.database = database;
    }

    public void on(Topic topic, Consumer<String> listener) {
        listeners
                .computeIfAbsent(topic.toString(), unused -> new CopyOnWriteArrayList<>())
                .add(listener);
    }

    /** It neither waits nor takes a connection. */
    public void post(Topic topic, Object text) {
        if (database.isShared()) {
            unsent.add(database.node() + " " + topic + " " + text);
        }
    }

    public void start() {
        if (database.isShared()) {
            sending.start();
            listening.start();
        }
    }

    public void stop() {
        stopping = true;
        sending.stop();
        send(new ArrayList<>());
        listening.stop();
    }

    private void sendWhenPosted() {
        try {
            String first = unsent.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS);
            if (first != null) {
                send(new ArrayList<>(List.of(first)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Sends these, and all that wait behind them. */
    private void send(List<String> notices) {
        unsent.drainTo(notices);
        if (notices.isEmpty()) {
            return;
        }
        try {
            // Only the commit of a notice would wait for the disk, and it has nothing to keep.
            database.durability()
                    .jdbc()
                    .sql(
                            "SELECT pg_notify('rapgen', notice), set_config('synchronous_commit', 'off', true) FROM unnest(string_to_array(?, ?)) notice")
                    .params(String.join(SEPARATOR, notices), SEPARATOR)
                    .query(row -> {});
        } catch (DataAccessException e) {
            LOG.debug("Notices are lost: {}", e.getMessage());
        }
    }

    private void listen() throws IOException {
        try (Connection connection = database.ownConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("LISTEN rapgen");
            tell(Topic.GAP.toString(), "");
            while (!stopping) {
                PGNotification[] notices = connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS);
                for (PGNotification notice : notices) {
                    String[] parts = notice.getParameter().split(" ", 3);
                    if (parts.length == 3 && !parts[0].equals(database.node())) {
                        tell(parts[1], parts[2]);
                    }
                }
                if (notices.length == 0) {
                    // A connection that has died in silence is found only by using it.
                    statement.execute("SELECT 1");
                }
            }
        } catch (SQLException e) {
            throw new IOException("no notices from other nodes: " + e.getSQLState(), e);
        }
    }

    private void tell(String topic, String text) {
        for (Consumer<String> listener : listeners.getOrDefault(topic, List.of())) {
            try {
                listener.accept(text);
            } catch (WrongCall e) {
                LOG.debug("What a notice told of is gone already: {}", e.getMessage());
            }
        }
    }
}

package rapgen.scheduler.trouble;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;

/** Which troubles an operator has seen and chosen to leave. Such a trouble is still listed, apart, for a day. */
final class Acknowledgements {
    private static final Duration STILL_LISTED = Duration.ofDays(1);

    private final Durability database;
    private final JdbcClient jdbc;
    private final Clock clock;

    Acknowledgements(Durability database, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.clock = clock;
    }

    /** SQL that is true of a row whose key has not been acknowledged before its one parameter, {@link #since}. */
    static String isListed(String key) {
        return "NOT EXISTS (SELECT 1 FROM acknowledgement a WHERE a.trouble = " + key + " AND a.made_at <= ?)";
    }

    OffsetDateTime since() {
        return Columns.time(clock.instant().minus(STILL_LISTED));
    }

    /** Who has acknowledged each key within that day. */
    Map<String, String> recent() {
        Map<String, String> users = new HashMap<>();
        jdbc.sql("SELECT trouble, user_name FROM acknowledgement WHERE made_at > ?")
                .param(since())
                .query(row -> {
                    users.put(row.getString(1), row.getString(2));
                });
        return users;
    }

    void add(List<String> keys, String user) {
        database.commit(() -> {
            for (String key : keys) {
                jdbc.sql("DELETE FROM acknowledgement WHERE trouble = ?")
                        .param(key)
                        .update();
                jdbc.sql("INSERT INTO acknowledgement (trouble, user_name, made_at) VALUES (?, ?, ?)")
                        .params(key, user, Columns.time(clock.instant()))
                        .update();
            }
            return keys;
        });
    }
}

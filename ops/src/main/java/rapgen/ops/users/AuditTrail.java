package rapgen.ops.users;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.jdbc.Slice;
import rapgen.text.Glyphs;

/** Who did what, when and from where. */
public final class AuditTrail {

    private static final int LONGEST_EVENT = 500;
    private static final int AT_ONCE = 1000;

    private final JdbcClient jdbc;
    private final Clock clock;

    /** One thing that was done. */
    public record Line(long id, Instant at, String user, String address, String event) {}

    public AuditTrail(Durability database, Clock clock) {
        this.jdbc = database.jdbc();
        this.clock = clock;
    }

    /** The event follows the user's name, as in "cancelled job 17". What has been done must not fail for want of its line. */
    public void record(String user, String address, String event) {
        String line = Glyphs.cut(Glyphs.printable(event), LONGEST_EVENT);
        try {
            jdbc.sql("INSERT INTO audit (done_at, user_name, address, event) VALUES (?, ?, ?, ?)")
                    .params(Columns.time(clock.instant()), user, address, line)
                    .update();
        } catch (DataAccessException e) {
            LoggerFactory.getLogger(AuditTrail.class).warn("Not in the audit trail: {} at {} {}", user, address, line);
        }
    }

    public Slice<Line> newestFirst(int limit, long before) {
        return Slice.of(
                limit,
                most -> jdbc.sql("SELECT * FROM audit WHERE id < ? ORDER BY id DESC LIMIT ?")
                        .params(before, most)
                        .query((row, number) -> new Line(
                                row.getLong("id"),
                                Columns.instant(row, "done_at"),
                                row.getString("user_name"),
                                row.getString("address"),
                                row.getString("event")))
                        .list(),
                Line::id);
    }

    public void expire(Duration kept) {
        OffsetDateTime before = Columns.time(clock.instant().minus(kept));
        int deleted;
        do {
            // Not a subquery of the DELETE: H2 would run that again for each row.
            long last = jdbc.sql("SELECT COALESCE(MAX(id), 0) FROM (SELECT id FROM audit ORDER BY id LIMIT ?) oldest")
                    .param(AT_ONCE)
                    .query(Long.class)
                    .single();
            deleted = jdbc.sql("DELETE FROM audit WHERE id <= ? AND done_at < ?")
                    .params(last, before)
                    .update();
        } while (deleted == AT_ONCE);
    }
}

package rapgen.scheduler.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import rapgen.definition.report.Retry;
import rapgen.jdbc.Columns;

/**
 * How a job stands with its {@code retry}.
 *
 * @param used how many times it has been run again by itself
 * @param nextAt while it waits for its next try
 */
public record Tries(Retry rule, int used, @Nullable Instant nextAt) {
    static Tries read(ResultSet row) throws SQLException {
        return new Tries(
                new Retry(row.getInt("retry_times"), Duration.ofSeconds(row.getLong("retry_seconds"))),
                row.getInt("retries"),
                Columns.instantOrNull(row, "retry_at"));
    }

    public boolean areLeft() {
        return used < rule.times();
    }
}

package rapgen.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Reads and writes the column types that JDBC makes awkward. */
public final class Columns {
    private Columns() {}

    public static OffsetDateTime time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
    }

    /**
     * SQL that is true where a column's time is no later than one parameter. Without a lower end, H2 would read through
     * every null in the column's index.
     */
    public static String upTo(String column) {
        return column + " BETWEEN TIMESTAMP WITH TIME ZONE '0001-01-01 00:00:00+00' AND ?";
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return requireNonNull(instantOrNull(row, column));
    }
}

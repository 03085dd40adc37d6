package rapgen.engine.source.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import rapgen.config.home.Source;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.engine.warning.Warnings;

/** What JDBC promises for any database. One object serves one connection. */
public sealed class SqlDialect permits PostgreSql, MySql {
    static final int FETCH_SIZE = 2000;

    /** The names that drivers with type numbers of their own give to an instant. */
    private static final Pattern INSTANT = Pattern.compile("(?i)TIMESTAMP.* WITH (LOCAL )?TIME ZONE|DATETIMEOFFSET");

    final Source source;

    SqlDialect(Source source) {
        this.source = source;
    }

    /** {@code name} is the file as messages call it. */
    public static SqlDialect of(Source source, String name, Warnings warnings) {
        String url = source.database().url();
        if (url.startsWith("jdbc:postgresql:")) {
            return new PostgreSql(source, name, warnings);
        }
        return url.matches("(?s)jdbc:(mysql|mariadb)[:+].*")
                ? new MySql(source, name, warnings)
                : new SqlDialect(source);
    }

    /** What the driver is told when it connects. */
    public Map<String, String> properties() {
        return Map.of();
    }

    /** Begins a transaction that only reads, and prepares the query so that its rows are streamed. */
    public PreparedStatement prepare(Connection connection, String query) throws SQLException {
        try {
            connection.setReadOnly(true);
        } catch (SQLException e) {
            // It is a hint, which SQLite takes only before connecting. The transaction is rolled back all the same.
        }
        // PostgreSQL streams only within a transaction.
        connection.setAutoCommit(false);
        setUp(connection, query);
        PreparedStatement statement = connection.prepareStatement(query);
        statement.setFetchSize(FETCH_SIZE);
        return statement;
    }

    /** Sets what the query itself depends on, such as the zone in which it works out days. */
    void setUp(Connection connection, String query) throws SQLException {
        ZoneId zone = source.zone();
        if (zone != null && source.database().url().startsWith("jdbc:h2:")) {
            execute(connection, "SET TIME ZONE '" + zone.normalized().getId() + "'");
        }
    }

    /** The column of a result with that number, from 1. */
    public SqlColumn column(ResultSetMetaData columns, int number) throws SQLException {
        int type = columns.getColumnType(number);
        String typeName = String.valueOf(columns.getColumnTypeName(number));
        ZoneId zone = source.zone();
        if (zone != null
                && (type == Types.TIMESTAMP_WITH_TIMEZONE
                        || INSTANT.matcher(typeName).matches())) {
            return SqlColumn.date(row -> {
                OffsetDateTime time = row.getObject(number, OffsetDateTime.class);
                return time == null
                        ? null
                        : SqlTexts.dayAndTime(time.atZoneSameInstant(zone).toLocalDateTime());
            });
        }
        SqlColumn.Reader text = row -> row.getString(number);
        SqlColumn.Reader digits = row -> SqlTexts.number(row.getString(number));
        return switch (type) {
            case Types.DATE -> SqlColumn.date(row -> Objects.toString(row.getObject(number, LocalDate.class), null));
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> SqlColumn.date(text);
            case Types.DECIMAL, Types.NUMERIC ->
                new SqlColumn(
                        ValueType.NUMBER,
                        columns.getPrecision(number) > Format.MOST_DIGITS ? 0 : Math.max(0, columns.getScale(number)),
                        digits);
            case Types.BIT, Types.BOOLEAN ->
                SqlColumn.number(row -> {
                    boolean value = row.getBoolean(number);
                    return row.wasNull() ? null : value ? "1" : "0";
                });
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> SqlColumn.number(text);
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> SqlColumn.number(digits);
            // H2 calls a UUID binary, but gives it as text.
            case Types.BINARY,
                    Types.VARBINARY,
                    Types.LONGVARBINARY,
                    Types.BLOB,
                    Types.ARRAY,
                    Types.STRUCT,
                    Types.JAVA_OBJECT ->
                new SqlColumn(typeName.equalsIgnoreCase("UUID") ? ValueType.TEXT : null, 0, text);
            default -> SqlColumn.text(text);
        };
    }

    /** What to add to a driver's message that does not say how to mend the fault. */
    public String advice(String failure) {
        return "";
    }

    /** Tells the server to stop a query. */
    void cancel(Statement query) throws SQLException {
        query.cancel();
    }

    /** Ends the transaction, before the connection is closed. */
    public void end(Connection connection, boolean rowsLeft) throws SQLException {
        if (!connection.getAutoCommit()) {
            connection.rollback();
        }
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** An offset as SQL writes it: +00:00, where Java has Z. */
    static String spelled(ZoneOffset offset) {
        return DateTimeFormatter.ofPattern("xxx", Locale.ROOT).format(offset);
    }
}

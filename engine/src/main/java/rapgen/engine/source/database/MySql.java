package rapgen.engine.source.database;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Source;
import rapgen.engine.warning.Warnings;
import rapgen.problem.Wording;

/** MariaDB and MySQL, through the driver of either. */
final class MySql extends SqlDialect {
    private static final int UNKNOWN_TIME_ZONE = 1298;

    /** The scale that the server gives a FLOAT or DOUBLE that has no fixed decimals. */
    private static final int FLOATING = 31;

    private static final Pattern WHOLE_TABLE = Pattern.compile("SELECT \\* FROM (?:[\\p{L}\\d_$.]++|\"[^\"]++\")++");
    private static final Pattern MAY_CALCULATE = Pattern.compile("(?i)[(<>=]|\\b(BETWEEN|LIKE|INTERVAL)\\b");
    private static final Pattern ZERO_FILLED = Pattern.compile("[a-z]*int\\(([0-9]+)\\).* zerofill");
    private static final Pattern QUOTED_DAY = Pattern.compile("'([0-9]{4}-[0-9]{2}-[0-9]{2})'");
    private static final Pattern ZEROS_AFTER_SECONDS = Pattern.compile("(\\.[0-9]*[1-9])0+$|\\.0+$");

    private final String name;
    private final Warnings warnings;
    private final Map<Integer, Integer> filledWidths = new HashMap<>();

    /** The session's offset, if the server does not know the source's zone. */
    private @Nullable ZoneOffset standIn;

    MySql(Source source, String name, Warnings warnings) {
        super(source);
        this.name = name;
        this.warnings = warnings;
    }

    @Override
    public Map<String, String> properties() {
        return Map.of(
                // Otherwise TINYINT(1) is a truth value, and YEAR a day.
                "tinyInt1isBit", "false",
                "yearIsDateType", "false",
                // As text, the server sends only six digits of a FLOAT.
                "useServerPrepStmts", "true",
                "zeroDateTimeBehavior", "CONVERT_TO_NULL",
                // MySQL's driver would replace the time-out that is set below.
                "netTimeoutForStreamingResults", "0");
    }

    @Override
    public PreparedStatement prepare(Connection connection, String query) throws SQLException {
        // Here double quotes make text, not a table's name.
        PreparedStatement statement = super.prepare(
                connection, isWholeTable(query) ? query.replace("`", "``").replace('"', '`') : query);
        if (connection.getMetaData().getDriverName().startsWith("MySQL")) {
            // With any other size, this driver fetches all rows at once.
            statement.setFetchSize(Integer.MIN_VALUE);
        }
        findFilledWidths(connection, statement.getMetaData());
        return statement;
    }

    private static boolean isWholeTable(String query) {
        return WHOLE_TABLE.matcher(query).matches();
    }

    @Override
    void setUp(Connection connection, String query) throws SQLException {
        // MySQL's driver does not tell this to a MariaDB server.
        execute(connection, "SET SESSION TRANSACTION READ ONLY");
        // By default the server hangs up on a report that takes a minute over the rows it has.
        execute(connection, "SET SESSION net_write_timeout = 86400");
        ZoneId zone = source.zone();
        if (zone != null && !setZone(connection, zone.normalized())) {
            standIn = zone.getRules().getOffset(now(connection));
            setZone(connection, standIn);
            if (!isWholeTable(query) && MAY_CALCULATE.matcher(query).find()) {
                warnings.remark(name + ": the server does not know the zone " + zone
                        + ". Its TIMESTAMP columns are read rightly, but the query itself compares and calculates with them at today's offset, "
                        + spelled(standIn) + ". Load the server's time zone tables.");
            }
        }
    }

    private static Instant now(Connection connection) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("SELECT UNIX_TIMESTAMP()");
                ResultSet seconds = statement.executeQuery()) {
            seconds.next();
            return Instant.ofEpochSecond(seconds.getLong(1));
        }
    }

    /** False if the server has not been given the table of zones, as a new one has not. */
    private static boolean setZone(Connection connection, ZoneId zone) throws SQLException {
        try {
            execute(
                    connection,
                    "SET SESSION time_zone = '" + (zone instanceof ZoneOffset offset ? spelled(offset) : zone.getId())
                            + "'");
            return true;
        } catch (SQLException e) {
            if (e.getErrorCode() != UNKNOWN_TIME_ZONE || zone instanceof ZoneOffset) {
                throw e;
            }
            return false;
        }
    }

    /** Neither driver gives a ZEROFILL code its own width. It is asked for now, since nothing can be while rows are streamed. */
    private void findFilledWidths(Connection connection, @Nullable ResultSetMetaData columns) throws SQLException {
        for (int number = 1; columns != null && number <= columns.getColumnCount(); number++) {
            if (columns.getColumnTypeName(number).endsWith("UNSIGNED")
                    && !columns.getTableName(number).isEmpty()) {
                Matcher filled = ZERO_FILLED.matcher(declaration(connection, columns, number));
                if (filled.matches()) {
                    filledWidths.put(number, Integer.valueOf(filled.group(1)));
                }
            }
        }
    }

    private static String declaration(Connection connection, ResultSetMetaData columns, int number)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(
                "SELECT column_type FROM information_schema.columns WHERE table_schema = ? AND table_name = ? AND column_name = ?")) {
            statement.setString(1, columns.getCatalogName(number));
            statement.setString(2, columns.getTableName(number));
            statement.setString(3, columns.getColumnName(number));
            try (ResultSet found = statement.executeQuery()) {
                return found.next() ? found.getString(1) : "";
            }
        }
    }

    /** It goes by the server's names for types, since the numbers of JDBC change with what a URL may say. */
    @Override
    public SqlColumn column(ResultSetMetaData columns, int number) throws SQLException {
        int scale = columns.getScale(number);
        return switch (columns.getColumnTypeName(number).replace(" UNSIGNED", "")) {
            case "BOOLEAN", "YEAR", "TINYINT", "SMALLINT", "MEDIUMINT", "INT", "INTEGER", "BIGINT" -> whole(number);
            case "BIT" -> bits(columns, number);
            case "FLOAT" ->
                SqlColumn.number(row -> {
                    float value = row.getFloat(number);
                    return row.wasNull() ? null : floating(Float.toString(value), value, scale);
                });
            case "DOUBLE" ->
                SqlColumn.number(row -> {
                    double value = row.getDouble(number);
                    return row.wasNull() ? null : floating(Double.toString(value), value, scale);
                });
            case "DATE" -> date(number, row -> Objects.toString(row.getObject(number, LocalDate.class), null));
            case "DATETIME" -> date(number, row -> SqlTexts.dayAndTime(row.getObject(number, LocalDateTime.class)));
            case "TIMESTAMP" ->
                date(number, row -> SqlTexts.dayAndTime(inZone(row.getObject(number, LocalDateTime.class))));
            // As text, since it may be a duration: negative, or of many days.
            case "TIME" ->
                SqlColumn.text(row -> {
                    String time = row.getString(number);
                    return time == null
                            ? null
                            : ZEROS_AFTER_SECONDS.matcher(time).replaceFirst("$1");
                });
            default -> super.column(columns, number);
        };
    }

    private SqlColumn whole(int number) {
        int width = filledWidths.getOrDefault(number, 0);
        return SqlColumn.number(row -> {
            BigDecimal value = row.getBigDecimal(number);
            String digits = value == null ? null : value.toPlainString();
            return digits == null ? null : "0".repeat(Math.max(0, width - digits.length())) + digits;
        });
    }

    /** The server sends a column's bits as bytes, but some that it has worked out as the digits of their number. */
    private static SqlColumn bits(ResultSetMetaData columns, int number) throws SQLException {
        int bits = columns.getPrecision(number);
        boolean stored = !columns.getTableName(number).isEmpty();
        String label = columns.getColumnLabel(number);
        return SqlColumn.number(row -> {
            byte[] bytes = row.getBytes(number);
            if (bytes == null) {
                return null;
            }
            BigInteger value = new BigInteger(1, bytes);
            if (bits == 1) {
                // The bytes 0 and 1 and the digits 0 and 1 agree in their last bit.
                return value.testBit(0) ? "1" : "0";
            }
            if (!stored || value.bitLength() > bits) {
                throw new SQLException(
                        "column " + Wording.quote(label)
                                + " is a BIT that the server has worked out, which can be read in two ways. Add 0 to it in the query.");
            }
            return value.toString();
        });
    }

    /** With fixed decimals it is rounded to them, as the server shows it. Otherwise it has the digits that tell it apart. */
    private static String floating(String shortest, double exact, int scale) {
        BigDecimal value = scale > 0 && scale < FLOATING
                ? new BigDecimal(exact).setScale(scale, RoundingMode.HALF_EVEN)
                : new BigDecimal(shortest).stripTrailingZeros();
        return value.toPlainString();
    }

    /** A day that is none, such as 2026-05-00, goes on as text, so that its row is named and can be skipped. */
    private static SqlColumn date(int number, SqlColumn.Reader typed) {
        return SqlColumn.date(row -> {
            try {
                return typed.read(row);
            } catch (SQLException | DateTimeException noDay) {
                return asText(row, number);
            }
        });
    }

    /** MariaDB's driver gives such a DATE only within its complaint. */
    private static String asText(ResultSet row, int number) throws SQLException {
        try {
            return row.getString(number);
        } catch (SQLException noDay) {
            Matcher day = QUOTED_DAY.matcher(String.valueOf(noDay.getMessage()));
            if (!day.find()) {
                throw noDay;
            }
            return day.group(1);
        }
    }

    private @Nullable LocalDateTime inZone(@Nullable LocalDateTime time) {
        ZoneId zone = source.zone();
        return time == null || standIn == null || zone == null
                ? time
                : time.atOffset(standIn).atZoneSameInstant(zone).toLocalDateTime();
    }

    @Override
    public String advice(String failure) {
        return failure.contains("RSA public key")
                ? ". The server takes this password only over TLS: add sslMode=verify-full to the URL."
                : "";
    }

    /** Before any other command, both drivers fetch all rows that are left. The server rolls back when the line is cut. */
    @Override
    public void end(Connection connection, boolean rowsLeft) throws SQLException {
        if (rowsLeft) {
            connection.abort(Runnable::run);
        } else {
            super.end(connection, false);
        }
    }
}

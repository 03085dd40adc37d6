package rapgen.engine.source.database;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import rapgen.config.home.Settings;
import rapgen.config.home.Source;
import rapgen.engine.warning.Warnings;
import rapgen.problem.Wording;

/** PostgreSQL. Its driver would put the session into the zone of this machine. */
final class PostgreSql extends SqlDialect {
    private static final LocalDate FIRST_DAY = LocalDate.of(1, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);
    private static final Pattern NO_DIGITS = Pattern.compile("[^0-9]+");
    private static final Pattern NEGATIVE = Pattern.compile("[-(\u2212]");

    private final String name;
    private final Warnings warnings;
    private final ZoneId zone;
    private int moneyDecimals = -1;

    PostgreSql(Source source, String name, Warnings warnings) {
        super(source);
        this.name = name;
        this.warnings = warnings;
        this.zone = Objects.requireNonNullElse(source.zone(), ZoneOffset.UTC).normalized();
    }

    @Override
    public Map<String, String> properties() {
        // A reader that is being cancelled waits for the cancel to be sent, which is 10 s on a stalled network.
        return Map.of("cancelSignalTimeout", "1", "tcpKeepAlive", "true");
    }

    @Override
    void setUp(Connection connection, String query) throws SQLException {
        // As a name, '+02:00' would be west of Greenwich.
        execute(
                connection,
                "SET LOCAL TIME ZONE "
                        + (zone instanceof ZoneOffset offset
                                ? "INTERVAL '" + spelled(offset) + "' HOUR TO MINUTE"
                                : "'" + zone.getId() + "'"));
    }

    /** The statement's own cancel sends nothing once its first rows have come. */
    @Override
    void cancel(Statement query) throws SQLException {
        query.getConnection().unwrap(PGConnection.class).cancelQuery();
    }

    @Override
    public SqlColumn column(ResultSetMetaData columns, int number) throws SQLException {
        return switch (columns.getColumnTypeName(number)) {
            case "date" -> SqlColumn.date(row -> day(row.getObject(number, LocalDate.class)));
            case "timestamp" -> SqlColumn.date(row -> dayAndTime(row.getObject(number, LocalDateTime.class)));
            case "timestamptz" -> SqlColumn.date(new Instants(number, columns.getColumnLabel(number)));
            case "money" -> SqlColumn.number(row -> money(row, number));
            // The driver calls it a truth value, however many bits it has.
            case "bit" -> SqlColumn.number(row -> bits(row.getString(number)));
            default -> super.column(columns, number);
        };
    }

    /** The driver gives infinity as Java's greatest value. Here it is the last day that a field can hold. */
    private static @Nullable String day(@Nullable LocalDate day) {
        return day == null
                ? null
                : (day.equals(LocalDate.MAX) ? LAST_DAY : day.equals(LocalDate.MIN) ? FIRST_DAY : day).toString();
    }

    private static @Nullable String dayAndTime(@Nullable LocalDateTime time) {
        return SqlTexts.dayAndTime(
                LocalDateTime.MAX.equals(time)
                        ? LAST_DAY.atTime(LocalTime.of(23, 59, 59))
                        : LocalDateTime.MIN.equals(time) ? FIRST_DAY.atStartOfDay() : time);
    }

    private static @Nullable String bits(@Nullable String digits) {
        return digits == null || digits.isEmpty() ? null : new BigInteger(digits, 2).toString();
    }

    /** Money comes with the signs and marks of the server's locale, and always with all of that locale's decimals. */
    private @Nullable String money(ResultSet row, int number) throws SQLException {
        String text = row.getString(number);
        if (text == null) {
            return null;
        }
        if (moneyDecimals < 0) {
            try (Statement statement = row.getStatement().getConnection().createStatement();
                    ResultSet scale = statement.executeQuery("SELECT scale(1::money::numeric)")) {
                scale.next();
                moneyDecimals = scale.getInt(1);
            }
        }
        BigDecimal amount =
                new BigDecimal(new BigInteger(NO_DIGITS.matcher(text).replaceAll("")), moneyDecimals);
        return (NEGATIVE.matcher(text).find() ? amount.negate() : amount).toPlainString();
    }

    /** Reads a timestamptz. If the source has no zone, it warns where someone at this machine would expect another day. */
    private final class Instants implements SqlColumn.Reader {
        private final int number;
        private final String label;
        private final ZoneId here = ZoneId.systemDefault();
        private boolean settled = source.zone() != null;

        Instants(int number, String label) {
            this.number = number;
            this.label = label;
        }

        @Override
        public @Nullable String read(ResultSet row) throws SQLException {
            OffsetDateTime instant = row.getObject(number, OffsetDateTime.class);
            if (instant == null || instant.equals(OffsetDateTime.MAX) || instant.equals(OffsetDateTime.MIN)) {
                return dayAndTime(instant == null ? null : instant.toLocalDateTime());
            }
            LocalDateTime time = instant.atZoneSameInstant(zone).toLocalDateTime();
            if (!settled && !instant.atZoneSameInstant(here).toLocalDate().equals(time.toLocalDate())) {
                settled = true;
                warnings.note(name + ": column " + Wording.quote(label)
                        + " is read in UTC, where some of its times fall on another day than in " + here
                        + ". Say which is meant: give the source a \"zone\" in " + Settings.FILE + ".");
            }
            return SqlTexts.dayAndTime(time);
        }
    }
}

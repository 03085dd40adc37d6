package rapgen.scheduler.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import rapgen.config.home.Database;
import rapgen.config.home.Settings;
import rapgen.problem.RunFailure;

/** The ways into a PostgreSQL database that has been found fit for a server. */
final class PostgresAccess {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresAccess.class);
    private static final String SILENCE_SECONDS = "60";
    private static final String LOGIN_SECONDS = "5";

    /** A guarded statement must see what was committed while it waited for a row, where a stricter level would fail. */
    private static final String READ_COMMITTED = "SET default_transaction_isolation = 'read committed'";

    private final Database database;
    private final TextEscapes escapes;

    private PostgresAccess(Database database, TextEscapes escapes) {
        this.database = database;
        this.escapes = escapes;
    }

    /** It only reads, because behind a pooler a setting would stay on another program's connection. */
    static PostgresAccess checked(Database database) throws SQLException {
        try (Connection one = connect(database);
                Connection other = connect(database)) {
            requireOwnSessions(one, other);
            if (ask(one, "SHOW transaction_read_only").equals("on")) {
                throw new RunFailure("the server's database is read-only, as a standby is. Name the primary under"
                        + " \"database\" in " + Settings.FILE + ", or turn default_transaction_read_only off.");
            }
            requireRightToStart(one);
            return new PostgresAccess(database, new TextEscapes(checkedEncoding(one)));
        }
    }

    /** A pooler that lends a session for each transaction gives one connection several, or two connections the same. */
    private static void requireOwnSessions(Connection one, Connection other) throws SQLException {
        Set<String> ofOne = new HashSet<>();
        Set<String> ofOther = new HashSet<>();
        for (int turn = 0; turn < 12; turn++) {
            // Not in strict turns, which would keep step with a pooler that takes two sessions in turn.
            boolean first = turn % 4 < 2;
            (first ? ofOne : ofOther).add(ask(first ? one : other, "SELECT pg_backend_pid()"));
        }
        if (ofOne.size() > 1 || ofOther.size() > 1 || ofOne.equals(ofOther)) {
            throw new RunFailure("the server's database is behind a pooler that shares sessions, as PgBouncer does in"
                    + " transaction mode, and rapgen needs its own. Set pool_mode = session for this database, or name"
                    + " PostgreSQL itself under \"database\" in " + Settings.FILE + ".");
        }
    }

    /** Flyway would try for ten seconds to make its first table. */
    private static void requireRightToStart(Connection connection) throws SQLException {
        String barred = "SELECT COUNT(*) WHERE to_regclass('flyway_schema_history') IS NULL"
                + " AND NOT has_schema_privilege(current_schema(), 'CREATE')";
        if (ask(connection, barred).equals("1")) {
            throw new RunFailure("cannot make the tables in the server's database: permission denied for schema "
                    + ask(connection, "SELECT current_schema()") + ". Allow its user to: " + Migrations.GRANT);
        }
    }

    private static String checkedEncoding(Connection connection) throws SQLException {
        String encoding = ask(connection, "SHOW server_encoding");
        if (encoding.equals("UTF8")) {
            return encoding;
        }
        String making = "CREATE DATABASE name ENCODING 'UTF8' LOCALE 'C.UTF-8' TEMPLATE template0";
        if (ask(connection, "SELECT COUNT(to_regclass('dms_jobqueue'))").equals("0")) {
            throw new RunFailure("the server's database has the encoding " + encoding
                    + ", and rapgen needs UTF8. Give it one that is made with: " + making);
        }
        LOG.warn(
                "The database has the encoding {}, not UTF8. rapgen keeps every character, but other programs may not"
                        + " read them. Stop the nodes, and restore a dump into a database that is made with: {}",
                encoding,
                making);
        return encoding;
    }

    private static String ask(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(sql)) {
            answer.next();
            return answer.getString(1);
        }
    }

    private static Connection connect(Database database) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(Map.of("user", database.user(), "password", database.password()));
        properties.putAll(Map.of("socketTimeout", SILENCE_SECONDS, "loginTimeout", LOGIN_SECONDS));
        return DriverManager.getConnection(database.url(), properties);
    }

    static void configure(HikariConfig pool) {
        // The pool's own isolation setting is skipped if it was the database's default when the pool started.
        // A node that freezes within a transaction must not hold its locks for longer than its lease.
        pool.setConnectionInitSql(READ_COMMITTED + "; SET idle_in_transaction_session_timeout = '10s'");
        pool.addDataSourceProperty("socketTimeout", SILENCE_SECONDS);
    }

    DataSource through(DataSource pool) {
        return EscapingConnection.allOf(pool, escapes);
    }

    Connection ownConnection() throws SQLException {
        return EscapingConnection.of(readingCommitted(connect(database)), escapes);
    }

    /** Without the pool's limits, which would end a long migration, or the idle transaction that holds Flyway's lock. */
    DataSource forMigrations() {
        return new DriverManagerDataSource(database.url(), database.user(), database.password()) {
            @Override
            public Connection getConnection() throws SQLException {
                return readingCommitted(super.getConnection());
            }
        };
    }

    private static Connection readingCommitted(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(READ_COMMITTED);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }
}

package rapgen.scheduler.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rapgen.config.home.Database;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Copies every row from the embedded H2 into an empty PostgreSQL, in one transaction. */
public final class DatabaseMove {

    /** Flyway's history is the target's own, and triggers and nodes are made anew when a server starts. */
    private static final String NOT_MOVED = "flyway_schema_history|qrtz_.*|node";

    private static final int AT_ONCE = 1000;

    private final Connection from;
    private final Connection to;

    private DatabaseMove(Connection from, Connection to) {
        this.from = from;
        this.to = to;
    }

    /** Gives the number of rows in each table. */
    public static Map<String, Long> run(Database target, VarFolder var) {
        try (ServerDatabase h2 = ServerDatabase.open(null, var);
                ServerDatabase postgres = ServerDatabase.open(target, var)) {
            if (!postgres.isShared()) {
                throw new WrongCall("\"database\" in " + Settings.FILE + " must name a PostgreSQL database.");
            }
            try (Connection from = h2.pool().getConnection();
                    Connection to = postgres.ownConnection()) {
                to.setAutoCommit(false);
                Map<String, Long> rows = new DatabaseMove(from, to).copyAll();
                to.commit();
                return rows;
            }
        } catch (SQLException e) {
            throw new RunFailure("nothing was moved: " + target.withoutSecrets(String.valueOf(e.getMessage())), e);
        }
    }

    private Map<String, Long> copyAll() throws SQLException {
        List<String> tables = parentsFirst();
        for (String table : Stream.concat(tables.stream(), Stream.of("node")).toList()) {
            // The migrations themselves add the first user.
            if (count(to, table) > (table.equals("app_user") ? 1 : 0)) {
                throw new Conflict(
                        "the PostgreSQL database is in use: its table " + table + " has rows. Move into an empty one.");
            }
        }
        execute("DELETE FROM app_user");
        Map<String, Long> rows = new LinkedHashMap<>();
        for (String table : tables) {
            copy(table);
            rows.put(table, count(to, table));
            if (count(to, table) != count(from, table)) {
                throw new SQLException("table " + table + " did not arrive whole");
            }
        }
        continueNumbers();
        return rows;
    }

    private List<String> parentsFirst() throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        try (ResultSet tables = from.getMetaData().getTables(null, "PUBLIC", "%", null)) {
            while (tables.next()) {
                addAfterParents(tables.getString("TABLE_NAME"), ordered);
            }
        }
        return ordered.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> !name.matches(NOT_MOVED))
                .toList();
    }

    private void addAfterParents(String table, Set<String> ordered) throws SQLException {
        try (ResultSet parents = from.getMetaData().getImportedKeys(null, "PUBLIC", table)) {
            while (parents.next()) {
                addAfterParents(parents.getString("PKTABLE_NAME"), ordered);
            }
        }
        ordered.add(table);
    }

    private void copy(String table) throws SQLException {
        try (Statement query = from.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM " + table)) {
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            for (int column = 1; column <= columns.getColumnCount(); column++) {
                names.add(columns.getColumnName(column));
            }
            try (PreparedStatement insert = to.prepareStatement("INSERT INTO " + table + " (" + String.join(", ", names)
                    + ") VALUES (?" + ", ?".repeat(names.size() - 1) + ")")) {
                while (rows.next()) {
                    for (int column = 1; column <= names.size(); column++) {
                        insert.setObject(
                                column,
                                columns.getColumnType(column) == Types.CLOB
                                        ? rows.getString(column)
                                        : rows.getObject(column));
                    }
                    insert.addBatch();
                    if (rows.getRow() % AT_ONCE == 0) {
                        insert.executeBatch();
                    }
                }
                insert.executeBatch();
            }
        }
    }

    /** From where H2 had come, and not from the highest row: a number that retention has removed is not given again. */
    private void continueNumbers() throws SQLException {
        String counters = """
                SELECT 'pg_get_serial_sequence(''' || LOWER(table_name) || ''', ''' || LOWER(column_name) || ''')', identity_base
                FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND is_identity = 'YES'
                UNION ALL SELECT 'to_regclass(''' || LOWER(sequence_name) || ''')', base_value
                FROM information_schema.sequences WHERE sequence_schema = 'PUBLIC'""";
        try (Statement query = from.createStatement();
                ResultSet rows = query.executeQuery(counters)) {
            while (rows.next()) {
                execute("SELECT setval(" + rows.getString(1) + ", " + rows.getLong(2) + ", false)");
            }
        }
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = to.createStatement()) {
            statement.execute(sql);
        }
    }

    private static long count(Connection connection, String table) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet count = query.executeQuery("SELECT COUNT(*) FROM " + table)) {
            count.next();
            return count.getLong(1);
        }
    }
}

package rapgen.scheduler.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Database;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.jdbc.Durability;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.scheduler.h2.EmbeddedH2;

/** The open and migrated database: embedded H2 in the var folder, or the one that the settings name. */
public final class ServerDatabase implements AutoCloseable {
    private static final Pattern NO_FILE_HERE =
            Pattern.compile("^jdbc:h2:(tcp|ssl|mem):|;AUTO_SERVER=TRUE", Pattern.CASE_INSENSITIVE);
    private static final int CONNECTIONS_TO_H2 = 16;

    /**
     * With one for its lease and one for notices, a node has eight. Ports hold a connection only to start or end a job,
     * and no thread ever holds two, so the number need not grow with the ports.
     */
    private static final int CONNECTIONS_TO_POSTGRESQL = 6;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final HikariDataSource pool;

    /** One connection, so that a renewal never waits behind other work. On H2 it is the pool. */
    private final HikariDataSource leases;

    private final DataSource connections;
    private final Durability durability;
    private final Database database;
    private final String node;

    /** The database's file, if it is embedded. */
    private final @Nullable Path file;

    private final @Nullable EmbeddedH2 embedded;

    private final @Nullable PostgresAccess postgres;

    private ServerDatabase(
            Database database, @Nullable EmbeddedH2 embedded, @Nullable PostgresAccess postgres, @Nullable Path file) {
        this.database = database;
        this.embedded = embedded;
        this.postgres = postgres;
        this.file = file;
        this.pool =
                connect("rapgen", postgres == null ? CONNECTIONS_TO_H2 : CONNECTIONS_TO_POSTGRESQL, database, embedded);
        try {
            this.leases = postgres == null ? pool : connect("rapgen-lease", 1, database, null);
        } catch (RunFailure e) {
            pool.close();
            throw e;
        }
        this.connections = postgres == null ? pool : postgres.through(new PatientPool(pool));
        this.durability = new Durability(connections, embedded == null && isH2() ? new H2OverTcp(pool) : embedded);
        this.node = isShared() ? newNodeName() : "rapgen";
    }

    /** The machine's name, and something that tells this process from others on it. */
    private static String newNodeName() {
        String host;
        try {
            host = InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            host = "node";
        }
        return host.replaceAll("\\..*|[^\\w-]", "") + "-"
                + UUID.randomUUID().toString().substring(0, 6);
    }

    public static ServerDatabase open(@Nullable Database named, VarFolder var) {
        if (named == null && var.path().toString().contains(";")) {
            throw new WrongCall(
                    "the var folder's path holds a semicolon, which H2 cannot take. Choose another with --var.");
        }
        // H2's own shutdown hook would close the database while jobs are still being put back.
        Database database = named != null
                ? named
                : new Database(
                        "jdbc:h2:file:" + var.database()
                                + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0"
                                + ";COMPRESS=TRUE",
                        "rapgen",
                        "");
        boolean h2 = database.url().startsWith("jdbc:h2:");
        if (!h2 && !database.canBeShared()) {
            throw new WrongCall(
                    "the server's database must be H2 or PostgreSQL. Mend \"database\" in " + Settings.FILE + ".");
        }
        EmbeddedH2 embedded = h2 && !NO_FILE_HERE.matcher(database.url()).find()
                ? EmbeddedH2.at(database.url(), database.user(), database.password())
                : null;
        PostgresAccess postgres;
        try {
            postgres = h2 ? null : PostgresAccess.checked(database);
        } catch (SQLException e) {
            throw cannotOpen(database, e);
        }
        ServerDatabase opened =
                new ServerDatabase(database, embedded, postgres, named == null ? var.databaseFile() : null);
        try {
            new Migrations(database, postgres == null ? opened.pool : postgres.forMigrations()).run();
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
        if (embedded != null) {
            embedded.start();
        }
        return opened;
    }

    private static HikariDataSource connect(String name, int size, Database database, @Nullable EmbeddedH2 embedded) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(name);
        if (embedded == null) {
            config.setJdbcUrl(database.url());
            config.setUsername(database.user());
            config.setPassword(database.password());
        } else {
            config.setDataSource(embedded);
        }
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(Math.min(2, size));
        config.setExceptionOverride(new LostConnections());
        config.setConnectionTimeout(LONGEST_WAIT.toMillis());
        config.setValidationTimeout(LONGEST_WAIT.toMillis() / 2);
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        if (database.canBeShared()) {
            PostgresAccess.configure(config);
        }
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            throw cannotOpen(database, e);
        }
    }

    private static RunFailure cannotOpen(Database database, Exception failure) {
        return new RunFailure(
                "cannot open the server's database: " + database.withoutSecrets(String.valueOf(failure.getMessage())));
    }

    /**
     * Whether a failure is an outage of the server's own database, which waiting may mend. A value or a statement that the
     * database refuses is none.
     */
    public static boolean isCauseOf(Throwable failure) {
        return DatabaseErrors.isOutage(failure);
    }

    /** Whether the database has refused a value, as one that is too long or out of range. It would do so again. */
    public static boolean refusedValue(Throwable failure) {
        return DatabaseErrors.refusedValue(failure);
    }

    public DataSource pool() {
        return connections;
    }

    /** For the statements that keep this node among the nodes. */
    public DataSource forLeases() {
        return postgres == null ? leases : postgres.through(leases);
    }

    public Durability durability() {
        return durability;
    }

    public boolean isEmbedded() {
        return file != null;
    }

    /** Adds an embedded database's file to the archive, with all that is committed. */
    public void copyTo(ZipOutputStream zip) throws IOException {
        Objects.requireNonNull(embedded).copyTo(zip);
    }

    /** In bytes. */
    public long size() {
        if (file != null) {
            return file.toFile().length();
        }
        String sql = isH2()
                ? "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'info.FILE_SIZE'"
                : "SELECT pg_database_size(current_database())";
        return durability.jdbc().sql(sql).query(Long.class).optional().orElse(0L);
    }

    public boolean isH2() {
        return !isShared();
    }

    /** Whether other nodes may be working on it. */
    public boolean isShared() {
        return database.canBeShared();
    }

    /** This server's name among those that use the database. */
    public String node() {
        return node;
    }

    /** A connection to PostgreSQL outside the pool, for what lasts long. */
    public Connection ownConnection() throws SQLException {
        return Objects.requireNonNull(postgres).ownConnection();
    }

    @Override
    public void close() {
        if (embedded != null) {
            embedded.close();
        }
        leases.close();
        pool.close();
    }
}

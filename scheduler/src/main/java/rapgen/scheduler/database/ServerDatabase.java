package rapgen.scheduler.database;

import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.TransactionException;
import rapgen.config.home.Database;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.WrongCall;
import rapgen.spool.store.Durability;

/** The open and migrated database: embedded H2 in the var folder, or the one that the settings name. */
public final class ServerDatabase implements AutoCloseable {
    private static final String MIGRATIONS = "classpath:rapgen/migrations";
    private static final String POSTGRESQL_MIGRATIONS = "classpath:rapgen/postgresql";
    private static final Pattern NO_FILE_HERE =
            Pattern.compile("^jdbc:h2:(tcp|ssl|mem):|;AUTO_SERVER=TRUE", Pattern.CASE_INSENSITIVE);
    private static final int CONNECTIONS = 16;
    private static final String SILENCE_SECONDS = "60";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final HikariDataSource pool;
    private final Durability durability;
    private final Database database;
    private final String node;

    /** The database's file, if it is embedded. */
    private final @Nullable Path file;

    private final @Nullable H2Writer writer;

    private ServerDatabase(HikariDataSource pool, Database database, @Nullable H2Writer writer, @Nullable Path file) {
        this.writer = writer;
        this.file = file;
        this.pool = pool;
        this.database = database;
        this.durability = new Durability(pool, writer == null && isH2() ? new H2OverTcp(pool) : writer);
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
        H2Writer writer = h2 && !NO_FILE_HERE.matcher(database.url()).find()
                ? new H2Writer(database.url(), database.user(), database.password())
                : null;
        HikariDataSource pool = connect(database, writer);
        ServerDatabase opened = new ServerDatabase(pool, database, writer, named == null ? var.databaseFile() : null);
        try {
            Flyway.configure()
                    // Not the pool, whose limit on idle transactions would end the one that holds Flyway's lock.
                    .dataSource(
                            h2
                                    ? pool
                                    : new DriverManagerDataSource(database.url(), database.user(), database.password()))
                    .locations(h2 ? new String[] {MIGRATIONS} : new String[] {MIGRATIONS, POSTGRESQL_MIGRATIONS})
                    .javaMigrations(LibrarySchema.all(h2))
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            opened.close();
            throw new RunFailure(
                    "the database cannot be used by this rapgen; a later one may have written it. "
                            + String.valueOf(e.getMessage()).lines().limit(2).collect(joining(" ")),
                    e);
        }
        if (writer != null) {
            writer.start();
        }
        return opened;
    }

    private static HikariDataSource connect(Database database, @Nullable H2Writer writer) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("rapgen");
        if (writer == null) {
            config.setJdbcUrl(database.url());
            config.setUsername(database.user());
            config.setPassword(database.password());
        } else {
            config.setDataSource(writer);
        }
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setExceptionOverride(new LostConnections());
        config.setConnectionTimeout(LONGEST_WAIT.toMillis());
        config.setValidationTimeout(LONGEST_WAIT.toMillis() / 2);
        if (database.canBeShared()) {
            // A node that freezes within a transaction must not hold its locks for longer than its lease.
            config.setConnectionInitSql("SET idle_in_transaction_session_timeout = '10s'");
            config.addDataSourceProperty("socketTimeout", SILENCE_SECONDS);
        }
        try {
            return new HikariDataSource(config);
        } catch (RuntimeException e) {
            throw new RunFailure(
                    "cannot open the server's database: " + database.withoutSecrets(String.valueOf(e.getMessage())));
        }
    }

    /** Whether a failure came from the server's own database, rather than from a report or its data. */
    public static boolean isCauseOf(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        // A wrong statement is a fault in rapgen, which no waiting mends.
        return causes.stream().noneMatch(SQLSyntaxErrorException.class::isInstance)
                && causes.stream()
                        .anyMatch(cause -> cause instanceof SQLException
                                || cause instanceof DataAccessException
                                || cause instanceof TransactionException);
    }

    public DataSource pool() {
        return pool;
    }

    public Durability durability() {
        return durability;
    }

    public boolean isEmbedded() {
        return file != null;
    }

    /** Adds an embedded database's file to the archive, with all that is committed. */
    public void copyTo(ZipOutputStream zip) throws IOException {
        Objects.requireNonNull(writer).copyTo(zip);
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

    /** A connection outside the pool, for what lasts long. */
    public Connection ownConnection() throws SQLException {
        Properties properties = new Properties();
        properties.putAll(
                Map.of("user", database.user(), "password", database.password(), "socketTimeout", SILENCE_SECONDS));
        return DriverManager.getConnection(database.url(), properties);
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
        pool.close();
    }
}

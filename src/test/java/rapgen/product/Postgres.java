package rapgen.product;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;
import rapgen.config.home.Database;
import rapgen.config.home.VarFolder;
import rapgen.scheduler.database.ServerDatabase;

/** A real PostgreSQL on loopback, which can be restarted. */
final class Postgres implements AutoCloseable {

    private static final AtomicInteger DATABASES = new AtomicInteger();

    private static Postgres shared;

    private final Path data;
    private EmbeddedPostgres server;
    private String template;

    /** One of its own, for a test that restarts it. */
    Postgres() throws IOException {
        data = Files.createTempDirectory("rapgen-postgres");
        server = builder().start();
    }

    /** The one that the tests of this process share, each with databases of its own. It stops with the process. */
    static synchronized Postgres shared() throws IOException {
        if (shared == null) {
            shared = new Postgres();
            // Removing its many files can take longer than Surefire waits for an exit. This starts when the pipe
            // closes.
            new ProcessBuilder("sh", "-c", "cat; rm -rf \"$0\"", shared.data.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
        return shared;
    }

    /** The URL of a new, empty database. Its user is postgres, with no password. */
    String newDatabase() throws SQLException {
        return newDatabase("");
    }

    /** The same, with options of CREATE DATABASE. */
    String newDatabase(String options) throws SQLException {
        String name = "test" + DATABASES.incrementAndGet();
        try (Connection connection = server.getPostgresDatabase().getConnection()) {
            connection.createStatement().execute("CREATE DATABASE " + name + " " + options);
        }
        return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name;
    }

    /** The URL of a database that has rapgen's tables. */
    synchronized String databaseInUse() throws SQLException {
        if (template == null) {
            String url = newDatabase("ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0");
            ServerDatabase.open(new Database(url, "postgres", ""), new VarFolder(data))
                    .close();
            template = nameIn(url);
        }
        return newDatabase("TEMPLATE " + template);
    }

    /** The same in any encoding, as an earlier release allowed. */
    String databaseInUse(String encoding) throws SQLException {
        String url = databaseInUse();
        // All that it holds is ASCII.
        sql(url).update(
                        "UPDATE pg_database SET encoding = pg_char_to_encoding(?) WHERE datname = current_database()",
                        encoding);
        return url;
    }

    /** Runs statements as the superuser, past rapgen. */
    static JdbcTemplate sql(String url) {
        return new JdbcTemplate(new DriverManagerDataSource(url, "postgres", ""));
    }

    /** Changes a database's default for the sessions that start from now on. */
    static void setDefault(String url, String setting) {
        sql(url).execute("ALTER DATABASE " + nameIn(url) + " SET " + setting);
    }

    private static String nameIn(String url) {
        return url.substring(url.lastIndexOf('/') + 1);
    }

    /** The line of rapgen.yaml for a new database. */
    String newSetting() throws SQLException {
        return setting(newDatabase());
    }

    /** The same for one that has rapgen's tables already, which spares a server the migrations. */
    String settingInUse() throws SQLException {
        return setting(databaseInUse());
    }

    static String setting(String url) {
        return "database: {url: '" + url + "', user: postgres}";
    }

    void restart(Runnable meanwhile) throws IOException {
        int port = server.getPort();
        server.close();
        meanwhile.run();
        server = builder().setPort(port).start();
    }

    private EmbeddedPostgres.Builder builder() {
        return EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("synchronous_commit", "on");
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileSystemUtils.deleteRecursively(data);
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import rapgen.config.home.Database;
import rapgen.config.home.VarFolder;
import rapgen.ops.users.User;
import rapgen.ops.users.Users;
import rapgen.problem.RunFailure;
import rapgen.scheduler.database.ServerDatabase;

/** Which PostgreSQL databases a server takes, and what it says of the others. */
class OpeningDatabaseTest {

    static Postgres postgres;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = Postgres.shared();
        Postgres.sql(postgres.newDatabase()).execute("CREATE USER guest");
    }

    private static ServerDatabase open(String url, String user) {
        return ServerDatabase.open(new Database(url, user, ""), new VarFolder(folder));
    }

    private static AbstractStringAssert<?> refusal(String url, String user) {
        return assertThatThrownBy(() -> open(url, user).close())
                .isInstanceOf(RunFailure.class)
                .message();
    }

    @ParameterizedTest
    @CsvSource({"LATIN1", "SQL_ASCII"})
    void a_new_database_that_is_not_utf8_is_refused_and_left_empty(String encoding) throws SQLException {
        String url = postgres.newDatabase("ENCODING '" + encoding + "' LOCALE 'C' TEMPLATE template0");

        refusal(url, "postgres").contains(encoding, "ENCODING 'UTF8'");

        assertThat(Postgres.sql(url).queryForList("SELECT * FROM pg_tables WHERE schemaname = 'public'"))
                .isEmpty();
    }

    @Test
    void a_user_who_may_not_make_tables_is_told_the_grant_that_mends_it() throws SQLException {
        String url = postgres.newDatabase();
        Postgres.sql(url).execute("REVOKE CREATE ON SCHEMA public FROM PUBLIC");

        refusal(url, "guest")
                .contains("permission denied for schema public", "GRANT USAGE, CREATE ON SCHEMA")
                .doesNotContain("later");

        Postgres.sql(url).execute("GRANT USAGE, CREATE ON SCHEMA public TO guest");
        open(url, "guest").close();
    }

    @Test
    void a_user_who_does_not_own_the_tables_is_told_so() throws SQLException {
        refusal(postgres.databaseInUse(), "guest").contains("permission denied for table", "must own rapgen's tables");
    }

    @Test
    void a_schema_with_a_foreign_table_is_refused_and_another_beside_it_is_taken() throws SQLException {
        String url = postgres.newDatabase();
        Postgres.sql(url).execute("CREATE TABLE invoices (id INT)");

        refusal(url, "postgres").contains("not empty", "currentSchema=").doesNotContain("later");

        open(url + "?currentSchema=reports", "postgres").close();
        assertThat(Postgres.sql(url).queryForList("SELECT * FROM reports.job")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            INSERT INTO flyway_schema_history VALUES (99, '999', 'x', 'SQL', 'x', 1, 'x', now(), 1, TRUE) | a later rapgen
            UPDATE flyway_schema_history SET description = 'shop'                 | another program's migrations
            UPDATE flyway_schema_history SET checksum = 1 WHERE version = '3'     | migration 3 in flyway_schema_history
            UPDATE flyway_schema_history SET success = FALSE WHERE version = '10' | broke off in migration 10
            DELETE FROM flyway_schema_history WHERE version <> '1'                | "job"" already exists. rapgen needs that name"
            """)
    void a_history_that_does_not_fit_is_told_by_its_cause(String change, String cause) throws SQLException {
        String url = postgres.databaseInUse();
        Postgres.sql(url).execute(change);

        refusal(url, "postgres").contains(cause);
    }

    @Test
    void a_database_that_is_read_only_is_refused() throws SQLException {
        String url = postgres.databaseInUse();
        Postgres.setDefault(url, "default_transaction_read_only = on");

        refusal(url, "postgres").contains("read-only", "primary");
    }

    @ParameterizedTest
    @CsvSource({"serializable", "read committed"})
    void every_connection_reads_what_is_committed_whatever_the_default_is_or_becomes(String atStart)
            throws SQLException {
        String url = postgres.databaseInUse();
        Postgres.setDefault(url, "default_transaction_isolation = '" + atStart + "'");
        try (ServerDatabase database = open(url, "postgres")) {
            Postgres.setDefault(url, "default_transaction_isolation = serializable");
            List<Connection> held = new ArrayList<>(List.of(database.ownConnection()));
            while (held.size() < 5) {
                held.add(database.pool().getConnection());
            }

            for (Connection connection : held) {
                try (connection) {
                    assertThat(new JdbcTemplate(new SingleConnectionDataSource(connection, true))
                                    .queryForObject("SHOW transaction_isolation", String.class))
                            .isEqualTo("read committed");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"transaction, 0, 1", "transaction, 0, 3", "transaction, 1, 2", "transaction, 1, 3", "statement, 0, 0"})
    void a_pooler_that_shares_sessions_is_refused_however_it_deals_them_out(String mode, int inTurn, int sessions)
            throws IOException, SQLException {
        try (PgBouncer pooler = new PgBouncer(
                postgres.newDatabase(), folder, "pool_mode = " + mode + "\nserver_round_robin = " + inTurn)) {
            List<Connection> others = new ArrayList<>();
            while (others.size() < sessions) {
                Connection other = DriverManager.getConnection(pooler.url(), "postgres", "");
                other.createStatement().execute("BEGIN");
                others.add(other);
            }
            for (Connection other : others) {
                try (other) {
                    other.createStatement().execute("COMMIT");
                }
            }

            refusal(pooler.url(), "postgres").contains("PgBouncer", "pool_mode = session");
        }
    }

    @Test
    void a_pooler_that_keeps_sessions_apart_is_taken() throws IOException, SQLException {
        try (PgBouncer pooler = new PgBouncer(postgres.newDatabase(), folder, "pool_mode = session");
                ServerDatabase database = open(pooler.url(), "postgres")) {
            assertThat(new Users(database.durability()).all())
                    .extracting(User::name)
                    .containsExactly("admin");
        }
    }
}

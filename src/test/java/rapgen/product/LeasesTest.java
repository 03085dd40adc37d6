package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import rapgen.config.home.Database;
import rapgen.config.home.VarFolder;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.nodes.Node;
import rapgen.scheduler.nodes.Nodes;

/** When one node may remove another. The database's clock stands still, unless a test moves it. */
class LeasesTest {
    private static final int LEASE = 12;

    static ServerDatabase first;
    static ServerDatabase second;

    JdbcClient jdbc = first.durability().jdbc();
    Nodes one = new Nodes(first);
    Nodes other = new Nodes(second);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, SQLException {
        String url = Postgres.shared().newDatabase();
        Postgres.sql(url).execute("""
                CREATE SCHEMA clock;
                CREATE TABLE clock.time AS SELECT TIMESTAMPTZ '2030-01-01 00:00Z' AS at;
                CREATE FUNCTION clock.now() RETURNS TIMESTAMPTZ LANGUAGE sql AS 'SELECT at FROM clock.time'""");
        Postgres.setDefault(url, "search_path = public, clock, pg_catalog");
        first = ServerDatabase.open(new Database(url, "postgres", ""), new VarFolder(folder));
        second = ServerDatabase.open(new Database(url, "postgres", ""), new VarFolder(folder));
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
    }

    @BeforeEach
    void bothAreAtWork() {
        one.join(1, false);
        other.join(1, false);
        beatFor(2 * LEASE, one, other);
    }

    private void pass(int seconds) {
        jdbc.sql("UPDATE clock.time SET at = at + ? * INTERVAL '1' SECOND")
                .param(seconds)
                .update();
    }

    private void beatFor(int seconds, Nodes... beating) {
        for (int left = seconds; left > 0; left--) {
            pass(1);
            for (Nodes node : beating) {
                assertThat(node.renew()).as("its lease is still there").isTrue();
                node.removeLapsed();
            }
        }
    }

    /** The other is silent from now on. The first of these beats may be where a lease's time starts. */
    private void assertTheOtherHasAWholeLease() {
        beatFor(LEASE, one);
        assertThat(one.roster().nodes()).hasSize(2);
        beatFor(1, one);
        assertThat(one.roster().nodes()).extracting(Node::name).containsExactly(one.self());
        assertThat(other.renew()).isFalse();
    }

    @Test
    void a_silent_node_is_removed_when_its_lease_lapses() {
        assertTheOtherHasAWholeLease();
    }

    @Test
    void after_an_outage_the_first_node_back_waits_for_the_other() {
        pass(60);

        assertTheOtherHasAWholeLease();
    }

    @Test
    void a_promoted_standby_that_lacks_the_last_renewals_costs_no_node_its_place() {
        jdbc.sql("UPDATE node SET lease_until = lease_until - INTERVAL '30' SECOND")
                .update();

        assertTheOtherHasAWholeLease();
    }

    @Test
    void a_renewal_that_fails_starts_the_wait_anew() {
        beatFor(LEASE - 1, one);
        jdbc.sql("ALTER TABLE node RENAME TO away").update();
        assertThatThrownBy(one::renew).isInstanceOf(DataAccessException.class);
        jdbc.sql("ALTER TABLE away RENAME TO node").update();

        assertTheOtherHasAWholeLease();
    }

    @Test
    void an_outage_between_a_renewal_and_the_removal_removes_no_one() {
        pass(60);

        assertThat(one.removeLapsed()).isFalse();
    }

    @Test
    void a_lease_is_renewed_while_other_work_holds_every_connection() throws SQLException {
        List<Connection> held = new ArrayList<>();
        HikariDataSource pool = first.pool().unwrap(HikariDataSource.class);
        try {
            while (held.size() < pool.getMaximumPoolSize()) {
                held.add(pool.getConnection());
            }
            assertThat(one.renew()).isTrue();
            assertThat(one.removeLapsed()).isFalse();
        } finally {
            held.forEach(JdbcUtils::closeConnection);
        }
    }

    @Test
    void a_node_that_starts_waits_as_long() {
        one.leave();
        pass(60);
        one = new Nodes(first);
        assertThat(one.removeLapsed()).isFalse();
        one.join(1, false);

        assertTheOtherHasAWholeLease();
    }
}

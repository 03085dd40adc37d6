package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files in a real MariaDB, through the driver that is built in and through MySQL's in the drivers folder. */
class MariaDbSourceTest {
    private static MariaDb server;

    @TempDir
    Path folder;

    enum Driver {
        MARIADB,
        MYSQL
    }

    @BeforeAll
    static void start() throws IOException, SQLException {
        server = new MariaDb();
        SqlHome.execute(
                server.url("mariadb"),
                "SET sql_mode = '', time_zone = '+00:00'",
                """
                CREATE TABLE `all kinds` (id INT PRIMARY KEY, tiny TINYINT(1), flag BIT(1), bits BIT(8), wide BIT(64), big BIGINT UNSIGNED,
                    zip INT(5) ZEROFILL, yr YEAR, single FLOAT, twice DOUBLE, exact DECIMAL(40, 30), day DATE, wall DATETIME(3), span TIME(3), name VARCHAR(9))""",
                """
                INSERT INTO `all kinds` VALUES
                    (1, 2, 1, 200, 18446744073709551615, 18446744073709551615, 42, 2026, 1234567.9, 1e21, 1.5, '1500-03-01', '2026-09-27 02:30:00.012', '838:59:59', 'Ærø 😀'),
                    (2, 7, 0, 49, 1, 0, 12345, 0, 0.1, 1e-7, 0, '0000-00-00', '0000-00-00 00:00:00', '00:00:10.5', ''),
                    (3, -3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)""",
                "CREATE TABLE times (id INT PRIMARY KEY, at TIMESTAMP NULL, wall DATETIME, due DATE)",
                "INSERT INTO times VALUES (1, '2026-01-31 22:30:00', '2026-01-31 23:30:00', NULL), (2, '2026-06-30 22:30:00', '2026-05-00 00:00:00', '2026-05-00')");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private SqlHome home(Driver driver, String moreKeys) throws IOException, URISyntaxException {
        SqlHome home = new SqlHome(
                folder, "url: '" + server.url(driver.name().toLowerCase(Locale.ROOT)) + "', user: root" + moreKeys);
        if (driver == Driver.MYSQL) {
            Path jar = Path.of(com.mysql.cj.jdbc.Driver.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            home.home.write("drivers/mysql.jar", Files.readAllBytes(jar));
        }
        return home;
    }

    @ParameterizedTest
    @EnumSource
    void each_type_gives_the_value_that_was_stored(Driver driver) throws Exception {
        // The time of the first row is one that Auckland's clocks skip.
        assertThat(home(driver, "")
                        .file(
                                "table: '\"all kinds\"'",
                                "tiny -1,; flag 1,; bits 3,; wide 20,; big 20,; zip 5; yr 4,; single 7,2; twice 22,7; exact 1,1; day date; wall 23; span 12; name 9")
                        .lines())
                .containsExactly(
                        "2,1,200,18446744073709551615,18446744073709551615,00042,2026,1234567.90,1000000000000000000000.0000000,1.5,1500-03-01,2026-09-27 02:30:00.012,838:59:59,Ærø 😀",
                        "7,0,49,1,0,12345,0,0.10,0.0000001,0.0,,,00:00:10.5,",
                        "-3,,,,,,,,,,,,,");
    }

    @ParameterizedTest
    @EnumSource
    void a_timestamp_has_its_day_in_the_zone_in_winter_and_summer_and_a_datetime_has_its_own(Driver driver)
            throws Exception {
        SqlHome home =
                home(driver, ", zone: Europe/Copenhagen").file("table: times\non-error: skip", "at 19; wall date");

        Program.Result run = home.run();

        assertThat(run.ok()).isEqualTo("at,wall\n2026-01-31 23:30:00,2026-01-31\n");
        assertThat(run.err()).startsWith("warning: 1 record").contains("row 2: field wall");
        assertThat(home.file("table: times", "at date; due 10").lines())
                .containsExactly("2026-01-31,", "2026-07-01,2026-05-00");
    }

    @Test
    void the_zone_is_the_servers_unless_the_source_has_one_and_a_query_works_in_it() throws Exception {
        String query = "query: SELECT at, HOUR(at) AS hour FROM times WHERE at < {#DD}";

        assertThat(home(Driver.MARIADB, "").file(query, "at 19; hour 2,").lines("--today", "2026-02-01"))
                .containsExactly("2026-01-31 17:30:00,17");
        assertThat(home(Driver.MARIADB, ", zone: '+05:30'").lines("--today", "2026-02-02"))
                .containsExactly("2026-02-01 04:00:00,4");
        assertThat(home(Driver.MARIADB, ", zone: Europe/Paris").run().err())
                .containsOnlyOnce("warning")
                .contains("Load the server's time zone tables.");
    }

    @ParameterizedTest
    @EnumSource
    void rows_that_do_not_fit_the_heap_are_streamed(Driver driver) throws Exception {
        SqlHome home = home(driver, "")
                .file("query: SELECT seq AS n, REPEAT('x', 400) AS filler FROM seq_1_to_300000", "n 9,");

        assertThat(home.report("columns: [n]\ntotals: [n]").lines("--level", 1))
                .containsExactly("" + 300_000L * 300_001 / 2);
    }

    @ParameterizedTest
    @EnumSource
    void a_run_that_ends_early_does_not_fetch_the_rest(Driver driver) throws Exception {
        SqlHome home = home(driver, "").file("query: SELECT seq AS n FROM seq_1_to_1000000000000", "n 13,");

        assertThat(home.report("columns: [n]\ncalc: {normal: 'IF n = 5 THEN FAIL \"Enough\"'}")
                        .run()
                        .failedWith(1))
                .isEqualTo("rapgen: Enough\n");
    }

    @ParameterizedTest
    @EnumSource
    void a_query_that_breaks_off_fails_the_run(Driver driver) throws Exception {
        SqlHome home = home(driver, "")
                .file("query: SELECT IF(seq < 50000, seq, 9223372036854775807 * seq) AS n FROM seq_1_to_60000", "n 9,");

        Program.Result run = home.run();

        assertThat(run.failedWith(1))
                .startsWith("rapgen: cannot read file DA in source shop")
                .contains("out of range");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void bits_that_can_be_read_in_two_ways_are_refused() throws Exception {
        assertThat(home(Driver.MARIADB, "")
                        .file("query: SELECT (SELECT bits FROM `all kinds` WHERE id = 2) AS b", "b 9,")
                        .run()
                        .failedWith(1))
                .contains("Add 0 to it");
    }

    @Test
    void a_query_changes_nothing_even_where_there_is_no_rollback() throws Exception {
        SqlHome.execute(server.url("mariadb"), "CREATE SEQUENCE numbers");

        assertThat(home(Driver.MYSQL, "")
                        .file("query: SELECT NEXTVAL(numbers) AS n", "n 9,")
                        .run()
                        .failedWith(1))
                .contains("READ ONLY");
    }

    @Test
    void a_mysql_url_needs_no_driver_and_an_imported_table_is_read_whole() {
        SqlHome home = new SqlHome(folder, "url: '" + server.url("mysql") + "', user: root");

        home.rapgen("import", "\"all kinds\"", "--source", "shop", "--system", "01", "--as", "DA")
                .ok();

        assertThat(home.report(
                                "columns: [tiny, bits, wide, yr, single, day, wall]\ntotals: [tiny, bits, wide, yr, single]")
                        .lines())
                .containsExactly(
                        "2,200,18446744073709551615,2026,1234567.9,1500-03-01,2026-09-27",
                        "7,49,1,0,0.1,,",
                        "-3,,,,,,");
    }
}

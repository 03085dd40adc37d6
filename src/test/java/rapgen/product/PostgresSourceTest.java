package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in a real PostgreSQL. */
class PostgresSourceTest {
    private static final String DAYS = "query: SELECT at AS day, at AS time, at::date AS own FROM times ORDER BY at";
    private static final String DAY_FIELDS = "day date; time 19; own date";

    private static Postgres server;
    private static String url;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException, SQLException {
        server = Postgres.shared();
        url = server.newDatabase() + "?user=postgres";
        SqlHome.execute(
                url,
                "CREATE TABLE times AS SELECT at::timestamptz FROM (VALUES ('2026-01-31 22:30Z'), ('2026-06-30 22:30Z')) AS t(at)",
                "CREATE TABLE kinds (cash money, flag boolean, bits bit(8), twice float8, exact numeric, day date, wall timestamp, at timestamptz)",
                """
                INSERT INTO kinds VALUES
                    (-1234567.5, true, B'11001000', 1e21, 0.00000001, '1500-03-01', '2026-09-27 02:30:00.012', '1500-03-01 12:00Z'),
                    (92233720368547758.07, false, B'00000000', 1e-7, 5, 'infinity', 'infinity', 'infinity'),
                    (NULL, NULL, NULL, NULL, NULL, '-infinity', '-infinity', '-infinity')""");
    }

    private SqlHome home(String moreKeys) {
        return new SqlHome(folder, "url: '" + url + "'" + moreKeys);
    }

    @Test
    void each_type_gives_the_value_that_was_stored() {
        assertThat(home(", zone: UTC")
                        .file(
                                "table: kinds",
                                "cash -17,2; flag 1,; bits 3,; twice 22,7; exact 1,8; day date; wall 23; at date")
                        .lines())
                .containsExactly(
                        "-1234567.50,1,200,1000000000000000000000.0000000,0.00000001,1500-03-01,2026-09-27 02:30:00.012,1500-03-01",
                        "92233720368547758.07,0,0,0.0000001,5.00000000,9999-12-31,9999-12-31 23:59:59,9999-12-31",
                        ",,,,,0001-01-01,0001-01-01 00:00:00,0001-01-01");
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Copenhagen, 2026-01-31 23:30:00, 2026-07-01 00:30:00",
        "+02:00, 2026-02-01 00:30:00, 2026-07-01 00:30:00"
    })
    void an_instant_has_its_day_in_the_zone_for_fields_and_for_the_query(String zone, String winter, String summer) {
        assertThat(home(", zone: '" + zone + "'").file(DAYS, DAY_FIELDS).lines())
                .isEqualTo(Stream.of(winter, summer)
                        .map(time -> String.join(",", time.substring(0, 10), time, time.substring(0, 10)))
                        .toList());
    }

    @Test
    void without_a_zone_it_is_utc_with_a_warning_where_this_machine_has_another_day() {
        Program.Result run = home("").file(DAYS, DAY_FIELDS).run();

        assertThat(run.ok())
                .endsWith("2026-01-31,2026-01-31 22:30:00,2026-01-31\n2026-06-30,2026-06-30 22:30:00,2026-06-30\n");
        assertThat(run.err()).contains("column \"day\" is read in UTC", "Pacific/Auckland", "\"zone\"");
        assertThat(home("").file("query: SELECT TIMESTAMPTZ '2026-01-31 03:00Z' AS day", "day date")
                        .lines())
                .containsExactly("2026-01-31");
    }

    @Test
    void what_no_field_can_hold_is_named_by_its_row() {
        Program.Result run = home("").file(
                        "on-error: skip\nquery: SELECT * FROM (VALUES ('NaN'::numeric, NULL), (1, TIMESTAMP '0044-03-15 12:00 BC'), (2, TIMESTAMP '12026-01-01'), (3, NULL)) AS t(n, day)",
                        "n 1,; day date")
                .run();

        assertThat(run.ok()).isEqualTo("n,day\n3,\n");
        assertThat(run.err()).contains("row 1: field n", "row 2: field day", "row 3: field day");
    }

    @Test
    void rows_that_do_not_fit_the_heap_are_streamed() {
        SqlHome home = home("").file(
                        "query: SELECT n::money AS n, repeat('x', 400) AS filler FROM generate_series(1, 300000) AS n",
                        "n 9,");

        assertThat(home.report("columns: [n]\ntotals: [n]").lines("--level", 1))
                .containsExactly("" + 300_000L * 300_001 / 2);
    }

    @Test
    void an_imported_table_is_read_whole() {
        SqlHome home = home(", zone: UTC");

        home.rapgen("import", "kinds", "--source", "shop", "--system", "01", "--as", "DA")
                .ok();

        assertThat(home.report("columns: [cash, bits, at]\ntotals: [cash, bits]")
                        .lines())
                .containsExactly("-1234567.50,200,1500-03-01", "92233720368547758.07,0,9999-12-31", ",,0001-01-01");
    }
}

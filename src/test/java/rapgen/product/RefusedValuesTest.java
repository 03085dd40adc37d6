package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.home.Database;
import rapgen.config.home.VarFolder;
import rapgen.scheduler.database.ServerDatabase;
import tools.jackson.databind.JsonNode;

/** What a database will not take must not pass for an outage, and no character is among that. */
class RefusedValuesTest {

    static Postgres postgres;
    static ServerDatabase shared;
    static ServerDatabase embedded;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path var) throws IOException, SQLException {
        postgres = Postgres.shared();
        shared = ServerDatabase.open(new Database(postgres.databaseInUse(), "postgres", ""), new VarFolder(var));
        embedded = ServerDatabase.open(null, new VarFolder(var));
    }

    @AfterAll
    static void stop() {
        shared.close();
        embedded.close();
    }

    private static String kindOf(String sql, ServerDatabase database) {
        Throwable failure = catchThrowable(() -> database.durability()
                .commit(() -> database.durability().jdbc().sql(sql).update()));
        assertThat(failure).isNotNull();
        return ServerDatabase.isCauseOf(failure) ? "outage" : ServerDatabase.refusedValue(failure) ? "value" : "fault";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            value | INSERT INTO paused_port VALUES (99999999999)
            value | INSERT INTO alert (channel, content, raised_at) VALUES ('more than ten', '', now())
            fault | INSERT INTO app_user (name, roles) VALUES ('admin', '')
            fault | INSERT INTO app_user (name) VALUES ('ida')
            fault | UPDATE job SET nothing = 1
            fault | UPDATE nothing
            """)
    void what_both_databases_refuse_is_no_outage(String kind, String sql) {
        assertThat(List.of(kindOf(sql, shared), kindOf(sql, embedded))).containsOnly(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            value  | INSERT INTO printer_state (name) SELECT string_agg(md5(n::text), '') FROM generate_series(1, 200) n
            fault  | SET LOCAL ROLE pg_monitor; DELETE FROM job
            outage | SET TRANSACTION READ ONLY; DELETE FROM job
            outage | SET LOCAL statement_timeout = 1; SELECT pg_sleep(60)
            outage | SELECT pg_terminate_backend(pg_backend_pid())
            outage | INSERT INTO schedule_run_job VALUES (1, 404, 'its parent was lost with the last commits')
            """)
    void postgresql_is_away_only_for_what_time_can_mend(String kind, String sql) {
        assertThat(kindOf(sql, shared)).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"UTF8, Søren–€", "LATIN1, Søren", "LATIN2, Łódź", "WIN1252, Søren–€", "KOI8R, отчёт", "SQL_ASCII, ø–"})
    void every_character_reads_back_and_those_of_the_encoding_are_stored_as_they_are(String encoding, String plain)
            throws SQLException {
        String all = IntStream.concat(IntStream.range(0, Character.MIN_SURROGATE), IntStream.of(0xfffd, 0x1f600))
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                + "\032u0041 $1 \\";
        String inUse = postgres.databaseInUse(encoding);
        Postgres.sql(inUse).update("INSERT INTO printer_state (name) VALUES (?)", plain);

        try (ServerDatabase database =
                ServerDatabase.open(new Database(inUse, "postgres", ""), new VarFolder(folder))) {
            JdbcClient jdbc = database.durability().jdbc();
            for (String part : List.of(all, "\032", "u0042")) {
                jdbc.sql("UPDATE printer_state SET fault = fault || ? WHERE name = ?")
                        .params(part, plain)
                        .update();
            }

            assertThat(jdbc.sql("SELECT fault FROM printer_state WHERE fault = ?")
                            .param(all + "\032u0042")
                            .query(String.class)
                            .list())
                    .containsExactly(all + "\032u0042");
        }
    }

    @Test
    void a_server_on_latin1_warns_keeps_texts_in_any_script_and_outlives_what_is_refused() throws SQLException {
        String latin1 = postgres.databaseInUse("LATIN1");
        Homes home = Homes.usual(folder, 1)
                .write("rapgen.yaml", "phantom-ports: 1\ndatabase: {url: '" + latin1 + "', user: postgres}")
                .write("lu/0/late.csv", "id,amount\n1,10–20\n")
                .report(4, "name: Salg – 売上\nfile: TI\ncolumns: [id]")
                .write("schedules/night.yaml", "# 02:00–03:00\nrun: '090104'\ncron: '0 3 29 2 *'");
        try (RunningServer server = RunningServer.on(home)) {
            assertThat(server.log()).contains("encoding LATIN1");

            long failing = server.queue(Homes.LATE);
            assertThat(server.awaitState(failing, "failed").path("message").asString())
                    .contains("10–20");
            assertThat(server.jobLog(failing)).contains("10–20");
            long scheduled = server.post("/api/schedules/night/run")
                    .ok()
                    .path("jobIds")
                    .get(0)
                    .asLong();
            assertThat(server.output(scheduled, "text")).contains("Salg – 売上");
            assertThat(server.get("/api/spool").text()).contains("Salg – 売上");

            Postgres.sql(latin1)
                    .execute("ALTER TABLE credential ADD code VARCHAR(40) GENERATED ALWAYS AS (label) STORED");
            assertThat(server.post("/api/tokens", "{'label': '" + "x".repeat(41) + "'}")
                            .problem(400))
                    .contains("database refuses a value");

            assertThatARefusedEndFailsItsJobAndFreesThePort(server, Postgres.sql(latin1));
        }
    }

    private static void assertThatARefusedEndFailsItsJobAndFreesThePort(RunningServer server, JdbcTemplate sql) {
        sql.execute(
                "ALTER TABLE job ADD CONSTRAINT picky CHECK (state <> 'DONE' AND message NOT LIKE '%late.csv%') NOT VALID");
        for (String code : List.of(Homes.TINY, Homes.LATE)) {
            JsonNode job = server.awaitState(server.queue(code), "failed");
            assertThat(job.path("message").asString()).contains("refuses to record");
            assertThat(job.path("attempts").asInt()).isOne();
        }
        sql.execute("ALTER TABLE job DROP CONSTRAINT picky");
        assertThat(server.output(server.queue(Homes.TINY), "text")).contains("60.60");
    }
}

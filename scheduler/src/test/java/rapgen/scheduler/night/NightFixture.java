package rapgen.scheduler.night;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import rapgen.scheduler.alert.Alert;
import rapgen.scheduler.queue.Job;

/** A home and a {@link HandDrivenServer} for each test, from midnight on Monday 2 March 2026. */
public abstract class NightFixture {

    static final String NIGHTLY = "cron: '30 2 * * *'\nzone: UTC\n";
    static final String ONE_ROW = "id,amount\n1,1.00\n";

    final SettableClock clock = new SettableClock(Instant.parse("2026-03-02T00:00:00Z"));
    HomeFolder home;
    HandDrivenServer server;

    /** The line of rapgen.yaml that names the database. The whole-product tests give one of PostgreSQL. */
    protected String database() throws Exception {
        return "";
    }

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        home = HomeFolder.bare(folder)
                .write("rapgen.yaml", """
phantom-ports: 1
mail: {host: mail.invalid, from: rapgen@example.org}
alerts: {mail: night@example.org, summary: "07:00"}
""" + database())
                .write("lu/0/tiny.csv", ONE_ROW)
                .table("TI", "tiny.csv")
                .table("LA", "late.csv")
                .table("DA", "day-{#PD:YYYYMMDD}.csv")
                .table("IN", "in/orders-{abc}.csv")
                .report(1, "name: Tiny\nfile: TI\ncolumns: [id]")
                .report(3, "name: Late\nfile: LA\ncolumns: [id]")
                .report(4, "name: Daily\nfile: DA\ncolumns: [id]")
                .report(5, "name: Orders\nfile: IN\ncolumns: [id]");
        server = new HandDrivenServer(home, clock);
    }

    @AfterEach
    void close() {
        server.close();
    }

    void schedule(String yaml) {
        home.write("schedules/s.yaml", yaml);
        server.turn();
        assertThat(server.schedules.get("s").problem()).isNull();
    }

    /** Writes a data file as of the clock's time. */
    void data(String name, String text) throws IOException {
        home.write("lu/0/" + name, text);
        Files.setLastModifiedTime(home.folder().resolve("lu/0/" + name), FileTime.from(clock.instant()));
    }

    void downUntil(String time) {
        server.close();
        clock.set(Instant.parse("2026-" + time + ":00Z"));
        server = new HandDrivenServer(home, clock);
        server.turn();
    }

    /** Nothing that is due is done yet. */
    void restart() {
        server.close();
        server = new HandDrivenServer(home, clock);
    }

    List<String> events() {
        return server.alerts().stream()
                .map(Alert::event)
                .filter(event -> !event.equals("summary"))
                .toList();
    }

    Job job(int ofLastRun) {
        return server.lastRun("s").jobs().get(ofLastRun);
    }
}

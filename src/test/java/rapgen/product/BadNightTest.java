package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** One server through a bad night, and the morning after. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BadNightTest {

    private static String shop;
    private static MailingServer post;

    @BeforeAll
    static void open() throws Exception {
        shop = Postgres.shared().newDatabase();
        post = new MailingServer("sources: {shop: {url: '" + shop + "', user: postgres}}");
        post.printers("name: SHELF", "name: MAIL, to: 'mailto:', recipients: [example.org], format: csv");
    }

    @AfterAll
    static void close() throws IOException {
        post.close();
    }

    private static JsonNode lastRun(String schedule) {
        return post.server.get("/api/schedules/" + schedule).ok().path("lastRun");
    }

    private static void awaitRun(String schedule, String key, String text) {
        RunningServer.soon()
                .untilAsserted(() -> assertThat(lastRun(schedule).path(key).asString(""))
                        .as("%s", lastRun(schedule))
                        .contains(text));
    }

    private static String mailTo(String name) {
        return "deliver: [{printer: MAIL, to: " + name + "@example.org}]\n";
    }

    @Test
    @Order(1)
    void the_right_figures_arrive_once_and_the_morning_page_names_what_is_left() throws Exception {
        Postgres.sql(shop).execute("CREATE TABLE ledger AS SELECT 1 AS id, 12.34 AS amount UNION SELECT 2, 0.66");
        post.home
                .write(
                        "systems/01/files/LE.yaml",
                        "kind: sql\nsource: shop\ntable: ledger\nfields: [{name: id, format: '3,'}, {name: amount, format: '5,2'}]")
                .report(
                        5,
                        "name: Ledger\nfile: LE\nsort: [id]\ncolumns: [id, amount]\ntimeout: 3s\nretry: {after: 1s, times: 20}");
        post.customers(List.of("ann@example.org", "full@example.org"));
        post.smtp.answerRecipients(Map.of("full", "550 mailbox full"));
        Path export = post.home.folder().resolve("lu/0/late.csv");

        try (Connection lock = DriverManager.getConnection(shop, "postgres", "")) {
            lock.setAutoCommit(false);
            lock.createStatement().execute("LOCK TABLE ledger");
            post.run("stock", "run: '090103'\nwait-for: {quiet: 4s}\n" + mailTo("stock"));
            post.run("ledger", "run: '090105'\n" + mailTo("ledger"));
            post.run("letters", "run: '090104'\nprinter: MAIL");
            awaitRun("stock", "message", "0/late.csv, which is missing");
            awaitRun("ledger", "message", "is tried again");
            awaitRun("letters", "delivery", "undelivered");
            post.server.kill();
        }
        post.server = RunningServer.on(post.home);
        Files.writeString(export, "id,amount\n1,10.10\n2,2");
        awaitRun("stock", "message", "has not been quiet");
        Files.writeString(export, "0.20\n3,30.30\n", StandardOpenOption.APPEND);
        for (String schedule : List.of("stock", "ledger")) {
            RunningServer.soon()
                    .until(() -> lastRun(schedule).path("delivery").asString().equals("delivered"));
        }

        assertThat(attachments("stock")).containsExactly("id,amount\n1,10.10\n2,20.20\n3,30.30\n");
        assertThat(attachments("ledger")).containsExactly("id,amount\n1,12.34\n2,0.66\n");
        assertThat(post.alertsSoFar("event", "job-failed")).isEmpty();
        try (Browser browser = new Browser(post.server)) {
            browser.signInAs(post.server, "admin")
                    .sees("#verdict", "One thing needs a look")
                    .sees("#troubles", "Statement", "of letters) is not delivered", "mailbox full")
                    .sees("#night-stock", "Late", "done", "delivered");
            assertThat(browser.faults()).isEmpty();
            post.smtp.answerRecipients(Map.of());
            browser.press("#troubles", "Send again").sees("#verdict", "Nothing has failed");

            Files.delete(export);
            List.of(post.server.queue(Homes.LATE), post.server.queue(Homes.LATE))
                    .forEach(job -> post.server.awaitState(job, "failed"));
            browser.sees("#verdict", "2 things");
            Files.writeString(export, "id,amount\n");
            browser.press("#troubles", "Tick all")
                    .press("#troubles", "Mend the ticked")
                    .press("#ask", "Yes")
                    .sees("#verdict", "Nothing has failed");
            assertThat(browser.open("/schedules/stock")
                            .sees("#grid", "The longest took")
                            .faults())
                    .isEmpty();
            assertThat(browser.errors()).isEmpty();
        }
        assertThat(Stream.of("ann", "full")
                        .map(name -> post.smtp.to(name + "@example.org").size()))
                .containsExactly(1, 1);
    }

    private static List<String> attachments(String name) throws Exception {
        List<String> texts = new ArrayList<>();
        for (MailMock.Mail mail : post.smtp.to(name + "@example.org")) {
            texts.add(mail.text(1).replace("\r", "").replace("\uFEFF", ""));
        }
        return texts;
    }

    @Test
    @Order(2)
    void retrying_a_chains_failed_job_with_mended_definitions_resumes_the_chain() {
        RunningServer server = post.server;
        post.home.table("WR", "wrong.csv", "").report(6, "name: Misnamed\nfile: WR\ncolumns: [id]");
        JsonNode jobs = post.run("chain", "run: ['090106', '090101']").path("jobIds");
        long failed = jobs.path(0).asLong();
        awaitRun("chain", "state", "failed");
        assertThat(server.post("/api/jobs/" + jobs.path(1) + "/retry").problem(409))
                .contains("Retry job " + failed);

        post.home.table("WR", "tiny.csv", "");
        assertThat(server.get("/jobs/" + failed).text())
                .contains("Retry with today", "/design/edit?path=systems%2F01%2Ffiles%2FWR.yaml");
        assertThat(post.home.rapgen("troubles", "mend", "job-" + failed + "-1").ok())
                .contains("today's definitions");
        awaitRun("chain", "state", "done");
        assertThat(server.state(jobs.path(1).asLong())).isEqualTo("done");
    }

    @Test
    @Order(3)
    void earlier_days_are_made_up_for_and_found_again() {
        post.home
                .report(7, "name: Month end\nfile: TI\ncolumns: ['#PD']")
                .write("schedules/month.yaml", "run: '090107'\ncron: '0 6 L * *'");
        post.home
                .rapgen("schedule", "run", "month", "--from", "2026-01-01", "--to", "2026-02-28")
                .ok();
        awaitRun("month", "state", "done");

        for (String list : List.of("/api/jobs", "/api/spool")) {
            String query = list + "?report=TH+E&owner=admin";
            assertThat(post.server.items(query + "&from=2026-01-01")).hasSize(2);
            assertThat(post.server.items(query + "&to=2026-01-01")).isEmpty();
        }
        assertThat(post.server.items("/api/jobs?report=month"))
                .extracting(job -> job.path("parameters").path("asOf").asString())
                .containsExactly("2026-02-28", "2026-01-31");
    }
}

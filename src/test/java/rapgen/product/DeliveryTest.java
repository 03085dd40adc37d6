package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.MailingServer.counts;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Who gets what, what follows from each answer of a mail server, and who is told. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DeliveryTest {
    private static final String MAIL = "name: MAIL, to: 'mailto:', recipients: [example.org, müller.example]";

    MailingServer post;
    private RunningServer server;
    private MailMock smtp;

    @BeforeAll
    void open() throws Exception {
        post = new MailingServer("");
    }

    @BeforeEach
    void reset() {
        server = post.server;
        smtp = post.smtp;
        smtp.answerRecipients(Map.of());
        smtp.mails.clear();
        post.printers("name: SHELF", MAIL);
    }

    @AfterAll
    void close() throws IOException {
        post.close();
    }

    private long mail(String... to) {
        return server.queue(Homes.TINY, "'deliver': [{'to': ['" + String.join("', '", to) + "']}]");
    }

    @Test
    void a_schedule_runs_its_report_once_and_each_entry_gets_a_file_of_its_own() throws Exception {
        post.printers("name: SHELF", MAIL + ", bcc: archive@example.net", "name: OUT, to: 'folder:entries'");
        long job = post.run("entries", """
                        run: "090101"
                        deliver:
                          - to: [ann@example.org, ek@müller.example]
                            cc: boss@example.org
                            reply-to: office@example.net
                            format: [csv, pdf]
                            subject: "Ærø {title}"
                            text: "Hello,\\n.\\nhere is report {code}."
                          - {to: bo@example.org}
                          - {printer: OUT, format: jsonl}""").at("/jobIds/0").asLong();

        assertThat(counts(post.settled(job, "delivered"))).containsExactly(0, 3, 0);
        MailMock.Mail first = smtp.to("ann@example.org").get(0);
        assertThat(first.recipients())
                .containsExactly(
                        "ann@example.org", "ek@xn--mller-kva.example", "boss@example.org", "archive@example.net");
        assertThat(Arrays.asList(
                        first.header("Subject"), first.header("Cc"), first.header("Reply-To"), first.header("Bcc")))
                .containsExactly("Ærø Tiny", "boss@example.org", "office@example.net", null);
        assertThat(first.text(0).lines()).containsExactly("Hello,", ".", "here is report 090101.");
        assertThat(first.text(1)).startsWith("id,amount\n1,10.10\n");
        assertThat(first.text(2)).startsWith("%PDF");
        assertThat(smtp.to("bo@example.org").get(0).part(1).getFileName()).endsWith(".txt");
        assertThat(post.home.list("entries")).singleElement().asString().endsWith(".jsonl");
        JsonNode run = server.items("/api/schedules/entries/runs").get(0);
        assertThat(run.path("delivery").asString()).isEqualTo("delivered");
        assertThat(counts(run)).containsExactly(0, 3, 0);
    }

    @Test
    void a_mail_shows_the_report_and_has_it_attached_as_html_if_its_body_lacks_something() throws Exception {
        post.styleWithLogo("house");
        post.home.report(6, "name: Coded\nfile: TI\nstyle: house\ncolumns: [amount, {field: id, barcode: qr}]");
        String deliver = "'deliver': [{'to': ['ann@example.org'], 'body': 'report', 'text': 'Dear <Ann>'}]";
        post.settled(server.queue(Homes.TINY, deliver), "delivered");
        post.settled(server.queue("090106", deliver), "delivered");

        List<MailMock.Mail> mails = smtp.to("ann@example.org");
        assertThat(mails.get(0).outline()).isEqualTo("mixed(alternative(plain html) plain)");
        assertThat(mails.get(0).text(0)).contains("Dear <Ann>", "Dear &lt;Ann&gt;", ">10.10</td>");
        assertThat(mails.get(1).outline()).isEqualTo("mixed(alternative(plain related(html png)) plain html)");
        assertThat(mails.get(1).text(0)).contains("cid:logo@report", "Content-ID: <logo@report>");
    }

    @Test
    void a_reports_entries_give_way_to_a_starts_printer_and_an_empty_report_can_send_nothing() {
        post.home.report(5, """
                name: Large
                file: TI
                start-data: [{name: least, format: "3,"}]
                select: amount > least
                columns: [id]
                if-empty: skip
                deliver: [{to: ann@example.org}]""");
        post.settled(server.queue("090105", "'data': {'least': '1'}", "'printer': 'SHELF'"), "none");
        JsonNode empty = post.settled(server.queue("090105", "'data': {'least': '99'}"), "none");
        assertThat(empty.path("message").asString()).isEqualTo("No record was selected, so nothing is sent.");
        assertThat(smtp.mails).isEmpty();

        post.settled(server.queue("090105", "'data': {'least': '1'}"), "delivered");
        post.settled(server.queue("090105", "'data': {'least': '99'}", "'ifEmpty': 'send'"), "delivered");
        assertThat(smtp.to("ann@example.org")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'to': 'eve@example.net'}                           | do not allow eve@example.net
            {'to': 'ann@example.org', 'bcc': 'eve@example.net'} | do not allow eve@example.net
            {'to': 'ann@example.org>\\r\\nRCPT TO:<e@example.org'} | is not a mail address
            {'to': 'ann@straße.example'}                        | xn--
            {'to': 'ann@example.org', 'subject': '{titel}'}     | Did you mean "title"?
            {'to': 'ann@example.org', 'format': 'doc'}          | has no format "doc"
            {'to': 'ann@example.org', 'printer': 'SHELF'}       | sends no mail
            {'printer': 'MAIL'}                                 | has no address of its own
            null                                                | deliver is a list
            """)
    void an_entry_that_cannot_be_met_is_refused_at_the_start(String entry, String message) {
        assertThat(server.post("/api/jobs", "{'code': '090101', 'deliver': [" + entry + "]}")
                        .problem(400))
                .contains(message);
    }

    @Test
    void an_address_that_is_refused_stops_no_other_and_is_named_to_everyone() throws Exception {
        smtp.answerRecipients(Map.of("bad", "550 5.1.1 no such user", "gone", "550 left the firm"));
        Program.Result result = post.home.rapgen(
                "queue", Homes.TINY, "--wait-delivered", "--deliver", "to: [bad@example.org, ann@example.org]");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("bad@example.org (550 5.1.1 no such user)");

        JsonNode job = server.items("/api/jobs?delivery=undelivered").get(0);
        long id = job.path("id").asLong();
        assertThat(job.path("state").asString()).isEqualTo("done");
        JsonNode alert = post.alerts("jobId", id).get(0);
        assertThat(alert.path("event").asString()).isEqualTo("output-failed");
        assertThat(alert.path("link").asString()).isEqualTo("https://reports.example.org/jobs/" + id);
        RunningServer.soon()
                .untilAsserted(() -> assertThat(smtp.to("night@ops.example.org"))
                        .anySatisfy(
                                mail -> assertThat(mail.message().getContent().toString())
                                        .contains("bad@example.org", "https://reports.example.org/jobs/" + id)));
        assertThat(server.log()).contains("bad@example.org (550", "to gone@ops.example.org is refused");
        assertThat(server.get("/actuator/prometheus").text())
                .containsPattern("rapgen_deliveries\\{state=\"undelivered\"} [1-9]");

        smtp.answerRecipients(Map.of());
        post.home.rapgen("spool", "release", job.path("spoolId").asLong()).ok();
        assertThat(post.settled(id, "delivered").path("deliveryReason").isNull())
                .isTrue();
        assertThat(smtp.to("ann@example.org")).hasSize(1);
        assertThat(smtp.to("bad@example.org")).hasSize(1);
    }

    @Test
    void an_address_that_is_put_off_is_tried_alone_and_nothing_falls_back() {
        post.printers(MAIL + ", fallback: PAPER, fallback-after: 1s", "name: PAPER, to: 'folder:paper'");
        smtp.answerRecipients(Map.of("full", "452 4.2.2 mailbox full"));
        long first = mail("full@example.org", "ann@example.org");
        server.awaitState(first, "done");
        post.settled(mail("bo@example.org"), "delivered");
        assertThat(post.files(first, "").get(0).path("message").asString()).contains("full@example.org (452");
        assertThat(server.job(first).path("delivery").asString()).isEqualTo("pending");

        smtp.answerRecipients(Map.of());
        post.settled(first, "delivered");
        assertThat(smtp.mails.stream()
                        .flatMap(mail -> mail.recipients().stream())
                        .filter(to -> !to.contains("@ops.")))
                .containsExactly("ann@example.org", "bo@example.org", "full@example.org");
        assertThat(post.home.list("paper")).isEmpty();
    }

    @Test
    void a_part_that_is_put_off_does_not_hide_one_that_has_failed() {
        smtp.answerRecipients(Map.of("full", "452 4.2.2 mailbox full"));
        post.customers(List.of("", "ann@example.org", "full@example.org"));
        long job = server.queue(MailingServer.STATEMENTS, "'printer': 'MAIL'");
        JsonNode tried = RunningServer.soon()
                .until(
                        () -> server.job(job),
                        now -> !now.path("delivery").asString().equals("pending"));
        assertThat(tried.path("delivery").asString()).isEqualTo("undelivered");
        assertThat(counts(tried)).containsExactly(1, 1, 1);

        smtp.answerRecipients(Map.of());
        assertThat(counts(post.settled(job, "undelivered"))).containsExactly(0, 2, 1);
    }

    @Test
    void mail_that_is_put_off_for_too_long_fails() {
        post.printers(MAIL + ", retry-for: 1s");
        smtp.answer((command, to) -> command.equals(".") && to.contains("ann@example.org") ? "451 greylisted" : null);
        assertThat(post.settled(mail("ann@example.org"), "undelivered")
                        .path("deliveryReason")
                        .asString())
                .contains("ann@example.org (451 greylisted, again and again)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAIL | 530 5.7.0 Authentication required
            RCPT | 553 5.7.1 <reports@example.org>: Sender address rejected
            RCPT | hang up
            DATA | hang up
            .    | 421 4.3.2 shutting down
            """)
    void a_fault_of_the_server_keeps_the_file_waiting_until_it_is_mended(String step, String reply) {
        smtp.answer((command, to) -> command.startsWith(step) ? reply : null);
        long job = mail("ann@example.org");
        RunningServer.soon()
                .until(() -> server.get("/api/printers/MAIL").ok().path("down").asBoolean());
        assertThat(counts(server.job(job))).containsExactly(1, 0, 0);

        smtp.answerRecipients(Map.of());
        server.post("/api/printers/MAIL/resume").ok();
        post.settled(job, "delivered");
        assertThat(smtp.to("ann@example.org")).hasSize(1);
    }

    @Test
    void mail_that_may_have_arrived_is_held_and_told_of() {
        smtp.answer((command, to) -> command.equals(".") && to.contains("ann@example.org") ? MailMock.HANG_UP : null);
        long job = mail("ann@example.org");
        assertThat(post.settled(job, "undelivered").path("deliveryReason").asString())
                .contains("Broke off");
        assertThat(post.alerts("jobId", job)).singleElement().asString().contains("output-held");
        server.post("/api/printers/MAIL/resume").ok();
    }

    @Test
    void an_operator_gives_a_failed_part_an_address_and_an_entry_with_one_gets_the_whole() throws Exception {
        post.customers(List.of("ann@example.org", ""));
        long job =
                server.queue(MailingServer.STATEMENTS, "'deliver': [{'printer': 'MAIL'}, {'to': 'boss@example.org'}]");
        assertThat(counts(post.settled(job, "undelivered"))).containsExactly(0, 2, 1);
        assertThat(smtp.to("boss@example.org").get(0).text(1)).contains("customer 1.", "customer 2.");

        String address = "/api/spool/"
                + post.files(job, "&delivery=undelivered").get(0).path("id").asLong() + "/address";
        assertThat(server.post(address, "{'to': 'eve@example.net'}").problem(400))
                .contains("do not allow");
        server.post(address, "{'to': 'bo@example.org'}").ok();
        assertThat(counts(post.settled(job, "delivered"))).containsExactly(0, 3, 0);
        assertThat(smtp.to("bo@example.org").get(0).text(1)).isEqualTo("Dear customer 2.\n");
        assertThat(server.post(address, "{'to': 'di@example.org'}").problem(409))
                .contains("is printed");
    }

    @Test
    void a_printer_that_stays_down_is_told_of_and_its_schedule_is_late() {
        post.printers("name: DOWN, to: 'folder:printers.yaml/out', alert-after: 1s", MAIL);
        JsonNode run = post.run("late", "run: '090101'\ndeadline: 3s");
        long job = run.at("/jobIds/0").asLong();

        assertThat(post.alerts("printer", "DOWN").get(0).toString())
                .contains("printer-down", "cannot write in", "/printers");
        assertThat(post.alerts("schedule", "late").get(0).toString())
                .contains("schedule-late", "It is done now, with 0 of 1 file delivered", "/schedules/late");
        RunningServer.send(server.request(
                                "/api/spool/" + server.job(job).path("spoolId").asLong())
                        .DELETE())
                .ok();
        assertThat(post.settled(job, "undelivered").path("deliveryReason").asString())
                .contains("deleted");
        post.flushAlerts();
        assertThat(post.alerts("printer", "DOWN")).hasSize(1);
    }

    @Test
    void the_next_job_of_a_chain_reads_what_the_one_before_has_just_put_into_its_folder() {
        for (int records : List.of(1, 2, 0)) {
            List<Long> jobs = post.chain(
                    "night" + records,
                    "lu/0",
                    "data: {most: " + records + "}\nif-empty: skip\ndeliver: [{printer: SHELF}]");
            server.post("/api/printers/FEED/resume").ok();
            assertThat(server.output(jobs.get(1), "csv").lines()).hasSize(1 + records);
        }
        assertThat(post.home.list("lu/0"))
                .filteredOn(name -> name.contains("feed"))
                .containsExactly("feed.csv");
    }

    @Test
    void a_chain_ends_when_a_file_will_not_reach_its_folder() {
        List<Long> jobs = post.chain("lost", "elsewhere", "data: {most: 1}");
        server.post("/api/spool/" + server.job(jobs.get(0)).path("spoolId").asLong() + "/move", "{'printer': 'SHELF'}")
                .ok();
        assertThat(server.awaitState(jobs.get(1), "cancelled").path("message").asString())
                .contains("did not reach the folder of FEED");
    }

    @Test
    void a_printer_can_spell_csv_for_a_european_excel_and_name_attachments_by_the_tables_default() throws Exception {
        post.home.write("printers.yaml", """
                attachment-name: "{title}-{code}"
                printers: [{%s, format: csv, bom: true, separator: ";", decimal: ","}]""".formatted(MAIL));
        post.settled(mail("ann@example.org"), "delivered");
        MailMock.Mail mail = smtp.to("ann@example.org").get(0);
        assertThat(mail.part(1).getFileName()).isEqualTo("Tiny-090101.csv");
        assertThat(mail.text(1)).isEqualTo("\uFEFFid;amount\n1;10,10\n2;20,20\n3;30,30\n");
    }

    @Test
    void the_designer_schedules_a_mail_and_the_selector_follows_a_reports_entries() {
        post.home.report(8, "name: Mailed\nfile: TI\ncolumns: [id]\ndeliver: [{to: di@example.org}]");
        RunningServer.send(server.request("/api/design/systems/01/reports/01/schedule")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "name=form&cron=0+0+29+2+*&mail-to=ann@example.org,+bo@example.org")))
                .ok();
        post.settled(server.post("/api/schedules/form/run").ok().at("/jobIds/0").asLong(), "delivered");
        assertThat(smtp.to("ann@example.org").get(0).recipients()).containsExactly("ann@example.org", "bo@example.org");

        post.home.write("selectors/POST.yaml", "heading: Post\nentries: [{text: Mailed, program: '090108'}]");
        assertThat(server.get("/api/selectors/POST?path=1").text()).contains("\"usual\":\"*\"", "di@example.org");
        JsonNode started = server.post("/api/selectors/POST/start", "{'path': '1', 'answers': {'printer': '*'}}")
                .ok();
        post.settled(started.path("jobId").asLong(), "delivered");
        assertThat(smtp.to("di@example.org")).hasSize(1);
    }

    @Test
    void a_part_never_replaces_another_of_its_job() {
        post.printers("name: ONE, to: 'folder:one', replace: true, file-name: same");
        post.customers(List.of("", ""));
        assertThat(post.settled(server.queue(MailingServer.STATEMENTS), "undelivered")
                        .path("deliveryReason")
                        .asString())
                .contains("(customer-2)", "would replace same.txt");
        assertThat(post.home.folder().resolve("one/same.txt")).hasContent("Dear customer 1.");
    }
}

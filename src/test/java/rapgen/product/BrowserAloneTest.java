package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** What someone who has only a browser can do. The later tests go on in the home that the first has filled. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BrowserAloneTest {
    private static final int MOST_ACTIONS = 35;

    @TempDir
    static Path desk;

    static Homes home;
    static RunningServer server;
    static MailMock mail;
    static Browser browser;

    private int actions;

    @BeforeAll
    static void start() throws IOException {
        home = Homes.existing(Files.createDirectories(desk.resolve("home")))
                .write("rapgen.yaml", "format-version: 1\n");
        server = RunningServer.on(home);
        mail = new MailMock();
        browser = new Browser(server).signInAs(server, "admin");
    }

    @AfterAll
    static void stop() throws IOException {
        browser.close();
        server.close();
        mail.close();
    }

    @AfterEach
    void no_script_has_failed() {
        assertThat(browser.errors()).isEmpty();
    }

    private void press(String css, String text) {
        actions++;
        browser.press(css, text);
    }

    private void fill(String css, String text) {
        actions++;
        browser.fill(css, text);
    }

    /** Each file counts, though one dialogue chooses them all. */
    private void upload(String css, Path... files) {
        actions += files.length;
        browser.fill(css, Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    private static Path csv(String name, String... lines) throws IOException {
        return Files.write(desk.resolve(name), List.of(lines));
    }

    private static String read(String path) throws IOException {
        return Files.readString(home.folder().resolve(path));
    }

    private static void isAccessible() {
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    @Order(1)
    void three_csv_files_become_a_typeset_report_with_lookups_that_is_mailed_on_a_schedule() throws Exception {
        importFiles();
        designReport();
        sendReport();
        assertThat(actions).isLessThanOrEqualTo(MOST_ACTIONS);
        assertThat(mail.mails)
                .singleElement()
                .extracting(MailMock.Mail::recipients)
                .isEqualTo(List.of("me@example.org"));
        assertThat(server.get("/api/schedules/sales").ok().path("times").asString())
                .isEqualTo("0 7 * * 1");
        server.post("/api/schedules/sales/run");
        RunningServer.soon().until(() -> mail.to("bo@example.org").size() == 1);
        try (PDDocument pdf = Loader.loadPDF(
                mail.to("ann@example.org").get(0).part(1).getInputStream().readAllBytes())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsPattern("Saddle +100.50")
                    .containsPattern("Total Berg +109.50")
                    .containsPattern("Grand total +129.75");
            assertThat(pdf.getPage(0).getResources().getFontNames())
                    .isNotEmpty()
                    .allSatisfy(font -> assertThat(
                                    pdf.getPage(0).getResources().getFont(font).getName())
                            .doesNotContain("Mono", "Courier"));
        }
    }

    private void importFiles() throws IOException {
        press("header", "Design");
        fill("#new-system [name=name]", "Cycles");
        press("#new-system", "Add system");
        press(".warning", "Import a file");
        upload(
                "#import [data-upload]",
                csv(
                        "orders.csv",
                        "order_no,customer_id,product_id,amount",
                        "1,BE,2,100.50",
                        "2,CO,1,20.25",
                        "3,BE,1,9.00"),
                csv("customers.csv", "id,company", "BE,Berg", "CO,Costa"),
                csv("products.csv", "product_id,product", "1,Bell", "2,Saddle"));
        press("#import", "Import");
    }

    private void designReport() {
        press("#file-OR", "New list");
        fill("[name=name]", "Sales");
        browser.sees(".lookups", "customer_id → CU.id", "product_id → PR.product_id", "3 of 3 keys match");
        isAccessible();
        press(".suggestion:has([aria-label='Connect CU'])", "Connect");
        press("#panel", "CU.company");
        press(".suggestion:has([aria-label='Connect PR'])", "Connect");
        press("#panel", "Product PR.product");
        press("#panel", "Amount");
        press("#tabs", "Sorting and totals");
        fill("[name=sort-field]", "Company");
        press("#panel", "Sort");
        press("#panel", "Subtotal");
        press(".ticks", "Amount");
        press(".heading", "Save");
        browser.sees("#state", "Saved");
    }

    private void sendReport() {
        press(".heading", "Send or schedule");
        press("#send", "Set up mail");
        fill("#mail [name=host]", "127.0.0.1");
        fill("#mail [name=port]", Integer.toString(mail.port()));
        fill("#mail [name=from]", "reports@example.org");
        press("#mail", "Save");
        fill("#send [name=to]", "ann@example.org, bo@example.org");
        fill("#send [name=days]", "Mondays");
        fill("#send [name=me]", "me@example.org");
        press("#send", "Send me a test");
        browser.sees("#send", "The test has gone to me@example.org");
        assertThat(browser.find("#coming").getText()).matches("Next: (Mon[^·]*07:00[^·]*·? ?){3}");
        isAccessible();
        press("#send", "Schedule it");
        browser.sees("#uses", "schedules/sales.yaml");
    }

    @Test
    @Order(2)
    void settings_schedules_and_printers_are_changed_where_they_are_listed_and_lead_to_the_manual() throws IOException {
        browser.press("header", "Settings")
                .fill("#alerts [name=mail]", "night@example.org")
                .press("#alerts", "Send a test")
                .sees("#alerts", "has gone to night@example.org");
        browser.press("#alerts", "Save").sees("#notice", "in effect");
        isAccessible();
        Files.delete(home.folder().resolve("lu/0/orders.csv"));
        server.awaitState(server.queue("090101"), "failed");
        RunningServer.soon().until(() -> mail.to("night@example.org").size() == 2);

        browser.press("header", "Schedules")
                .fill("#new-schedule [name=name]", "monthly")
                .press("#new-schedule", "New schedule");
        browser.fill("[name=days]", "The last day").press(".heading", "Save").sees("#state", "Saved");
        isAccessible();
        assertThat(read("schedules/monthly.yaml")).contains("090101", "0 7 L * *");
        browser.press("header", "Schedules").press("#schedule-sales", "Edit").press("#tabs", "Output");
        assertThat(browser.find("[name='deliver.0.format.pdf']").isSelected()).isTrue();

        browser.press("header", "Settings")
                .press("#mail", "Send a test")
                .sees("#mail", "has taken a mail to reports@example.org");
        home.write("rapgen.yaml", "format-version: 1\n");
        browser.press("header", "Printers").press(".heading", "New printer");
        browser.fill("[name='printers.2.name']", "POST").fill("[name='printers.2.destination']", "Mail");
        browser.press(".heading", "Save")
                .sees("#state", "Saved")
                .sees("#notes", "POST sends mail, but there is no mail server");
        assertThat(browser.script(
                                "return [...document.querySelectorAll('#panel [name]')].map((each) => each.name).join()")
                        .toString())
                .contains("printers.2.recipients")
                .doesNotContain("host-key", "printers.1");
        isAccessible();

        browser.press("header", "Help").sees(".manual #the-printer-table", "The printer table");
        isAccessible();
    }

    @Test
    @Order(3)
    void a_new_source_serves_a_query_without_a_restart_and_its_password_is_never_shown() throws Exception {
        URI database = URI.create(Postgres.shared().newDatabase().replace("jdbc:", ""));
        browser.open("/settings")
                .fill("#new-source [name=name]", "shop")
                .fill("#new-source [name=host]", database.getHost())
                .fill("#new-source [name=port]", Integer.toString(database.getPort()))
                .fill("#new-source [name=database]", "absent")
                .fill("#new-source [name=user]", "postgres")
                .fill("#new-source [name=password]", "sesame")
                .press("#new-source", "Test")
                .sees("#new-source .refusal", "\"absent\" does not exist")
                .fill("#new-source [name=database]", database.getPath().substring(1))
                .press("#new-source", "Test")
                .sees("#new-source .tried", "PostgreSQL", "answers")
                .press("#new-source", "Save")
                .sees("#source-shop", "shop");
        assertThat(List.of(
                        server.get("/settings").text(),
                        server.get("/api/settings").text(),
                        server.get("/api/audit").text(),
                        read("rapgen.yaml")))
                .allSatisfy(text -> assertThat(text).contains("shop").doesNotContain("sesame"));

        String[] file = {
            "path",
            "systems/01/files/QU.yaml",
            "text",
            "kind: sql\nsource: shop\nquery: SELECT 6 * 7 AS n\nfields: [{name: n, format: '2,'}]\n"
        };
        assertThat(form(server.as("local", "administrator:01"), "/api/design/save", file)
                        .problem(400))
                .contains("administrator of all systems");
        form(server, "/api/design/save", file).ok();
        home.report(2, "name: Answer\nfile: QU\ncolumns: [n]\n");
        long job = server.queue("090102");
        server.awaitState(job, "done");
        assertThat(server.output(job, "csv")).contains("42");
        assertThat(form(server, "/api/settings/sources/delete", "name", "shop").problem(409))
                .contains("files/QU.yaml");
    }

    @Test
    @Order(4)
    void a_designer_sends_only_where_a_mail_printer_may_and_makes_none() throws IOException {
        RunningServer designer = server.as("dora", "designer:01");
        Function<String, RunningServer.Answer> send = to ->
                form(designer, "/api/design/systems/01/reports/01/send", "to", to, "days", "daily", "time", "6:30");
        assertThat(send.apply("eve@elsewhere.example").problem(400))
                .contains("$MAIL may not mail to eve@elsewhere.example");
        assertThat(send.apply("cy@example.org").ok().path("notes").toString()).contains("no mail server");
        assertThat(read("schedules/sales-2.yaml")).contains("30 6 * * *", "cy@example.org");

        home.write(
                "printers.yaml",
                "printers: [{name: $LPT}, {name: THEIRS, to: 'mailto:', recipients: any, systems: ['02']}]\n");
        assertThat(send.apply("cy@example.org").problem(409)).contains("no printer that sends mail");
    }

    @Test
    @Order(5)
    void a_refused_schedule_leaves_no_mail_printer_behind() throws IOException {
        Function<String, RunningServer.Answer> send = style -> form(
                server,
                "/api/design/systems/01/reports/01/send",
                "to",
                "cy@example.org",
                "days",
                "daily",
                "time",
                "6:30",
                "style",
                style);
        String table = "# Ours.\nprinters: [{name: $LPT}]\n";
        home.write("printers.yaml", table);
        assertThat(send.apply("nonesuch").problem(400)).contains("nonesuch");
        assertThat(read("printers.yaml")).isEqualTo(table);

        Files.delete(home.folder().resolve("printers.yaml"));
        send.apply("nonesuch").problem(400);
        assertThat(home.folder().resolve("printers.yaml")).doesNotExist();

        send.apply("typeset").ok();
        assertThat(read("printers.yaml")).contains("$MAIL");
    }

    /** The fields are names and values in turn. */
    private static RunningServer.Answer form(RunningServer as, String route, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return RunningServer.send(as.request(route)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }
}

package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;

import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The selector and the dashboard, in Chromium. */
class PagesTest {

    static final RunningServer SERVER = SharedServer.SERVER;
    static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(SERVER);
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @AfterEach
    void no_script_has_failed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void a_user_signs_in_queues_a_report_by_keyboard_reads_its_pages_and_reprints_one() {
        SERVER.as("pia", "user");
        browser.signInAs(SERVER, "admin").press("header", "Sign out").sees("h1", "Sign in");
        browser.type("pia\t", "a guess", ENTER).sees(".fault", "is wrong");
        browser.fill("[name=password]", "pia secret" + ENTER).sees("h1", "OFFICE");

        browser.type("99", ENTER).sees("#message", "There is no entry 99");
        browser.type("1", ENTER).sees("h1", "LEDGER");
        browser.type("many", ENTER, ENTER).sees(".answer-fault", "\"many\" is not a number");
        SERVER.post("/api/ports/drain").ok();
        try {
            browser.fill("[name='data.last']", "199" + ENTER).type("Q", ENTER).sees("#message", "Ledger, is queued");
        } finally {
            SERVER.post("/api/ports/resume").ok();
        }
        browser.sees("#message", "Ledger, is done").press("#message", "spool file");

        browser.sees(".paper", "Page 1")
                .fill("[name=text]", "grand TOTAL" + ENTER)
                .press(".hits", "Grand total")
                .sees("mark", "Grand total")
                .sees(".paper", "200.00");
        browser.fill("[name=page]", "2" + ENTER).sees(".sheet", "Page 2");
        assertThat(SERVER.get(URI.create(browser.find("a[href*=pdf]").getDomProperty("href"))
                                        .getPath() + "?format=pdf")
                        .text())
                .startsWith("%PDF");
        browser.fill("#print [name=printer]", "TRAY")
                .fill("#print [name=pages]", "2-3")
                .press("#print", "Print")
                .sees("h1", "printed");
        assertThat(SharedServer.HOME.list("out"))
                .anySatisfy(name -> assertThat(Files.readString(
                                SharedServer.HOME.folder().resolve("out").resolve(name)))
                        .contains("Page 2", "Page 3")
                        .doesNotContain("Page 1", "Page 4"));
    }

    @Test
    void an_operator_watches_a_job_run_and_controls_the_queue() {
        browser.signInAs(SERVER, "admin").press("#port-2", "Pause").sees("#port-2", "paused");
        long endless = SERVER.queue(Homes.ENDLESS);
        browser.sees("#port-1", "running", "Endless", "read");
        long later = SERVER.queue(Homes.LATE);
        long sooner = SERVER.queue(Homes.TINY, "'priority': 1");
        browser.sees("#queue li", sooner + " Tiny")
                .press("#waiting-" + sooner, "Hold")
                .sees("#queue li", later + " Late");

        browser.press("#port-1", "Cancel").sees("#ask", "work so far is lost").press("#ask", "Not now");
        assertThat(SERVER.state(endless)).isEqualTo("running");
        browser.press("#port-1", "Cancel")
                .press("#ask", "Yes")
                .sees("#trouble-job-" + later + "-1", "late.csv is missing")
                .sees("#verdict", "a look");
        assertThat(browser.find(".track .failed")).isNotNull();

        browser.press("#port-2", "Resume")
                .press("#waiting-" + sooner, "Release")
                .sees("#queue", "Nothing is waiting");
        browser.open("/jobs")
                .fill("[name=state]", "failed")
                .press("form.filters", "Filter")
                .press("#job-" + later, "Late")
                .sees(".log", "Started on phantom port 1");
        SharedServer.HOME.write("lu/0/late.csv", "id,amount\n1,2\n");
        browser.press("#job", "Retry").sees("h1", "done").sees("#job", "Print pass");
        browser.open("/schedules").press("#schedule-yearly", "Run now").sees("#schedule-yearly", "done");
        browser.open("/printers")
                .press("#printer-TRAY", "Pause")
                .sees("#printer-TRAY", "paused")
                .press("#printer-TRAY", "Resume")
                .sees("#printer-TRAY", "idle");
    }

    @Test
    void a_locked_entry_asks_its_password_once_and_s_turns_pages() {
        browser.signInAs(SERVER, "admin")
                .open("/selector")
                .press(".entries", "Payroll")
                .sees("h1", "PASSWORD");
        browser.type("a guess", ENTER)
                .sees("#message", "not the password")
                .type("pay word", ENTER)
                .sees("h1", "PAYROLL");
        browser.type("1", ENTER).sees("#message", "Wages, is done").type(ENTER).sees("h1", "OFFICE");

        browser.type("1", ENTER)
                .sees("h1", "LEDGER")
                .type("30", ENTER, "S", ENTER)
                .sees("#screen-pages", "Page 1");
        assertThat(browser.faults()).isEmpty();
        browser.type(ENTER).sees("#screen-pages", "Page 2", "31.00").type(ENTER).sees("h1", "OFFICE");
    }

    @Test
    void an_administrator_adds_a_user_and_makes_and_revokes_their_token() {
        browser.signInAs(SERVER, "admin")
                .open("/users")
                .fill("#new-user [name=name]", "max")
                .fill("#new-user [name=roles]", "operater")
                .press("#new-user", "Add user")
                .sees("#notice", "Did you mean \"operator\"");
        browser.fill("#new-user [name=roles]", "operator:01")
                .press("#new-user", "Add user")
                .press("#user-max", "Token")
                .sees("#ask", "Copy the token");
        HttpRequest.Builder account = SERVER.request("/api/account")
                .setHeader(
                        "Authorization", "Bearer " + browser.find("#ask-value").getDomProperty("value"));
        assertThat(RunningServer.send(account).ok().path("roles").asString()).isEqualTo("operator:01");

        browser.press("#ask", "OK")
                .sees("#users .items li:last-child", "max, made")
                .press("#users .items li:last-child", "Revoke")
                .press("#ask", "Yes");
        RunningServer.soon().until(() -> RunningServer.send(account).status() == 401);
    }

    @Test
    void every_page_is_accessible_fits_a_phone_and_shows_data_as_text() {
        long job = SERVER.queue("090107");
        long spool = SERVER.awaitState(job, "done").path("spoolId").asLong();
        browser.signInAs(SERVER, "admin");

        for (String path : List.of(
                "/jobs",
                "/jobs/" + job,
                "/spool",
                "/spool/" + spool + "?text=img",
                "/selector",
                "/selector/MAIN?path=5")) {
            assertThat(browser.open(path).find("main").getText()).containsIgnoringCase(SharedServer.MARKUP);
            assertThat(browser.script("return document.images.length")).isEqualTo(0L);
            assertThat(browser.faults()).isEmpty();
        }
        String report = "/api/spool/" + spool + "/content?format=html";
        assertThat(browser.open(report).find("main").getText()).containsIgnoringCase(SharedServer.MARKUP);
        assertThat(browser.script("return getComputedStyle(document.querySelector('table')).borderCollapse"))
                .isEqualTo("collapse");
        assertThat(browser.faults()).isEmpty();
        assertThat(RunningServer.send(SERVER.request(report)).headers().allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("default-src 'none'")
                .doesNotContain("script");
        for (String path : List.of(
                "/",
                "/printers",
                "/schedules",
                "/schedules/yearly",
                "/selector/PAY",
                "/users",
                "/account",
                "/audit",
                "/nowhere",
                "/signin")) {
            assertThat(browser.open(path).faults()).isEmpty();
        }
        // The check itself must be able to fail.
        browser.script("document.body.append(new Image(20, 20)); document.body.style.minWidth = '420px'");
        assertThat(browser.faults())
                .map(fault -> fault.replaceFirst(" at <img.*", ""))
                .satisfiesExactly(
                        fault -> assertThat(fault).endsWith("light: image-alt"),
                        fault -> assertThat(fault).endsWith("is wider than its window"),
                        fault -> assertThat(fault).endsWith("dark: image-alt"));
    }

    @Test
    void the_overview_is_right_again_after_the_server_was_away(@TempDir Path folder) {
        Homes home = Homes.usual(folder, 1);
        try (RunningServer first = RunningServer.on(home);
                Browser watching = new Browser(first)) {
            watching.signInAs(first, "admin").sees("#verdict", "All is well");
            first.kill();
            watching.sees("#connection", "Reconnecting");

            try (RunningServer second = RunningServer.by(
                    home,
                    Program.command(
                            List.of(),
                            "serve",
                            "--port",
                            URI.create(first.url()).getPort(),
                            "--home",
                            folder))) {
                second.queue(Homes.LATE);
                watching.sees("#troubles", "late.csv is missing");
                assertThat(watching.find("#connection").isDisplayed()).isFalse();
            }
        }
    }
}

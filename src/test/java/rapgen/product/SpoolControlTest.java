package rapgen.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import rapgen.product.LoopbackPrinter.Behaviour;
import tools.jackson.databind.JsonNode;

/** The control of spool files and printers, on H2. A subclass runs the same on PostgreSQL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SpoolControlTest {
    PrintingServer shop;
    private LoopbackPrinter paper;
    private String name;
    private int tests;

    @BeforeAll
    void open() throws Exception {
        shop = PrintingServer.shared();
    }

    @AfterAll
    void close() throws IOException {
        shop.tidy();
    }

    @BeforeEach
    void printers() throws IOException {
        paper = new LoopbackPrinter();
        name = "P" + ++tests;
        String to = ", to: 'socket://" + paper.address() + "'";
        shop.printers("name: " + name + to, "name: NARROW, form: '002041010'" + to, "name: STORE");
    }

    @AfterEach
    void switchOff() throws IOException {
        paper.close();
    }

    private JsonNode printer(String action) {
        return shop.server.post("/api/printers/" + name + "/" + action).ok();
    }

    @Test
    void a_paused_printer_keeps_its_order_through_hold_release_cancel_and_copies() throws IOException {
        paper.on(Behaviour.READS_ALL);
        assertThat(printer("pause").path("state").asString()).isEqualTo("paused");
        long first = shop.spool(PrintingServer.SHORT);
        long cancelled = shop.spool(Homes.TINY);
        long held = shop.spool(Homes.TINY);
        long last = shop.spool(Homes.TINY);
        shop.control(first, "hold", "{}").ok();
        shop.control(first, "release", "{}").ok();
        shop.control(cancelled, "cancel", "{}").ok();
        shop.control(held, "hold", "{}").ok();
        shop.control(last, "copies", "{'copies': 2}").ok();
        assertThat(shop.server.items("/api/spool?state=waiting&system=1&code=090101&printer=" + name))
                .map(file -> file.path("id").asLong())
                .containsExactly(last);
        assertThat(paper.connections()).isZero();

        printer("resume");

        shop.await(last, "printed");
        assertThat(paper.jobs(2, UTF_8))
                .containsExactly(shop.raw(first, "1-"), shop.raw(last, "1-").repeat(2));
        assertThat(List.of(shop.state(cancelled), shop.state(held))).containsExactly("cancelled", "held");
        assertThat(shop.control(last, "hold", "{}").problem(409)).contains("is printed");
    }

    @Test
    void a_reprint_has_the_style_that_its_job_kept_and_the_pages_of_its_printers_format() throws IOException {
        paper.on(Behaviour.READS_ALL);
        shop.printers(
                "name: " + name + ", to: 'socket://" + paper.address() + "'",
                "name: PDF, format: pdf, banner: true, to: 'folder:styled/" + name + "'");
        shop.home.write("styles/house.yaml", "footer: Old Street 1");
        long id = shop.spool(PrintingServer.SHORT, "'style': 'house'");
        assertThat(shop.await(id, "printed").path("pages").asInt()).isEqualTo(4);
        assertThat(paper.jobs(1, UTF_8)).containsExactly(PrintingServer.raw(shop.text(id, "style=plain")));
        shop.home.write("styles/house.yaml", "footer: New Street 2");

        String content = "/api/spool/" + id + "/content?format=pdf";
        List<List<String>> kept = Poppler.pages(shop.server.get(content).bytes());
        assertThat(kept).hasSize(2).allMatch(page -> page.toString().contains("Old Street 1"));
        assertThat(Poppler.pages(
                        shop.server.get(content + "&style=house&pages=2").bytes()))
                .singleElement()
                .asString()
                .contains("New Street 2", "60.25");
        assertThat(Poppler.pages(shop.server.get(content + "&style=plain").bytes()))
                .hasSize(4);
        assertThat(shop.server.get(content + "&pages=3").problem(400)).contains("only 2 pages");
        assertThat(shop.server.items("/api/spool/" + id + "/search?text=60.25&format=pdf"))
                .map(hit -> hit.path("page").asInt())
                .containsExactly(2);

        assertThat(shop.control(id, "print", "{'printer': 'PDF', 'pages': '3'}").problem(400))
                .contains("only 2 pages on PDF");
        shop.control(id, "print", "{'printer': 'PDF', 'pages': '2', 'copies': 2}")
                .ok();
        assertThat(shop.await(id, "printed").path("pages").asInt()).isEqualTo(2);
        List<List<String>> printed =
                Poppler.pages(shop.home.folder().resolve("styled/" + name + "/090104-" + id + ".pdf"));
        assertThat(printed.get(0)).contains("Pages 2-2 of 2, copies 2");
        assertThat(printed.subList(1, printed.size())).containsExactly(kept.get(1), kept.get(1));
    }

    private void warningReport(String keys) {
        shop.home.report(
                9,
                "name: Doubtful\nfile: TI\ncolumns: [id]\ncalc: {normal: 'IF id = 2 THEN WARN \"Two is odd\"'}\n"
                        + keys);
    }

    @Test
    void output_that_is_held_for_a_warning_says_why_and_only_an_operator_lets_it_go() throws IOException {
        paper.on(Behaviour.READS_ALL);
        warningReport("on-warning: hold");
        RunningServer owner = shop.server.as("owner-" + name, "user");
        long id =
                owner.awaitState(owner.queue("090109"), "done").path("spoolId").asLong();

        assertThat(shop.message(id, "held")).contains("on-warning: hold", "Two is odd (1 time).");
        for (String printer : List.of("STORE", name)) {
            assertThat(owner.post("/api/spool/" + id + "/move", "{'printer': '" + printer + "'}")
                            .ok()
                            .path("state")
                            .asString())
                    .isEqualTo("held");
        }
        owner.post("/api/spool/" + id + "/release").problem(403);
        owner.post("/api/spool/" + id + "/cancel").ok();
        owner.post("/api/spool/" + id + "/print", "{}").problem(403);
        assertThat(paper.connections()).isZero();

        shop.control(id, "print", "{}").ok();

        shop.await(id, "printed");
        owner.post("/api/spool/" + id + "/print", "{}").ok();
        assertThat(paper.jobs(2, UTF_8)).containsOnly(shop.raw(id, "1-"));
    }

    @Test
    void a_held_burst_is_released_with_the_parts_that_are_not_cancelled() throws IOException {
        paper.on(Behaviour.READS_ALL);
        warningReport("on-warning: hold\nburst: {name: '{id}'}");
        long stored = shop.spool("090109", "'printer': 'STORE'");
        long whole = shop.spool("090109");
        List<Long> parts = shop.server.items("/api/spool?state=held&partsOf=" + whole).stream()
                .map(part -> part.path("id").asLong())
                .sorted()
                .toList();
        assertThat(parts).hasSize(3);

        shop.control(parts.get(1), "cancel", "{}").ok();
        shop.control(whole, "release", "{}").ok();
        shop.control(stored, "cancel", "{}").ok();

        assertThat(shop.message(whole, "stored")).isEqualTo("Split into 3 parts.");
        assertThat(paper.jobs(2, UTF_8)).containsExactly(shop.raw(parts.get(0), "1-"), shop.raw(parts.get(2), "1-"));
        assertThat(shop.server.items("/api/spool?state=cancelled&partsOf=" + stored))
                .hasSize(3);
    }

    @Test
    void a_job_that_fails_on_a_warning_has_no_spool_file() {
        warningReport("on-warning: fail");

        long job = shop.server.queue("090109");

        assertThat(shop.server.awaitState(job, "failed").path("message").asString())
                .contains("Two is odd (1 time).");
        assertThat(shop.server.items("/api/spool?job=" + job)).isEmpty();
    }

    @Test
    void a_moved_file_is_laid_out_for_the_other_form_and_some_pages_can_be_printed_again() throws IOException {
        paper.on(Behaviour.READS_ALL);
        long id = shop.spool(PrintingServer.SHORT, "'printer': 'store'");
        assertThat(shop.control(id, "print", "{}").problem(409)).contains("has no destination");
        String narrow = shop.text(id, "printer=NARROW");

        assertThat(shop.control(id, "move", "{'printer': 'narrow'}")
                        .ok()
                        .path("pages")
                        .asInt())
                .isEqualTo(narrow.split("\f").length)
                .isGreaterThan(4);
        shop.await(id, "printed");
        shop.control(id, "print", "{'printer': '" + name + "', 'pages': '2-3', 'copies': 2}")
                .ok();

        assertThat(narrow.replace("\f", "").lines())
                .allMatch(line -> line.isEmpty() || (line.startsWith("  ") && line.length() <= 42));
        assertThat(paper.jobs(2, UTF_8))
                .containsExactly(PrintingServer.raw(narrow), shop.raw(id, "2-3").repeat(2));
        assertThat(shop.control(id, "print", "{'pages': '5'}").problem(400)).contains("only 4 pages");
    }

    @Test
    void an_unreachable_printer_shows_why_and_goes_on_by_itself_with_a_reprint_behind() throws IOException {
        long id = shop.spool(PrintingServer.SHORT);
        assertThat(shop.reason(name)).contains(paper.address(), "refused");
        long reprint =
                shop.control(id, "print", "{'pages': '4'}").ok().path("id").asLong();

        paper.on(Behaviour.READS_ALL);

        shop.await(reprint, "printed");
        assertThat(paper.jobs(2, UTF_8)).containsExactly(shop.raw(id, "1-"), shop.raw(id, "4"));
        assertThat(shop.server.get("/api/printers/" + name).ok().path("reason").isNull())
                .isTrue();
        shop.delete(id).ok();
        assertThat(shop.text(reprint, "pages=1")).contains("Page 1");
    }

    @Test
    void a_file_that_broke_off_is_held_with_how_far_it_got_and_resumes_from_a_page() throws IOException {
        paper.on(Behaviour.hangsUpAfter(50_000));
        long id = shop.spool(PrintingServer.LONG, "'copies': 2");

        assertThat(shop.message(id, "held"))
                .containsPattern("Broke off.* bytes had been sent, up to page \\d+ of 639 in copy 1");
        paper.on(Behaviour.READS_ALL);
        printer("resume");
        shop.await(shop.spool(Homes.TINY), "printed");
        assertThat(paper.connections()).isEqualTo(2);

        shop.control(id, "resume", "{'page': 600}").ok();
        assertThat(paper.jobs(3, UTF_8).get(2)).isEqualTo(shop.raw(id, "600-") + shop.raw(id, "1-"));
    }

    @Test
    void a_file_can_be_cancelled_while_its_printer_stands_still() throws IOException {
        paper.on(Behaviour.stallsAfter(1000));
        long id = shop.spool(PrintingServer.LONG);
        shop.await(id, "printing");
        assertThat(shop.delete(id).problem(409)).contains("cancel it");

        shop.control(id, "cancel", "{}").ok();

        assertThat(shop.message(id, "cancelled")).contains("Cancelled by", "bytes had been sent");
    }

    @Test
    void what_expires_is_deleted_unless_it_is_kept_or_still_to_print() {
        long waiting = shop.spool(Homes.TINY);
        shop.control(waiting, "hold", "{}").ok();
        long kept = shop.spool(Homes.TINY, "'printer': 'STORE'");
        long expired = shop.spool(Homes.TINY, "'printer': 'STORE'");
        int files = shop.home.list("var/spool").size();
        shop.control(kept, "expire", "{'at': '2999-01-01'}").ok();
        assertThat(shop.control(kept, "keep", "{}").ok().path("expiresAt").isNull())
                .isTrue();
        shop.control(waiting, "expire", "{}").ok();
        shop.control(expired, "expire", "{}").ok();

        RunningServer.soon().until(() -> shop.home.list("var/spool").size() == files - 1);
        assertThat(shop.server.get("/api/spool/" + expired).status()).isEqualTo(404);
        assertThat(List.of(shop.state(kept), shop.state(waiting))).containsExactly("stored", "held");
    }

    @Test
    void a_search_gives_page_and_line_and_says_where_to_go_on() {
        long id = shop.spool(PrintingServer.LONG, "'printer': 'STORE'");
        JsonNode found = shop.server
                .get("/api/spool/" + id + "/search?text=9999.25&limit=2")
                .ok();
        JsonNode hit = shop.server
                .items("/api/spool/" + id + "/search?text=9999.25&from="
                        + found.path("next").asLong())
                .get(0);
        JsonNode page = shop.server
                .items("/api/spool/" + id + "/pages?pages=" + hit.path("page").asLong())
                .get(0);

        // 47 records to a page, under four lines of heading.
        assertThat(found.path("items"))
                .map(each -> each.path("page").asInt() + ":" + each.path("line").asInt())
                .containsExactly("213:39", "426:28");
        assertThat(page.path("lines")
                        .path(hit.path("line").asInt() - 1)
                        .path("text")
                        .asString())
                .endsWith("29999.25");
    }

    @Test
    void a_test_page_fills_the_form() throws IOException {
        paper.on(Behaviour.READS_ALL);
        printer("test");

        assertThat(paper.jobs(1, UTF_8).get(0).replace("\f", "").lines().toList())
                .hasSize(72)
                .contains("Test page for " + name)
                .last()
                .asString()
                .hasSize(132);
    }
}

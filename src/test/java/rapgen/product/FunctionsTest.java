package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.DesignServer.HOME;
import static rapgen.product.DesignServer.SERVER;
import static rapgen.product.DesignServer.attached;
import static rapgen.product.DesignServer.page;
import static rapgen.product.DesignServer.read;
import static rapgen.product.DesignServer.send;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each function code of DMS.R, by HTTP. */
class FunctionsTest {

    private static final String REPORT = "systems/01/reports/01.yaml";

    @BeforeEach
    void start() throws IOException {
        DesignServer.empty();
        DesignServer.shop();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            000100 | /design/01
            010100 | /design/edit?path=systems%2F01%2Freports%2F02.yaml&new=list
            020101 | /design/edit?path=systems%2F01%2Freports%2F01.yaml&tab=selections
            030101 | /design/edit?path=systems%2F01%2Freports%2F01.yaml&tab=sorting
            040101 | /design/edit?path=systems%2F01%2Freports%2F01.yaml&tab=calculations
            050101 | /design/01/reports/01#copy
            060107 | /design/edit?path=systems%2F01%2Freports%2F07.yaml&new=letter
            070101 | /design/edit?path=systems%2F01%2Freports%2F01.yaml
            080101 | /design/print?path=systems%2F01%2Freports%2F01.yaml
            090101 | /selector/01?path=1
            100100 | /design/01
            120100 | /design/01?function=12
            120101 | /design/01/reports/01
            910000 | /design
            920000 | /design/texts
            930100 | /design/01/units
            940100 | /design/01/layout
            950100 | /design/01/files""")
    void each_code_leads_to_its_page(String code, String address) {
        assertThat(SERVER.get("/function/" + code).headers().firstValue("Location"))
                .hasValue(address);
        assertThat(page(code)).contains("<h1");
    }

    @Test
    void rap_has_the_seven_entries_and_a_home_without_main_still_offers_its_reports() {
        assertThat(SERVER.get("/selector/MAIN").text())
                .containsSubsequence("Shop", "Report generator and installation");
        assertThat(SERVER.as("clerk", "user").get("/selector/MAIN").text())
                .contains("Shop")
                .doesNotContain("installation");
        assertThat(IntStream.rangeClosed(1, 7)
                        .mapToObj(entry -> SERVER.get("/selector/RAP?path=" + entry)
                                .headers()
                                .firstValue("Location")
                                .orElseThrow()
                                .substring("/function/".length())))
                .containsExactly("000100", "910000", "920000", "930100", "940100", "950100", "120100");
    }

    @Test
    void a_terminal_is_told_the_command_or_the_page_of_a_function() {
        assertThat(HOME.rapgen("run", "080101").failedWith(2)).contains("/function/080101", "rapgen design print 0101");
    }

    @Test
    void function_05_copies_to_a_free_number_and_deletes_only_what_nothing_uses() {
        send("copy", "path", REPORT, "system", "1", "to", "2", "name", "<b>Spare")
                .ok();
        assertThat(page("100100")).contains("Takings", "&lt;b&gt;Spare");
        assertThat(send("copy", "path", REPORT, "system", "1", "to", "2").problem(409))
                .contains("already");
        assertThat(send("delete", "path", "systems/01/files/SA.yaml").problem(409))
                .contains(REPORT + " reads it");
        send("delete", "path", "systems/01/reports/02.yaml").ok();
        assertThat(HOME.list("systems/01/reports")).containsExactly("01.yaml");
    }

    @Test
    void function_08_prints_a_report_and_a_file() {
        assertThat(send("print", "path", REPORT).ok().path("text").asString())
                .contains("Report 090101: Takings", "File SA: Sales");
        assertThat(send("print", "path", "systems/01/files/CU.yaml")
                        .ok()
                        .path("text")
                        .asString())
                .contains("As on the door");
    }

    @Test
    void function_12_makes_a_selector_that_main_leads_to_and_takes_the_report_out_again() throws IOException {
        HOME.write("selectors/MAIN.yaml", "# Ours.\nentries:\n  - {text: Tools, selector: RAP}\n");
        send("systems/01/reports/01/selector", "selector", "Board", "text", "Takings: {all} #1", "runmod", "2")
                .ok();
        assertThat(SERVER.get("/selector/MAIN?path=2").text()).contains("Takings: {all} #1");
        assertThat(read("selectors/MAIN.yaml")).startsWith("# Ours.");
        assertThat(send("delete", "path", REPORT).problem(409)).contains("selectors/BOARD.yaml has an entry for it");
        assertThat(send("delete", "path", "selectors/BOARD.yaml").problem(409)).contains("selectors/MAIN.yaml");
        send("systems/01/reports/01/withdraw", "path", "selectors/BOARD.yaml").ok();
        send("delete", "path", REPORT).ok();
    }

    @Test
    void a_report_goes_on_a_schedule_that_is_checked_first() {
        assertThat(send("systems/01/reports/01/schedule", "name", "leap", "cron", "0 3 30 2 *")
                        .problem(400))
                .contains("never comes");
        assertThat(HOME.list("schedules")).isEmpty();
        send("systems/01/reports/01/schedule", "name", "leap", "cron", "0 3 29 2 *", "zone", "UTC")
                .ok();
        assertThat(SERVER.get("/api/schedules/leap").ok().toString()).contains("090101", "-02-29T03:00");
        send("systems/01/reports/01/withdraw", "path", "schedules/leap.yaml").ok();
        assertThat(HOME.list("schedules")).isEmpty();
    }

    @Test
    void function_91_copies_and_deletes_a_system() {
        send("systems", "number", "2", "name", "Branch", "from", "1").ok();
        assertThat(SERVER.output(SERVER.queue("090201"), "text")).contains("Branch", "30.30");
        assertThat(send("systems", "number", "2", "name", "Again").problem(409)).contains("is there already");
        send("systems/02/delete", "confirm", "2").ok();
        assertThat(HOME.list("systems")).containsExactly("01");
    }

    @Test
    void function_92_adds_a_language_whose_pages_stay_the_same_when_its_file_is_gone() throws IOException {
        send("texts", "language", "sv", "basedOn", "da").ok();
        String version = send("open", "path", "texts/sv.yaml")
                .ok()
                .path("draft")
                .path("version")
                .asString();
        assertThat(send("texts/sv", "version", version, "text.selector_back", "Till {0}")
                        .problem(400))
                .contains("texts/sv.yaml:3:", "no value for {0}");
        send(
                        "texts/sv",
                        "version",
                        version,
                        "text.grand_total",
                        "Summa",
                        "text.selector_reports",
                        "Listor",
                        "text.page",
                        "")
                .ok();
        HOME.write("systems/01/system.yaml", "name: Shop\nlanguage: sv");
        long job = SERVER.queue("090101");
        String printed = SERVER.output(job, "text");
        assertThat(printed).contains("Side 1").containsPattern("Summa +30,30");
        assertThat(SERVER.get("/selector/01").text()).contains("Shop: Listor");

        String dump = SERVER.get("/api/design/texts/sv/dump").text();
        Files.delete(HOME.folder().resolve("texts/sv.yaml"));
        assertThat(SERVER.output(job, "text")).isEqualTo(printed);
        send("texts/sv/load", "version", "new", "dump", attached(dump.replace("Summa", "Totalt")))
                .ok();
        assertThat(SERVER.output(SERVER.queue("090101"), "text"))
                .contains("Side 1")
                .containsPattern("Totalt +30,30");
    }

    @Test
    void function_92_changes_a_text_of_the_default_language() {
        assertThat(SERVER.output(SERVER.queue("090101"), "text")).contains("Grand total");
        send("texts/en", "version", "new", "text.grand_total", "In all").ok();
        assertThat(page("920000")).contains("value=\"In all\"");
        assertThat(SERVER.output(SERVER.queue("090101"), "text")).containsPattern("In all +30.30");
    }

    @Test
    void function_93_shows_missing_and_duplicate_files_and_runs_use_the_chosen_one() throws IOException {
        Files.delete(HOME.folder().resolve("lu/0/customers.csv"));
        HOME.write("lu/4/sales.csv", "customer,amount\n1,44.44\n");
        assertThat(page("930100")).containsSubsequence("CU", ">missing<", "SA", ">duplicate<", "on unit 0 and 4");
        send("systems/01/overrides", "param1", "007", "use.SA", "4/sales.csv").ok();
        assertThat(SERVER.output(SERVER.queue("090101", "'param1': '007'"), "text"))
                .contains("44.44");
        assertThat(SERVER.output(SERVER.queue("090101"), "text")).contains("30.30");
    }

    @Test
    void function_94_makes_only_the_changes_that_were_shown() throws IOException {
        String table = attached("file,active\nCU,no\n");
        String plan =
                send("systems/01/layout", "table", table).ok().path("plan").asString();
        HOME.write("systems/01/files/CU.yaml", read("systems/01/files/CU.yaml") + "subsystem: 2\n");
        assertThat(send("systems/01/layout", "table", table, "apply", plan).problem(409))
                .contains("Nothing is saved");
        assertThat(read("systems/01/files/CU.yaml")).doesNotContain("active");
    }

    @Test
    void function_95_imports_a_copybook_and_a_table_and_names_what_it_leaves_out() throws Exception {
        HOME.write("lu/9/stock.dat", HexFormat.of().parseHex("C1F700125C00000000"));
        String copybook =
                "       01  REC.\n           05  ITEM PIC X(2).\n           05  SOLD PIC S9(3)V99 COMP-3.\n           05  RATE PIC N(2).\n";
        assertThat(send(
                                "systems/01/import",
                                "shortname",
                                "ST",
                                "data",
                                "9/stock.dat",
                                "description",
                                attached(copybook))
                        .ok()
                        .path("notes")
                        .toString())
                .contains("RATE");
        assertThat(send("preview", "path", "systems/01/files/ST.yaml", "text", read("systems/01/files/ST.yaml"))
                        .ok()
                        .toString())
                .contains("A7", "1.25", "00 12 5C");

        try (Connection shop =
                DriverManager.getConnection("jdbc:h2:" + HOME.folder().resolve("var/shop"), "sa", "shop-secret")) {
            shop.createStatement()
                    .execute("create table orders(id int, note varchar(9)); insert into orders values (7, 'seven')");
        }
        assertThat(send("systems/01/import", "shortname", "OD", "source", "shop", "table", "orders")
                        .ok()
                        .path("message")
                        .asString())
                .endsWith("with 2 fields.");
        assertThat(page("950100")).contains("orders").doesNotContain("shop-secret");
    }
}

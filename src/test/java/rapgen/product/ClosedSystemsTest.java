package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.DesignServer.HOME;
import static rapgen.product.DesignServer.SERVER;
import static rapgen.product.DesignServer.data;
import static rapgen.product.DesignServer.read;
import static rapgen.product.DesignServer.send;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Sam administers stock, system 20, and tries every way to the unit, the source and the printer of payroll, system 10. */
class ClosedSystemsTest {
    private static final RunningServer SAM = SERVER.as("sam", "administrator:20 user:10");
    private static final RunningServer STOCK_ONLY = SERVER.as("stine", "administrator:20");
    private static final String SALARIES = "name,pay\nEve,77777\n";
    private static final String FIELDS = "fields: [{name: name, format: '9'}, {name: pay, format: '6,'}]\n";
    private static final String FILE = "systems/20/files/XX.yaml";
    private static final String SYSTEM = "systems/20/system.yaml";
    private static final String WRITER =
            "kind: records\nfile: %s\nlength: 4\nfields: [{name: a, format: '4', at: 0, length: 4}]\n"
                    + "variants: {W: {write: [a]}}\n";

    private String settings;

    @BeforeEach
    void twoSystems() throws IOException {
        DesignServer.empty();
        settings = read("rapgen.yaml");
        String database = "url: 'jdbc:h2:mem:;INIT=CREATE TABLE wages AS SELECT ''Eve'' name, 77777 pay\\;"
                + "CREATE TABLE parts AS SELECT ''Bell'' name, 5 pay'";
        HOME.write("rapgen.yaml", """
                        units:
                          1: {path: lu/1, systems: ["10"]}
                          2: {systems: [20]}
                          3: lu
                          4: lu/1
                          9: .
                        sources:
                          wagebook: {%s, systems: [10]}
                          common: {%s, tables: [parts]}
                        """.formatted(database, database))
                .write("printers.yaml", """
                        printers:
                          - {name: CHEQUES, to: "folder:cheques", systems: [10]}
                          - {name: $LPT}
                          - {name: HALL, to: "folder:hall", fallback: CHEQUES}
                          - {name: FEED, to: "folder:lu/1"}
                        """)
                .write("lu/1/salaries.csv", SALARIES)
                .write("lu/2/parts.csv", "name,pay\nBell,5\n")
                .write("systems/10/system.yaml", "name: Payroll")
                .write("systems/10/files/SA.yaml", csv("1/salaries.csv"))
                .write("systems/10/reports/01.yaml", "name: Pay\nfile: SA\ncolumns: [name, pay]")
                .write(SYSTEM, "name: Stock")
                .write("systems/20/files/PA.yaml", csv("2/parts.csv"))
                .write("systems/20/reports/01.yaml", "name: Parts\nfile: PA\ncolumns: [name, pay]");
        Files.createDirectories(HOME.folder().resolve("lu/0"));
        Files.createSymbolicLink(
                HOME.folder().resolve("lu/0/link.csv"), HOME.folder().resolve("lu/1/salaries.csv"));
    }

    @AfterEach
    void nothingHasChanged() throws IOException {
        HOME.write("rapgen.yaml", settings);
        assertThat(HOME.list("lu/1")).containsExactly("salaries.csv");
        assertThat(read("lu/1/salaries.csv")).isEqualTo(SALARIES);
    }

    private static String csv(String name) {
        return "kind: csv\nfile: " + name + "\n" + FIELDS;
    }

    private static RunningServer.Answer save(RunningServer as, String path, String text) {
        JsonNode opened = send(as, "open", "path", path).json();
        return send(
                as,
                "save",
                "path",
                path,
                "version",
                opened.path("draft").path("version").asString("new"),
                "text",
                text);
    }

    /** What becomes of report 01 of stock, whether it is refused at once or fails later. */
    private static String outcome() {
        RunningServer.Answer queued = SAM.post("/api/jobs", "{'code': '092001'}");
        if (queued.status() >= 400) {
            return queued.text();
        }
        long id = queued.json().path("id").asLong();
        RunningServer.soon().until(() -> List.of("done", "failed").contains(SERVER.state(id)));
        return SERVER.state(id).equals("done")
                ? SERVER.output(id, "csv")
                : SERVER.job(id).toString();
    }

    @Test
    void each_system_reads_its_own() {
        assertThat(outcome()).contains("Bell,5");
        assertThat(SERVER.awaitState(SAM.queue("091001"), "done")
                        .path("printer")
                        .asString())
                .isEqualTo("CHEQUES");
        assertThat(send(SAM, "preview", "path", FILE, "text", "kind: sql\nsource: common\ntable: parts\n" + FIELDS)
                        .text())
                .contains("Bell");
    }

    @Test
    void no_definition_leads_to_the_data_of_the_other_in_a_preview_or_in_a_job() {
        for (String definition : List.of(
                csv("1/salaries.csv"),
                csv("1/*.csv"),
                csv("0/link.csv"),
                csv("0/l*.csv"),
                csv("3/1/salaries.csv"),
                csv("3/*/sal*.csv"),
                csv("4/salaries.csv"),
                csv("9/rapgen.yaml"),
                csv("9/secrets.yaml"),
                csv("9/var/admin.token"),
                csv("9/v*/*.token"),
                "kind: report\nreport: '091001'\n" + FIELDS,
                "kind: sql\nsource: wagebook\ntable: wages\n" + FIELDS,
                "kind: sql\nsource: common\ntable: wages\n" + FIELDS,
                "kind: sql\nsource: common\ntable: public.wages\n" + FIELDS)) {
            HOME.write("systems/20/files/PA.yaml", definition);

            assertThat(send(SAM, "preview", "path", FILE, "text", definition).text() + outcome())
                    .as(definition)
                    .doesNotContain("77777", "Eve")
                    .containsPattern("may not use|no data file matches|there is no source|offers no table");
        }
    }

    @Test
    void nor_does_a_parameter_of_the_system() {
        HOME.write("lu/1/parts.csv", SALARIES);
        for (String key : List.of("dlu: '0113456789'", "overrides: {'001': {2/parts.csv: 1/salaries.csv}}")) {
            HOME.write(SYSTEM, "name: Stock\n" + key);
            assertThat(outcome()).as(key).contains("may not use").doesNotContain("77777");
        }
        HOME.folder().resolve("lu/1/parts.csv").toFile().delete();
        HOME.write(SYSTEM, "name: Stock");
        assertThat(send(SAM, "systems/20/overrides", "param1", "001", "use.PA", "1/salaries.csv")
                        .problem(400))
                .contains("there is no file");
    }

    @Test
    void taking_the_files_of_another_system_needs_the_role_in_both_and_opens_no_unit() {
        HOME.folder().resolve("systems/20/reports/01.yaml").toFile().delete();
        assertThat(save(SAM, SYSTEM, "name: Stock\nfiles-from: 10").problem(403))
                .contains("administrator in system 10");

        save(SERVER, SYSTEM, "name: Stock\nfiles-from: 10").ok();
        HOME.write("systems/20/reports/01.yaml", "name: Parts\nfile: SA\ncolumns: [name, pay]");
        assertThat(outcome()).contains("may not use").doesNotContain("77777");
    }

    @Test
    void the_unit_cannot_be_imported_from_uploaded_to_or_fetched() {
        assertThat(send(SAM, "systems/20/import", "shortname", "XX", "data", "1/salaries.csv")
                        .problem(400))
                .contains("may not use");
        assertThat(send(SAM, "systems/20/import", "shortname", "XX", "source", "wagebook", "table", "wages")
                        .problem(400))
                .contains("there is no source");
        for (String unit : List.of("1", "4")) {
            for (String method : List.of("GET", "PUT", "DELETE")) {
                data(SAM, method, unit + "/salaries.csv", "").problem(403);
            }
            SAM.get("/api/data/" + unit).problem(403);
            RunningServer.send(SAM.request("/api/design/uploads?file=" + unit + "/new.csv")
                            .POST(HttpRequest.BodyPublishers.ofString("a")))
                    .problem(403);
        }
        assertThat(SAM.get("/api/data/0/link.csv").problem(400)).contains("may not use");
    }

    @Test
    void the_printer_takes_nothing_of_the_other_and_neither_does_one_that_writes_into_the_unit() {
        long file =
                SERVER.awaitState(SAM.queue("092001"), "done").path("spoolId").asLong();
        assertThat(SAM.get("/api/spool/" + file).ok().path("printer").asString())
                .isEqualTo("$LPT");

        for (String printer : List.of("CHEQUES", "FEED")) {
            String named = "'printer': '" + printer + "'";
            assertThat(List.of(
                            SAM.post("/api/jobs", "{'code': '092001', " + named + "}"),
                            SAM.post("/api/jobs", "{'code': '092001', 'deliver': [{" + named + "}]}"),
                            SAM.post("/api/spool/" + file + "/move", "{" + named + "}"),
                            SAM.post("/api/spool/" + file + "/print", "{" + named + "}"),
                            SAM.get("/api/spool/" + file + "/content?format=text&printer=" + printer),
                            save(
                                    SAM,
                                    "systems/20/reports/02.yaml",
                                    "name: A\nfile: PA\ncolumns: [pay]\nprinter: " + printer)))
                    .allSatisfy(answer -> assertThat(answer.text()).contains("there is no printer"));
        }
    }

    @Test
    void no_page_list_or_message_names_what_is_closed() {
        long file = SERVER.awaitState(STOCK_ONLY.queue("092001"), "done")
                .path("spoolId")
                .asLong();
        StringBuilder seen = new StringBuilder();
        for (String page : List.of(
                "/",
                "/printers",
                "/api/printers",
                "/api/printers/HALL",
                "/api/troubles",
                "/spool/" + file,
                "/function/092001",
                "/design",
                "/design/20/files",
                "/design/20/units",
                "/design/data",
                "/api/data",
                "/api/data/0")) {
            RunningServer.Answer answer = STOCK_ONLY.get(page);
            answer =
                    answer.headers().firstValue("Location").map(STOCK_ONLY::get).orElse(answer);
            assertThat(answer.status()).as(page).isEqualTo(200);
            seen.append(answer.text());
        }
        seen.append(send(STOCK_ONLY, "open", "path", "systems/20/reports/01.yaml")
                        .text())
                .append(send(STOCK_ONLY, "open", "path", "systems/20/files/PA.yaml")
                        .text())
                .append(STOCK_ONLY.get("/api/printers/CHEQUE").problem(404))
                .append(STOCK_ONLY
                        .post("/api/jobs", "{'code': '092001', 'printer': 'x'}")
                        .problem(400))
                .append(send(STOCK_ONLY, "systems/20/import", "shortname", "XX", "source", "x", "table", "x")
                        .text());

        assertThat(seen)
                .contains("HALL", "common", "parts.csv")
                .doesNotContain("CHEQUES", "FEED", "wagebook", "salaries", "link.csv");
    }

    @Test
    void a_limited_designer_writes_only_where_no_other_system_reads() throws IOException {
        assertThat(save(SAM, FILE, WRITER.formatted("0/ledger")).problem(403)).contains("other systems share unit 0");
        save(SAM, FILE, WRITER.formatted("2/ledger")).ok();
        assertThat(save(SAM, SYSTEM, "name: Stock\ndlu: '0103456789'").problem(403))
                .contains("writes 0/ledger");

        save(SERVER, FILE, WRITER.formatted("0/ledger")).ok();
        save(SAM, FILE, "text: Still ours\n" + WRITER.formatted("0/ledger")).ok();
        save(SAM, FILE, WRITER.formatted("0/other")).problem(403);
        send(SAM, "copy", "path", FILE, "system", "20", "to", "YY").problem(403);

        data(SAM, "PUT", "0/new.csv", "a").ok();
        assertThat(data(SAM, "PUT", "0/new.csv", "b").problem(403)).contains("other systems share unit 0");
        data(SAM, "DELETE", "0/new.csv", "").problem(403);
        assertThat(read("lu/0/new.csv")).isEqualTo("a");
    }

    @Test
    void check_and_the_page_of_users_say_what_a_limited_designer_shares() {
        String reach = "sam designs only in system 20, but can read every file of units 0, 3, 5, 6, 7, 8, 9;"
                + " read parts of source common; send reports to HALL.";

        assertThat(SERVER.get("/users").text()).contains(reach);
        assertThat(HOME.rapgen("check").err()).contains(reach);
    }

    @Test
    void a_submenu_that_holds_nothing_for_a_user_is_not_shown() {
        HOME.write(
                        "selectors/MAIN.yaml",
                        "entries: [{text: Personnel, selector: STAFF}, {text: Store, program: '092001'}]")
                .write("selectors/STAFF.yaml", "heading: Dismissals\nentries: [{text: Wages, selector: PAY}]")
                .write("selectors/PAY.yaml", "entries: [{text: Pay, program: '091001'}]");

        assertThat(SAM.get("/api/selectors/MAIN").text()).contains("Personnel", "Store");
        assertThat(STOCK_ONLY.get("/api/selectors/MAIN").text())
                .contains("Store")
                .doesNotContain("Personnel");
        assertThat(STOCK_ONLY.get("/api/selectors/STAFF").problem(403)).doesNotContain("Dismissals");
    }

    @Test
    void a_new_system_can_have_an_empty_unit_for_its_own() throws IOException {
        assertThat(send("systems", "number", "30", "name", "Sales", "unit", "0").problem(409))
                .contains("unit 0");
        send("systems", "number", "30", "name", "Sales", "unit", "5").ok();

        assertThat(read("rapgen.yaml")).contains("wagebook");
        SAM.get("/api/data/5").problem(403);
        SERVER.as("sally", "designer:30").get("/api/data/5").ok();
    }
}

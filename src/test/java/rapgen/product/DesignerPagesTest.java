package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ENTER;
import static rapgen.product.DesignServer.HOME;
import static rapgen.product.DesignServer.SERVER;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.password.PasswordHash;

/** The designer, in Chromium. */
class DesignerPagesTest {

    static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(SERVER).signInAs(SERVER, "admin");
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @BeforeEach
    void empty() throws IOException {
        DesignServer.empty();
    }

    @AfterEach
    void no_script_has_failed() {
        assertThat(browser.errors()).isEmpty();
    }

    private static void save() {
        browser.press(".heading", "Save").sees("#state", "Saved");
    }

    private static void isAccessible() {
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void from_an_empty_home_and_a_csv_file_the_pages_alone_lead_to_a_queued_report_with_the_right_totals(
            @TempDir Path desk) throws IOException {
        browser.open("/selector")
                .press(".entries", "Report generator and installation")
                .press(".entries", "File definitions")
                .sees("main", "There is no system 01 yet");
        browser.fill("#new-system [name=name]", "Cycles")
                .press("#new-system", "Add system")
                .press(".warning", "Import a file");
        browser.choose("#import [data-upload]", Files.writeString(desk.resolve("sales.csv"), DesignServer.SALES));
        isAccessible();
        browser.fill("#import [name=shortname]", "SA")
                .press("#import", "Import")
                .sees("#preview", "1.234,50", "1234.50");
        browser.press(".heading", "New list")
                .sees("#preview", "Tick some fields")
                .fill("[name=name]", "Sales by region");
        browser.press(".ticks", "Region")
                .press(".ticks", "Customer")
                .press(".ticks", "Amount")
                .sees("#preview", "Sales by region", "999.00");
        isAccessible();
        browser.press("#tabs", "Selections")
                .fill("[name=condition-field]", "Day")
                .fill("[name=comparison]", "is at least")
                .fill("[name=condition-value]", "2026-01-01")
                .press("#panel", "Add the condition");
        browser.press("#tabs", "Sorting and totals")
                .press("#panel", "Sort")
                .press("#panel", "Subtotal")
                .press(".ticks", "Amount")
                .sees("#preview", "Total North", "1244.50");
        isAccessible();
        save();
        browser.press(".heading", "Send or schedule")
                .fill("#insert [name=selector]", "Sales")
                .press("#insert", "Insert")
                .sees("#uses", "selectors/SALES.yaml");
        isAccessible();
        browser.press("header", "Selector")
                .press(".entries", "Sales")
                .sees("h1", "SALES")
                .type("1", ENTER)
                .sees("h1", "SALES BY REGION")
                .type("Q", ENTER);
        browser.sees("#message", "is done").press("#message", "spool file").sees(".paper", "Grand total");
        assertThat(browser.find(".paper").getText())
                .containsPattern("Total North +1244.50")
                .containsPattern("Total South +193.00")
                .containsPattern("Grand total +1437.50")
                .doesNotContain("Old");
    }

    @Test
    void a_style_is_made_with_an_uploaded_logo_chosen_for_a_system_and_shown_in_the_viewer(@TempDir Path desk)
            throws IOException {
        DesignServer.shop();
        Path logo = desk.resolve("logo.png");
        ImageIO.write(new BufferedImage(120, 40, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        browser.open("/design")
                .fill("#new-style [name=name]", "house")
                .press("#new-style", "Add style")
                .sees("#preview-of", "Takings");
        String bare = pictureOtherThan("#preview img", "");
        browser.choose("[name='upload.logo.file']", Files.writeString(desk.resolve("broken.png"), "no picture"))
                .sees("body", "Not uploaded", "broken.png")
                .choose("[name='upload.logo.file']", logo);
        pictureOtherThan("#preview img", bare);
        browser.fill("[name=footer]", "Shop, Inc. {>} Bank 123");
        isAccessible();
        save();
        assertThat(DesignServer.read("styles/house.yaml")).contains("logo: logo.png", "Shop, Inc. {>} Bank 123");
        assertThat(HOME.list("styles")).containsExactlyInAnyOrder("house.yaml", "logo.png");

        browser.open("/design/edit?path=systems/01/system.yaml").fill("select[name=style]", "house");
        save();
        assertThat(DesignServer.send("delete", "path", "styles/house.yaml").problem(409))
                .contains("systems/01/system.yaml chooses it");
        assertThat(DesignServer.send("styles/files/delete", "file", "logo.png").problem(409))
                .contains("styles/house.yaml has it");
        assertThat(SERVER.get("/api/audit").text()).contains("uploaded styles/logo.png", "changed styles/house.yaml");

        long file = SERVER.awaitState(SERVER.queue("090101"), "done")
                .path("spoolId")
                .asLong();
        browser.open("/spool/" + file + "?text=bank").sees(".picture figcaption", "1 of 1", "Bank 123");
        pictureOtherThan(".picture img", "");
        isAccessible();
        browser.press(".views", "Text").sees(".paper", "30.30");
    }

    /** Waits until the browser has decoded a picture, and gives its address. */
    private static String pictureOtherThan(String css, String address) {
        return RunningServer.soon()
                .pollInSameThread()
                .until(
                        () -> String.valueOf(browser.script("const picture = document.querySelector('" + css
                                + "'); return picture?.naturalWidth ? picture.src : null")),
                        found -> !found.equals("null") && !found.equals(address));
    }

    @Test
    void a_copybook_with_attached_members_imports_records_of_varying_length(@TempDir Path desk) throws IOException {
        HOME.write("systems/01/system.yaml", "name: Orders");
        HOME.write("lu/0/orders.dat", HexFormat.of().parseHex("FFFF" + "00080000F1125CE7" + "000A0000F2345D678CE8"));
        browser.open("/function/950100")
                .press(".others", "From a COBOL copybook")
                .choose(
                        "#import-layout [name=description]",
                        Files.writeString(desk.resolve("order.cpy"), "01 R. COPY ROWS. COPY TAIL."))
                .fill("#import-layout [name=data]", "0/orders.dat")
                .fill("#import-layout [name=shortname]", "OD")
                .fill("#import-layout [name=headerBytes]", "2")
                .press("#import-layout", "Import")
                .sees("#import-layout", "Attach it as a member");
        isAccessible();
        browser.choose(
                        "#import-layout [name=member]",
                        Files.writeString(
                                desk.resolve("rows.cpy"), "05 N PIC 9. 05 AMT PIC S9V99 COMP-3 OCCURS 2 DEPENDING N."))
                .choose("#import-layout [name=member]", Files.writeString(desk.resolve("tail.cpy"), "05 MARK PIC X."))
                .press("#import-layout", "Import")
                .sees("#preview", "1.25", "counts 1-4");
        browser.press("#panel", "type, counts").fill("[name='fields.0.counts.0.unused']", "kept");
        isAccessible();
        save();
        assertThat(Files.readString(HOME.folder().resolve("systems/01/files/OD.yaml")))
                .contains("framing: rdw", "header-bytes: 2", "unused: kept");
    }

    @Test
    void a_calculation_shows_its_error_at_its_line_and_saving_keeps_comments_and_refuses_a_change_made_meanwhile()
            throws IOException {
        DesignServer.shop();
        browser.open("/function/070101")
                .sees("#panel", "CU Customers", "As on the door")
                .press("#panel", "CU.name")
                .sees("#preview", "Ada");
        browser.open("/function/040101")
                .fill("[name='calc.after']", "REM doubled\namount = amont * 2")
                .sees("#panel .cause", "Line 2", "Did you mean \"amount\"")
                .sees(".gutter .faulty", "2");
        isAccessible();
        browser.press("#problems", "Line 9")
                .sees(".gutter .faulty", "9")
                .press("#tabs", "Calculations")
                .fill("[name='calc.after']", "amount = amount * 2")
                .sees("#preview", "60.60");
        save();
        assertThat(DesignServer.read("systems/01/reports/01.yaml"))
                .startsWith("# For the board.\nname: Takings\n")
                .contains("# no names", "amount * 2");

        HOME.report(1, "name: Theirs\nfile: SA\ncolumns: [amount]\n");
        browser.fill("[name='calc.after']", "amount = 0")
                .press(".heading", "Save")
                .sees("#notice", "was changed after you opened it");
        assertThat(DesignServer.read("systems/01/reports/01.yaml")).contains("Theirs");
    }

    @Test
    void a_letter_takes_fields_of_a_connected_file_whose_password_is_asked_once() throws IOException {
        DesignServer.shop()
                .write(
                        "systems/01/files/CU.yaml",
                        DesignServer.read("systems/01/files/CU.yaml") + "password: "
                                + PasswordHash.of("sesame").hash());
        browser.open("/function/060105")
                .press("#panel", "Give its password")
                .sees("#ask", "CU.yaml")
                .type("sesame", ENTER)
                .sees("#panel", "As on the door");
        browser.fill("[name=letter]", "Dear ").press("#panel", "+ Name").sees("#preview", "Dear Ada", "Dear Bo");
        save();
        assertThat(SERVER.output(SERVER.queue("090105"), "text")).isEqualTo("Dear Ada\n\fDear Bo\n");
    }

    @Test
    void a_record_is_laid_out_by_def_shown_beside_its_bytes_and_moved_by_a_parameter_table(@TempDir Path desk)
            throws IOException {
        DesignServer.shop()
                .write(
                        "systems/01/files/LE.yaml",
                        "kind: records\nfile: 9/LEKA\nlength: 20\nfields:\n  - {name: id, format: '3'}\n  - {name: stock, format: '3,'}\n")
                .write("lu/9/LEKA", HexFormat.of().parseHex("313031000123"));
        browser.open("/function/950100")
                .press("#files", "LE")
                .press("#panel", "Lay out")
                .sees("#preview", "4-5 1%", "123", "01 23");
        isAccessible();
        save();
        browser.open("/function/940100")
                .choose("[name=table]", Files.writeString(desk.resolve("comet.csv"), "file,field,at\nLE,id,1\n"))
                .press("#table", "Show the changes")
                .sees("#changes", "LE id at 0 1");
        isAccessible();
        assertThat(DesignServer.read("systems/01/files/LE.yaml")).contains("at: 0");
        browser.press("#changes", "Make these changes").sees("#changes", "are saved");
        assertThat(DesignServer.read("systems/01/files/LE.yaml")).contains("at: 1");
    }

    @Test
    void an_administrator_adds_a_printer_and_prints_its_test_page_and_the_other_pages_are_accessible()
            throws IOException {
        DesignServer.shop();
        browser.open("/function/910000")
                .press("#printer-table", "Change the table")
                .press("#panel", "Add");
        browser.fill("[name='printers.1.name']", "DESK")
                .fill("[name='printers.1.form']", "000079060")
                .fill("[name='printers.1.destination']", "A folder")
                .fill("[name='printers.1.to']", "out");
        save();
        browser.press(".trail", "Design").press("#printer-table li:last-child", "Test page");
        RunningServer.soon().until(() -> HOME.list("out").stream().anyMatch(name -> name.endsWith(".txt")));
        assertThat(DesignServer.read("printers.yaml")).startsWith("# The office's printers.");
        isAccessible();
        browser.open("/function/080101").sees("#printout", "Report 090101: Takings");
        isAccessible();
        for (String code : List.of("000100", "920000", "930100")) {
            assertThat(browser.open("/function/" + code).faults()).isEmpty();
        }
    }
}

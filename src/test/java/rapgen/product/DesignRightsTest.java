package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.DesignServer.HOME;
import static rapgen.product.DesignServer.SERVER;
import static rapgen.product.DesignServer.read;
import static rapgen.product.DesignServer.send;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rapgen.config.password.PasswordHash;
import tools.jackson.databind.JsonNode;

/** What a designer of system 01 may and may not do. */
class DesignRightsTest {

    private static final String REPORT = "systems/01/reports/01.yaml";
    private static final RunningServer DESIGNER = SERVER.as("dora", "designer:01");

    @BeforeEach
    void start() throws IOException {
        DesignServer.empty();
        DesignServer.shop()
                .write("systems/02/system.yaml", "name: Other\nfiles-from: 01")
                .write("systems/02/reports/01.yaml", "name: Theirs\nfile: SA\ncolumns: [amount]");
    }

    private static RunningServer.Answer upload(String query, String text) {
        return RunningServer.send(DESIGNER.request("/api/design/uploads?" + query)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofString(text)));
    }

    @Test
    void a_designer_changes_only_the_files_and_reports_of_their_own_system() {
        for (String path : List.of(
                "systems/02/reports/01.yaml",
                "systems/01/system.yaml",
                "printers.yaml",
                "texts/en.yaml",
                "selectors/RAP.yaml",
                "schedules/a.yaml")) {
            for (String route : List.of("open", "check", "save", "preview", "print", "delete")) {
                assertThat(send(DESIGNER, route, "path", path, "text", "").problem(403))
                        .contains("needs the role");
            }
        }
        assertThat(send("open", "path", "rapgen.yaml").problem(400)).contains("not a definition that can be edited");
        assertThat(send(DESIGNER, "copy", "path", REPORT, "system", "2", "to", "9")
                        .problem(403))
                .contains("system 02");
        assertThat(send(DESIGNER, "systems/02/reports/01/selector", "selector", "A", "text", "a")
                        .problem(403))
                .contains("system 02");
        HOME.write("schedules/theirs.yaml", "run: '090201'\ncron: '0 3 29 2 *'");
        assertThat(send(DESIGNER, "systems/01/reports/01/schedule", "name", "theirs")
                        .problem(403))
                .contains("system 02");
        assertThat(send(SERVER.as("otto", "designer:02"), "systems/02/import", "shortname", "XX", "data", "0/sales.csv")
                        .problem(403))
                .contains("system 01");
    }

    @Test
    void a_preview_reads_nothing_outside_the_units() {
        String outside = "kind: csv\nfile: 0/../../rapgen.yaml\nheader: false\nfields: [{name: a, format: '80'}]";
        assertThat(send(DESIGNER, "preview", "path", "systems/01/files/XX.yaml", "text", outside)
                        .text())
                .contains("unit")
                .doesNotContain("shop-secret");
    }

    @Test
    void an_entrys_password_is_needed_to_open_another_way_to_its_report_or_to_remove_it() throws IOException {
        HOME.write(
                "selectors/PAY.yaml",
                "entries:\n  - {text: Pay, program: '090101', password: '"
                        + PasswordHash.of("pay word").hash() + "'}\n");
        String api = "systems/01/reports/01/";
        assertThat(send(DESIGNER, api + "selector", "selector", "OPEN", "text", "a")
                        .problem(403))
                .contains("selector PAY has a password");
        assertThat(send(DESIGNER, api + "schedule", "name", "a", "every", "1d").problem(403))
                .contains("has a password");
        assertThat(send(DESIGNER, api + "withdraw", "path", "selectors/PAY.yaml", "passwords", "a guess")
                        .json()
                        .path("password")
                        .asString())
                .isEqualTo("wrong");
        assertThat(HOME.list("selectors")).containsExactly("PAY.yaml", "RAP.yaml");
        send(DESIGNER, api + "selector", "selector", "OPEN", "text", "a", "passwords", "pay word")
                .ok();
        assertThat(read("selectors/OPEN.yaml")).contains("090101");
    }

    @Test
    void a_password_is_hashed_never_shown_kept_by_later_saves_and_slow_to_guess() throws IOException {
        String version = send(DESIGNER, "open", "path", REPORT)
                .ok()
                .path("draft")
                .path("version")
                .asString();
        JsonNode saved = send(
                        DESIGNER,
                        "save",
                        "path",
                        REPORT,
                        "version",
                        version,
                        "text",
                        read(REPORT),
                        "newPassword",
                        "a, word")
                .ok();
        String guarded = read(REPORT);
        assertThat(guarded).contains("$2a$").doesNotContain("a, word");
        assertThat(saved.toString()).doesNotContain("$2a$");
        assertThat(send(DESIGNER, "check", "path", REPORT, "text", "name: (hidden-1)")
                        .problem(403))
                .contains("has a password");
        send(
                        DESIGNER,
                        "save",
                        "path",
                        REPORT,
                        "version",
                        saved.path("version").asString(),
                        "text",
                        saved.path("text").asString().replace("Takings", "Cash"),
                        "passwords",
                        "a, word")
                .ok();
        assertThat(read(REPORT)).isEqualTo(guarded.replace("Takings", "Cash"));
        assertThat(IntStream.range(0, 6)
                        .map(guess -> send(DESIGNER, "open", "path", REPORT, "passwords", "guess " + guess)
                                .status()))
                .containsExactly(403, 403, 403, 403, 403, 429);
        assertThat(SERVER.get("/api/audit").text()).contains("changed " + REPORT, "wrong password");
    }

    @Test
    void an_upload_appears_whole_stays_in_its_unit_and_replaces_nothing() throws IOException {
        String id = upload("file=3/new.csv&more=true", "a,b\n").ok().path("id").asString();
        assertThat(HOME.list("lu/3")).doesNotContain("new.csv");
        upload("file=3/new.csv&id=" + id, "1,2\n").ok();
        assertThat(upload("file=3/new.csv", "other").problem(409)).contains("already");
        assertThat(upload("file=3/../0/new.csv", "other").problem(400)).contains("cannot be the name");
        assertThat(HOME.list("lu/3")).containsExactly("new.csv");
        assertThat(read("lu/3/new.csv")).isEqualTo("a,b\n1,2\n");
    }
}

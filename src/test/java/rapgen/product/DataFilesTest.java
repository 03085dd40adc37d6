package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;
import static rapgen.product.DesignServer.HOME;
import static rapgen.product.DesignServer.SERVER;
import static rapgen.product.DesignServer.data;
import static rapgen.product.DesignServer.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Listing, replacing, downloading and deleting the files of a unit. */
class DataFilesTest {
    private static final RunningServer DAG = SERVER.as("dag", "designer");

    @BeforeEach
    void stock() throws IOException {
        DesignServer.empty();
        HOME.write("lu/2/parts.csv", "name,pay\nBell,5\n")
                .write("systems/20/system.yaml", "name: Stock")
                .write(
                        "systems/20/files/PA.yaml",
                        "kind: csv\nfile: 2/parts.csv\nfields: [{name: name, format: '9'}, {name: pay, format: '6,'}]")
                .write("systems/20/reports/01.yaml", "name: Parts\nfile: PA\ncolumns: [name, pay]");
    }

    @Test
    void a_data_file_is_replaced_only_by_one_that_its_definitions_can_read() throws IOException {
        assertThat(data(DAG, "PUT", "2/parts.csv", "name,pay\nBell,5\nHorn,many\n")
                        .problem(400))
                .contains("systems/20/files/PA.yaml cannot read the new file", "2/parts.csv line 3");
        assertThat(read("lu/2/parts.csv")).isEqualTo("name,pay\nBell,5\n");

        String large = "name,pay\n" + "Horn,7\n".repeat(600_000);
        JsonNode stored = data(DAG, "PUT", "2/parts.csv", large).ok();

        assertThat(stored.path("tried").toString()).contains("PA.yaml");
        assertThat(DAG.get("/api/data/2/parts.csv").text()).hasSameSizeAs(large).startsWith("name,pay\nHorn,7");
        assertThat(DAG.items("/api/data/2")).singleElement().satisfies(listed -> {
            assertThat(listed.path("bytes").asLong()).isEqualTo(large.length());
            assertThat(listed.path("reports").toString()).contains("092001");
        });
        data(DAG, "PUT", "2/parts.csv?check=false", "other,columns\n").ok();
        data(DAG, "DELETE", "2/parts.csv", "").ok();
        assertThat(HOME.folder().resolve("lu/2")).isEmptyDirectory();
    }

    @Test
    void the_page_uploads_several_files_and_asks_before_it_stores_one_that_does_not_fit(@TempDir Path desk)
            throws IOException {
        Path unfit = Files.writeString(desk.resolve("parts.csv"), "name,pay\nHorn,many\n");
        Path other = Files.writeString(desk.resolve("new prices.csv"), "a\n1\n");
        try (Browser browser = new Browser(SERVER).signInAs(SERVER, "dag")) {
            browser.open("/design").press("main", "Data files").open("/design/data?unit=2");
            browser.sees("#data-files", "parts.csv", "Parts")
                    .choose("#upload-files input", unfit)
                    .choose("#upload-files input", other)
                    .press("#upload-files", "Upload")
                    .press("#ask", "Yes, replace")
                    .sees("#ask", "cannot read the new file", "line 2")
                    .type(Keys.ESCAPE)
                    .sees("#data-files", "new prices.csv");
            assertThat(read("lu/2/parts.csv")).contains("Bell");
            assertThat(browser.faults()).isEmpty();

            browser.press("[data-name='new prices.csv']", "Delete")
                    .press("#ask", "Yes, delete")
                    .sees("#notice", "Deleted 2/new prices.csv");
            assertThat(HOME.list("lu/2")).containsExactly("parts.csv");
            assertThat(browser.errors()).isEmpty();
        }
    }
}

package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Home;
import rapgen.definition.report.Report;
import rapgen.engine.Desk;
import rapgen.engine.batch.ForegroundRun;
import rapgen.spool.file.Part;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;

class BurstTest {
    private static final String STATEMENTS = """
        levels: [{by: region, heading: "Region {region}"}, {by: customer}]
        heading: "For {customer}, page {#PP} of {#PT}"
        columns: [customer, amount]
        totals: [amount]
        """;

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void sales() {
        desk = new Desk(folder)
                .csv(
                        "DA",
                        "region 5 ; customer 8 ; mail 5 ; amount 5,2",
                        "",
                        "region,customer,mail,amount\nN,Ann,ann@example.org,1\nN,Ann,ann@example.org,2\nN,Bo,bo@example.org,40\nS,Cy,,500\n");
    }

    /** Each part's name, address and words. */
    private List<String> parts(String yaml) {
        Report report = desk.report(yaml);
        try (ForegroundRun run = new ForegroundRun(
                        report, desk.parameters(report), Home.at(folder).settings(), Desk.CLOCK);
                SpoolFile file = run.run()) {
            return Part.allOf(file).stream()
                    .map(part -> part.name() + "|" + part.address() + "|"
                            + desk.render(file.part(part.position()), OutputFormat.TEXT)
                                    .replaceAll("[-\\s]+", " ")
                                    .strip())
                    .toList();
        }
    }

    @Test
    void a_part_has_its_own_pages_and_nothing_of_the_others() {
        assertThat(parts(STATEMENTS + "burst: {level: 1, to: mail, name: '{region}-{customer}'}"))
                .containsExactly(
                        "N-Ann|ann@example.org|For Ann, page 1 of 1 Customer Amount Ann 1.00 Ann 2.00 Total Ann 3.00",
                        "N-Bo|bo@example.org|For Bo, page 1 of 1 Customer Amount Bo 40.00 Total Bo 40.00",
                        "S-Cy||For Cy, page 1 of 1 Customer Amount Cy 500.00 Total Cy 500.00");
    }

    @Test
    void the_whole_run_looks_as_it_would_without_a_burst() {
        assertThat(desk.text(STATEMENTS + "burst: {level: 1, to: mail}")).isEqualTo(desk.text(STATEMENTS));
    }

    @Test
    void without_levels_each_letter_is_a_part() {
        assertThat(parts("letter: 'Dear {customer}'\nselect: amount > 2\nburst: {name: '{amount}'}"))
                .containsExactly("40.00|null|Dear Bo", "500.00|null|Dear Cy");
    }

    @Test
    void a_run_that_prints_only_the_levels_above_is_not_split() {
        desk.start("level", 2);
        assertThat(parts(STATEMENTS + "burst: {level: 1, to: mail}")).isEmpty();
    }

    @Test
    void a_part_with_two_addressees_fails_the_run() {
        assertThatThrownBy(() -> parts(STATEMENTS + "burst: {to: mail}")).hasMessageContaining("different addresses");
    }

    @Test
    void the_address_must_be_a_text_field() {
        assertThatThrownBy(() -> desk.report(STATEMENTS + "burst: {to: amount}"))
                .hasMessageContaining("01.yaml:7:13")
                .hasMessageContaining("cannot hold a mail address");
    }
}

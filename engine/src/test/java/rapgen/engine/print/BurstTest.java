package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** The records are a customer, a kind and an address. Those of kind x are not selected. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | normal: IF mail <> "" THEN to = mail                        | 1,,a 1,,a 2,, 3,,c  | a - c
            1 | after: IF mail <> "" THEN to = mail                         | 1,,a 2,, 2,, 3,,c   | a - c
            1 | line: IF mail <> "" THEN to = mail                          | 3,,c 2,, 1,,a 1,,   | a - c
            1 | normal: IF mail <> "" THEN to = mail                        | 1,,a 1,, 2,, 2,,b   | a b
            1 | normal: IF mail <> "" THEN to = mail                        | 1,, 1,,a 2,,b 1,,   | a b
            1 | normal: IF mail <> "" THEN to = mail                        | 1,x,a 1,, 2,x,b 3,, | a -
            1 | normal: IF mail <> "" THEN to = mail                        | 0,,a ,y,            | - a
            1 | normal: IF mail <> "" THEN t = mail~line: to = LOWER(t)     | 1,,A 2,, 3,,C 3,,   | a - c
            1 | normal: IF mail <> "" THEN t = mail~after: "READ(CU), t\\nto = CU.mail" | 1,,a 2,,   | found -
            1 | first: to = "office"~normal: IF mail <> "" THEN to = mail   | 1,, 2,, 3,,c 4,,    | office office c -
            1 | normal: IF kind = "s" THEN to = given                       | 1,,a 2,s, 3,s,      | - boss boss
            1 | first: to = given                                           | 1,,a 2,,            | boss boss
            0 | normal: IF mail <> "" THEN to = mail                        | 1,,a 1,, 2,x,b 3,,  | a - -
            """)
    void an_address_that_another_part_has_left_does_not_count(
            int level, String calc, String records, String addresses) {
        desk.csv("DA", "id 3,; kind 1; mail 9", "", "id,kind,mail\n" + records.replace(' ', '\n') + "\n")
                .csv("CU", "code 9; mail 9", "indexes: {1: code}", "code,mail\na,found\n");
        assertThat(parts("""
                        start-data: [{name: given, format: "9", default: boss}]
                        select: kind <> "x"
                        sort: [id]
                        levels: [{by: id}]
                        columns: [id]
                        burst: {level: %d, to: to}
                        %scalc:
                          %s""".formatted(level, Desk.free("to 9; t 9"), calc.replace("~", "\n  "))))
                .map(part -> part.split("\\|")[1].replaceFirst("^$", "-"))
                .containsExactly(addresses.split(" "));
    }

    @Test
    void a_record_that_is_not_selected_has_no_part_if_only_selected_ones_are_given_theirs() {
        desk.csv("DA", "id 3,; kind 1; mail 9", "", "id,kind,mail\n1,,\n2,x,b\n1,,\n");
        assertThat(parts("""
                        select: kind <> "x"
                        levels: [{by: customer}]
                        columns: [id]
                        burst: {to: to}
                        calc: {normal: IF mail <> "" THEN to = mail, after: customer = id}
                        """ + Desk.free("to 9; customer 3,")))
                .singleElement()
                .asString()
                .startsWith("1||");
    }

    @Test
    void the_address_must_be_a_text_field() {
        assertThatThrownBy(() -> desk.report(STATEMENTS + "burst: {to: amount}"))
                .hasMessageContaining("01.yaml:7:13")
                .hasMessageContaining("cannot hold a mail address");
    }
}

package rapgen.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.catalog.HomeCheck;
import rapgen.definition.report.Report;
import rapgen.engine.Desk;
import rapgen.engine.batch.ForegroundRun;
import rapgen.problem.Problem;

/** Reports that cannot mean what they say, and their neighbours that do. */
class DefinitionWarningsTest {
    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeFiles() {
        desk = new Desk(folder)
                .csv("DA", "who 2; name 9; mail 9; n 3,", "connections: {CU: who}", "who,name,mail,n\nA,Ann,a@x,1\n")
                .csv("CU", "who 2; mail 9", "indexes: {1: who}", "who,mail\nA,a@x\n");
    }

    /** The keys are one line of YAML, in which a semicolon ends a line of a calculation. */
    private void expect(String keys, String warning) {
        desk.write(
                "systems/01/reports/01.yaml",
                "{name: R, file: DA, on-warning: fail, free: [{name: x, format: '3,'}, {name: y, format: '3,'}, {name: to, format: '9'}, {name: t, format: '9'}], "
                        + keys.replace("; ", "\\n") + "}");
        Home home = Home.at(folder);
        Report report = new Catalog(home).report(FunctionCode.parse("090101"));
        try (ForegroundRun run = new ForegroundRun(report, desk.parameters(report), home.settings(), Desk.CLOCK)) {
            run.run().close();
            List<String> found = run.context().warnings().all();
            if (warning == null) {
                assertThat(found).isEmpty();
            } else {
                assertThat(found)
                        .singleElement()
                        .asString()
                        .startsWith("systems/01/reports/01.yaml:1:")
                        .contains(warning);
            }
            if (run.context().start().level() == 0) {
                assertThat(HomeCheck.of(home).warnings()).map(Problem::toString).isEqualTo(found);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            select: x < 3 | line: x = x + 1                    | select uses x, which is set too late for it, in the section "line"
            select: x < 3 | after: x = n * 2                   | in the section "after"
            select: x < 3 | total: x = n                       | in the section "total"
            select: x < 3 | last: x = n                        | in the section "last"
            select: x < 3 | first: x = 0, line: x = x + 1      | in the section "line"
            select: y < 3 | normal: y = x + 1, line: x = x + 1 | select depends on x
            sort: x       | line: x = n                        | sort uses x
            select: x < 3 | normal: x = n, line: x = x * 2     |
            select: x < 3 | first: x = 0, after: x = x + 1     |
            select: n < x | first: x = 9, last: x = 0          |
            select: n < 3 | after: n = n * 2                   |
            sort: x       | after: x = n                       |
            """)
    void a_field_that_is_set_too_late(String use, String calc, String warning) {
        expect("columns: [n], " + use + ", calc: {" + calc + "}", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            to      | normal: "IF n > 0 THEN to = mail"                                  | address in to can be left
            to      | line: "IF n > 0 THEN to = mail"                                    | address in to
            to      | normal: "IF n > 0 THEN t = mail", after: to = LOWER(t)             | address in to
            to      | normal: "FOR EACH CU; to = CU.mail; NEXT"                          | address in to
            to      | normal: "to = mail; FOR EACH CU; to = t; NEXT; t = mail"           | address in to
            CU.mail | normal: "IF n > 0 THEN READ(CU)"                                   | address in CU.mail
            CU.mail | normal: READ(CU)                                                   |
            mail    | normal: "IF n > 1 THEN mail = name"                                |
            to      | normal: "to = name; IF n > 0 THEN to = mail"                       |
            to      | normal: "IF n > 0 THEN to = mail ELSE to = name"                   |
            to      | normal: "IF n > 0 THEN to = mail ELSE FAIL name"                   |
            to      | normal: "IF n < 5 THEN to = mail"                                  |
            to      | normal: "to = name; FOR EACH CU; to = CU.mail; NEXT"               |
            to      | first: to = TEXT(1)                                                |
            """)
    void an_address_that_is_left_over(String to, String calc, String warning) {
        expect("columns: [n], select: n < 5 AND n < 9, burst: {to: " + to + "}, calc: {" + calc + "}", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | line: x = TOTAL(n)                          | TOTAL(n) reaches beyond a part
            1 | line: "y = RUNNING(n, 2); x = y"            | The part's own is RUNNING(n, 1).
            2 | total: x = TOTAL(n)                         | The part's own is TOTAL(n, 2).
            0 | line: "x = TOTAL(n, 1)"                     | Each record is a part
            2 | line: "x = TOTAL(n, 2) + RUNNING(n, 1)"     |
            1 | line: "IF TOTAL(n) > 9 THEN FAIL name"      |
            """)
    void a_sum_beyond_the_part(int level, String calc, String warning) {
        expect(
                "columns: [n, x], levels: [{by: name}, {by: who}], burst: {level: " + level + "}, calc: {" + calc + "}",
                warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | who, n, x          | line: x = n              | level 1 leaves out the column x.
            2 | who, n, x          | after: x = n             | level 2 leaves out the column x.
            1 | who, name, CU.mail | normal: READ(CU)         | leaves out the columns name, CU.mail.
            1 | name, who, n       | normal: x = 1            | leaves out the column name.
            1 | who, n, x          | total: x = n             |
            1 | who, n, mail       | normal: x = 1            |
            2 | who, name, CU.mail | normal: READ(CU)         |
            0 | who, name, x       | line: x = n              |
            9 | who, name, x       | line: x = n              |
            """)
    void a_column_that_the_level_drops(int level, String columns, String calc, String warning) {
        desk.start("level", level);
        expect("columns: [" + columns + "], levels: [{by: who}], totals: [n], calc: {" + calc + "}", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    [n DESC]         | [{by: who}]               | sorted by n before who
    [n, who]         | [{by: who}]               | sorted by n before who
    [mail]           | [{by: CU.mail}]           | sorted by mail before CU.mail
    [mail, who]      | [{by: who}, {by: mail}]   | sorted by mail before who
    [who, n]         | [{by: who}, {by: mail}]   | sorted by n before mail
    []               | [{by: who}]               |
    [who]            | [{by: who}, {by: mail}]   |
    [who DESC, n]    | [{by: [who, name]}]       |
    [name, who]      | [{by: who}, {by: mail}]   |
    [CU.mail]        | [{by: who}]               |
    [n]              | [{by: x}]                 |
    """)
    void check_warns_of_a_sort_that_scatters_the_groups_of_a_level(String sort, String levels, String warning) {
        desk.write("systems/01/reports/01.yaml", """
    {name: R, file: DA, free: [{name: x, format: '3,'}], calc: {normal: "READ(CU)\\nx = INT(n / 10)"},
     columns: [n], totals: [n], sort: %s, levels: %s}""".formatted(sort, levels));
        HomeCheck.Result result = HomeCheck.of(Home.at(folder));
        assertThat(result.problems()).isEmpty();
        assertThat(result.warnings())
                .hasSize(warning == null ? 0 : 1)
                .allSatisfy(found -> assertThat(found.message()).contains(warning));
    }
}

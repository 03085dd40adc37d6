package rapgen.definition.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;
import rapgen.definition.report.Report;
import rapgen.problem.DefinitionException;

class CatalogTest {
    private static final String FILE =
            "kind: csv\nfile: 0/a\nfields: [{name: stock, format: '6,'}]\nindexes: {1: stock}\n";

    private static Report report(String system, String keys) {
        return new Catalog(new DefinitionSnapshot(Map.of(
                        "systems/01/system.yaml", "name: S\nfiles-from: 2\n" + system,
                        "systems/01/reports/01-any.yaml", "name: R\nfile: va\ncolumns: [stock]\n" + keys,
                        "systems/01/reports/02.yaml", "broken: [",
                        "systems/02/files/VA.yaml", FILE + "text: Shared",
                        "systems/02/files/LE.yml", FILE)))
                .report(FunctionCode.start(1, 1));
    }

    @Test
    void files_come_from_the_system_that_is_named_and_a_broken_report_stops_no_other() {
        assertThat(report("", "").main().text()).isEqualTo("Shared");
    }

    @Test
    void without_multifile_a_report_reads_no_other_file() {
        String calc = "calc:\n  normal: READ(LE), stock";
        assertThat(report("", calc).others()).containsOnlyKeys("LE");
        assertThatThrownBy(() -> report("multifile: false", calc))
                .hasMessageContaining("01-any.yaml:5:16: this system has multifile: false");
    }

    @Test
    void each_fault_of_a_section_is_named_at_its_place() {
        assertThatThrownBy(() -> report("", "calc:\n  normal: |\n    stock = stok + 1\n    IF stock THEN stock = 1\n"))
                .hasMessageContaining("01-any.yaml:6:13: no field \"stok\" in file VA. Did you mean \"stock\"?")
                .hasMessageContaining("01-any.yaml:7:8: expected a condition here");
    }

    @Test
    void a_huge_definition_is_refused_before_it_fills_the_heap_or_the_screen() {
        assertThatThrownBy(() -> report("", "select: " + "(".repeat(60_000)))
                .hasMessageContaining("at most 50000 words");
        assertThatThrownBy(() -> report("", "sort: [" + "a,".repeat(60_000) + "]"))
                .hasMessageContaining("at most 50000 keys and values");
        assertThatThrownBy(() -> report("", "heading: a" + "{#1}".repeat(11_000)))
                .hasMessageContaining("at most 10000 places");
        assertThatThrownBy(() -> report("", "sort: [&a stock" + ", *a".repeat(51) + "]"))
                .hasMessageContaining("at most 50 aliases");
        assertThatThrownBy(() -> report("", "calc:\n normal: |\n" + "  x = 1\n".repeat(10_000)))
                .isInstanceOfSatisfying(
                        DefinitionException.class, e -> assertThat(e.problems()).hasSize(100));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'stock = '|(|nested more than 50 deep",
                "'stock = '|-|nested more than 50 deep",
                "stock = 1|+1|more than 200 operations",
                "''|'IF 1=1 THEN '|more than 100 deep",
                "READ(LE)|,1|up to 32",
                "'stock = '|9|at most 38 digits"
            })
    void a_calculation_past_a_limit_is_refused(String start, String repeated, String message) {
        assertThatThrownBy(() -> report("", "calc:\n  normal: " + start + repeated.repeat(3000)))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining(message);
    }

    @Test
    void a_hundred_ifs_within_each_other_are_taken_and_one_more_is_refused_for_that_alone() {
        IntFunction<String> nested = depth -> "calc:\n  normal: |\n" + "    IF 1=1 THEN\n".repeat(depth)
                + "    stock = 1\n" + "    END IF\n".repeat(depth);

        assertThat(report("", nested.apply(100)).calc().normal()).hasSize(1);
        assertThatThrownBy(() -> report("", nested.apply(101)))
                .hasMessageContaining("more than 100 deep")
                .hasMessageNotContaining("END IF");
    }
}

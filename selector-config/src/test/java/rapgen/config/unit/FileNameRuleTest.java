package rapgen.config.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.system.ReportSystem;

class FileNameRuleTest {
    private static final SelectorParameters SELECTOR = new SelectorParameters("12", "345", 7, 3);

    private static ReportSystem system(String keys) {
        return ReportSystem.parse(63, "name: S\ncompany: C\nfile-suffix: X\nplaceholders: {r: R, pq: DM}\n" + keys);
    }

    @ParameterizedTest
    @CsvSource({
        "9/GF-03000abc,9/GF-03000012",
        "09/Adefghi,9/A345007",
        "1/jk.mn,1/03.63",
        "1/pq.VAKA#lr@,1/DM.VAKAXCR3",
        "1/Abc,1/A12"
    })
    void a_tamos_name_has_each_letter_replaced(String rule, String name) {
        assertThat(FileNameRule.tamos(rule).resolve(system(""), SELECTOR)).hasToString(name);
    }

    @Test
    void a_plain_name_has_only_its_braces_replaced() {
        assertThat(FileNameRule.braced("9/abc/{abc}-{mn}{#}.csv").resolve(system(""), SELECTOR))
                .hasToString("9/abc/12-63X.csv");
    }

    @Test
    void the_dlu_table_changes_the_unit_and_an_override_holds_for_its_tamos_system_only() {
        ReportSystem system = system("dlu: \"0123456783\"\noverrides: {\"12\": {3/a: 5/b}}");
        assertThat(FileNameRule.braced("9/a").resolve(system, SelectorParameters.DEFAULT))
                .hasToString("3/a");
        assertThat(FileNameRule.braced("9/a").resolve(system, SELECTOR)).hasToString("5/b");
    }

    @ParameterizedTest
    @CsvSource({"9/../x", "9//etc/x", "9/a/../../x", "9/C:x", "9/..\\x"})
    void a_name_that_leaves_its_unit_is_refused(String name) {
        assertThatThrownBy(() -> FileNameRule.braced(name)).hasMessageContaining("leaves its logical unit");
        assertThatThrownBy(() -> system("overrides: {\"1\": {9/a: '" + name + "'}}"))
                .hasMessageContaining("a file within it");
    }

    @Test
    void a_placeholder_needs_a_value_that_fits() {
        assertThatThrownBy(() -> FileNameRule.braced("9/{year}")).hasMessageContaining("not a placeholder");
        assertThatThrownBy(() -> FileNameRule.tamos("9/As").resolve(system(""), SELECTOR))
                .hasMessageContaining("\"s\", which has no value");
        assertThatThrownBy(() ->
                        FileNameRule.tamos("9/Aabc").resolve(system(""), new SelectorParameters("1234", "1", 0, 1)))
                .hasMessageContaining("does not fit the 3 places");
        assertThatThrownBy(() -> new SelectorParameters("../x", "1", 0, 1))
                .hasMessageContaining("goes into file names");
    }

    @ParameterizedTest
    @CsvSource({"271231", "2027-12-31"})
    void a_system_is_valid_up_to_and_on_its_last_day(String expires) {
        system("expires: " + expires).requireValidOn(LocalDate.of(2027, 12, 31));
        system("expires: 999999").requireValidOn(LocalDate.of(2999, 1, 1));
        assertThatThrownBy(() -> system("expires: " + expires).requireValidOn(LocalDate.of(2028, 1, 1)))
                .hasMessageContaining("expired on 2027-12-31");
    }
}

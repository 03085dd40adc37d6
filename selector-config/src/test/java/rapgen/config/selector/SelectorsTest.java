package rapgen.config.selector;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.DefinitionSnapshot;

class SelectorsTest {

    private static final String A = "$2a$10$" + "a".repeat(53);
    private static final String B = "$2a$10$" + "b".repeat(53);
    private static final FunctionCode REPORT = FunctionCode.parse("090101");

    private static Selectors of(String... namesAndEntries) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < namesAndEntries.length; i += 2) {
            texts.put(
                    "selectors/" + namesAndEntries[i] + ".yaml",
                    "entries:\n"
                            + namesAndEntries[i + 1]
                                    .lines()
                                    .map(entry -> "  - {text: x, " + entry + "}\n")
                                    .collect(joining()));
        }
        return Selectors.of(new DefinitionSnapshot(texts), null);
    }

    private static List<Set<String>> passwords(Selectors selectors, String param1) {
        return selectors.waysTo(REPORT, new PassedParameters(param1, null, null)).stream()
                .map(SelectorPath::passwords)
                .toList();
    }

    @Test
    void a_report_has_the_passwords_of_every_entry_on_the_way_to_it() {
        Selectors selectors = of("TOP", "selector: pay, password: " + A, "PAY", "program: '090101', password: " + B);

        assertThat(passwords(selectors, null)).containsExactly(Set.of(A, B));
        assertThat(selectors.waysTo("PAY")).extracting(SelectorPath::passwords).containsExactly(Set.of(A));
        assertThat(selectors.tops()).containsExactly("TOP");
    }

    @Test
    void an_open_entry_opens_a_report_only_for_its_own_parameters() {
        Selectors selectors = of("TOP", "program: '090101'\nprogram: '090101', param1: '002', password: " + A);

        assertThat(passwords(selectors, null)).containsExactly(Set.of());
        assertThat(passwords(selectors, "001")).containsExactly(Set.of());
        assertThat(passwords(selectors, "002")).containsExactly(Set.of(A));
        assertThat(passwords(selectors, "0020")).containsExactly(Set.of(A));
    }

    @Test
    void an_entry_that_leads_back_is_no_way_round_a_password() {
        assertThat(passwords(
                        of(
                                "TOP",
                                "selector: ONE, password: " + A,
                                "ONE",
                                "selector: TWO\nprogram: '090101'",
                                "TWO",
                                "selector: ONE"),
                        null))
                .containsExactly(Set.of(A));
        assertThat(passwords(
                        of("ONE", "selector: TWO, password: " + A, "TWO", "selector: ONE\nprogram: '090101'"), null))
                .containsExactly(Set.of(A));
    }

    @Test
    void a_slip_in_a_selector_does_not_take_its_password_off() {
        assertThatThrownBy(() -> passwords(of("TOP", "program: '090101', pasword: " + A), null))
                .hasMessageContaining("selectors/TOP.yaml:2:", "Did you mean \"password\"");
        assertThatThrownBy(() -> passwords(
                        of("TOP", "selector: PAY, password: " + A + ", runmod: 7", "PAY", "program: '090101'"), null))
                .hasMessageContaining("selectors/TOP.yaml");
        assertThatThrownBy(() -> passwords(
                        of("TOP", "selector: PAY, password: " + A, "PAY", "program: '090101', runmod: 7"), null))
                .hasMessageContaining("selectors/PAY.yaml");
    }

    @Test
    void a_broken_selector_without_a_password_stops_no_report() {
        Selectors selectors = of("TOP", "program: '090101', runmod: 7", "OTHER", "program: '090102', pasword: " + A);

        assertThat(passwords(selectors, null)).containsExactly(Set.of());
        assertThat(selectors.problems()).hasSize(2);
    }

    @Test
    void each_fault_is_named_at_its_place() {
        assertThat(of(
                                "TOP",
                                "selector: STOK\nprogram: 09/DMS.R,090101\nprogram: '090101', selector: STOCK\nprogram: '090101', password: secret",
                                "STOCK",
                                "selector: TOPP")
                        .problems()
                        .toString())
                .contains(
                        "TOP.yaml:3:",
                        "quote a value that holds a comma",
                        "TOP.yaml:4:5: an entry has either",
                        "TOP.yaml:5:",
                        "bcrypt",
                        "STOCK.yaml:2:5: there is no selector \"TOPP\". Did you mean \"TOP\"?")
                .doesNotContain("secret");
    }
}

package rapgen.designer.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ShortnamesTest {
    @Test
    void a_shortname_comes_from_the_name_and_is_free() {
        assertThat(Shortnames.of("0/order_details.csv", Set.of())).isEqualTo("OD");
        assertThat(Shortnames.of("0/customers.csv", Set.of())).isEqualTo("CU");
        assertThat(Shortnames.of("0/customers.csv", Set.of("CU"))).isEqualTo("CS");
        assertThat(Shortnames.of("0/2026.csv", Set.of("F1"))).isEqualTo("F2");
    }
}

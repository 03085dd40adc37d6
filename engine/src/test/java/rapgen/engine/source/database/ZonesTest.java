package rapgen.engine.source.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;

/** Instants in a database that keeps their offsets. */
class ZonesTest {
    @TempDir
    Path folder;

    private Desk desk(String zone) {
        return new Desk(folder)
                .write("rapgen.yaml", "sources: {s: {url: 'jdbc:h2:mem:'" + zone + "}}")
                .file(
                        "DA",
                        "kind: sql\nsource: s\nquery: SELECT t, CAST(t AS TIMESTAMP) AS own FROM (VALUES TIMESTAMP WITH TIME ZONE '2026-01-31 23:30:00-05:00') v(t)\n"
                                + Desk.fields("t date; own 19"));
    }

    @Test
    void without_a_zone_each_has_its_own_day() {
        assertThat(desk("").list("t")).containsExactly("2026-01-31");
    }

    @ParameterizedTest
    @CsvSource({"Asia/Tokyo, 13:30:00", "UTC, 04:30:00", "-01:00, 03:30:00"})
    void with_a_zone_fields_and_the_query_have_its_day(String zone, String time) {
        assertThat(desk(", zone: '" + zone + "'").list("t, own")).containsExactly("2026-02-01|2026-02-01 " + time);
    }

    @Test
    void a_misspelt_zone_is_refused() {
        assertThatThrownBy(() -> desk(", zone: Asia/Tokio").list("t"))
                .hasMessageContainingAll("rapgen.yaml:1:", "Did you mean \"Asia/Tokyo\"?");
    }
}

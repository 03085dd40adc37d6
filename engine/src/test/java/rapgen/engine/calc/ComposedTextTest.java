package rapgen.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;

/** Text in definitions and start parameters that is typed with a combining accent, against data that has none. */
class ComposedTextTest {
    private static final String APART = "Cafe\u0301";
    private static final String COMPOSED = "Caf\u00e9";

    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeFile() {
        desk = new Desk(folder)
                .csv(
                        "DA",
                        "name 9",
                        "indexes: {1: name}\nconnections: {OT: '\"" + APART + "\"'}",
                        "name\nCafe\n" + COMPOSED + "\nCafz\n")
                .csv("OT", "name 9; n 1,", "indexes: {1: name}", "name,n\n" + COMPOSED + ",7\n");
    }

    @Test
    void constants_of_calculations_and_keys_match() {
        assertThat(desk.rows("select: name = \"" + APART + "\"\ncalc: {after: READ(OT)}\ncolumns: [OT.n]"))
                .containsExactly("0|7");
    }

    @Test
    void start_data_matches() {
        assertThat(desk.start("data", Map.of("wanted", APART))
                        .rows("start-data: [{name: wanted, format: '9'}]\nselect: name = wanted\ncolumns: [name]"))
                .containsExactly("0|" + COMPOSED);
    }

    @Test
    void a_key_range_matches() {
        assertThat(desk.start("from", APART).start("to", APART).list("name")).containsExactly(COMPOSED);
    }

    @Test
    void fixed_text_is_printed_composed() {
        assertThat(desk.text("select: name = \"Cafe\"\nletter: " + APART).strip())
                .isEqualTo(COMPOSED);
    }
}

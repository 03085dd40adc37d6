package rapgen.engine.print;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

class LeadingSpacesTest {
    private static final String LEVELS = "levels: [{by: region}]\ncolumns: [n]\ntotals: [n]\n";

    @TempDir
    Path folder;

    private Desk regions(Stream<String> regions) {
        return new Desk(folder)
                .csv(
                        "DA",
                        "region 9; n 1,",
                        "",
                        regions.map(region -> '"' + region + "\",1\n").collect(joining("", "region,n\n", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LEVELS,
                LEVELS + "sort: [region]",
                LEVELS + "sort: [region DESC]\ncollation: da",
                "columns: [n]\ntotals: [n]\ngroup-totals: [{by: region}]"
            })
    void a_pair_is_found_in_any_order_and_at_any_level(String report) {
        for (int level : List.of(0, 1)) {
            Desk desk = regions(Stream.of("North", "South", " West", " North", "North", "\u00a0South", "  North"))
                    .start("level", level);

            desk.rows(report);

            assertThat(desk.warnings())
                    .singleElement()
                    .asString()
                    .startsWith("values of region that differ only by spaces at their start")
                    .containsPattern("\" *North\" and \" *North\", and 1 more like them");
        }
    }

    @Test
    void spaces_that_make_no_pair_are_no_warning() {
        Desk desk = regions(Stream.of("  7", " 17", "117", "", " North", "South", " North"));

        desk.rows(LEVELS);

        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void one_pair_is_found_among_more_groups_than_fit_the_memory() {
        Desk desk = regions(Stream.concat(IntStream.range(0, 100_000).mapToObj(i -> " r" + i), Stream.of("r77777")))
                .write("rapgen.yaml", "limits: {job-memory: 1MB}");

        desk.start("level", 2).rows(LEVELS + "sort: [region]");

        assertThat(desk.warnings()).singleElement().asString().contains("\" r77777\" and \"r77777\". Mend");
    }

    @Test
    void trim_makes_one_group_of_them() {
        Desk desk = regions(Stream.of("North", " North", "\u00a0North")).start("level", 1);

        assertThat(desk.rows(LEVELS + "calc: {normal: region = TRIM(region)}")).containsExactly("1|North|3", "2|3");
        assertThat(desk.warnings()).isEmpty();
    }
}

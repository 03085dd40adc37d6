package rapgen.engine.source.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rapgen.engine.Desk;

class FooterTest {
    private static final List<String> NOTES =
            List.of("Exported by Kim", "9;9", "a;b;c;d", "\"two\nlines\";", "5\" disks", "Total;;1");
    private static final List<String> GAPS = List.of("", "", "\n", ";\n", " \n\n");

    @Property(tries = 40, seed = "14")
    void the_last_rows_that_are_not_empty_are_left_out_whatever_they_hold(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ids = IntStream.range(0, random.nextInt(random.nextInt(4) == 0 ? 60_000 : 4))
                .mapToObj(Integer::toString)
                .toList();
        StringBuilder data = new StringBuilder("id;name\n");
        ids.forEach(id -> data.append(id).append(";a name of some length\n"));
        int rows = 1 + random.nextInt(4);
        for (int row = 0; row < rows; row++) {
            data.append(GAPS.get(random.nextInt(GAPS.size())))
                    .append(NOTES.get(random.nextInt(NOTES.size())))
                    .append('\n');
        }
        String text = data + GAPS.get(random.nextInt(GAPS.size()));
        Desk desk = Desk.reused(getClass())
                .csv(
                        "DA",
                        "id 5,; name 30",
                        "footer: " + rows,
                        random.nextBoolean() ? text : text.replace("\n", "\r\n"));
        assertThat(desk.list("id")).isEqualTo(ids);
        assertThat(desk.warnings()).isEmpty();
    }
}

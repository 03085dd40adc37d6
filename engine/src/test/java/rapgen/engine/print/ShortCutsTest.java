package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rapgen.engine.Desk;

/** A section {@code line} turns off the print pass's short cuts. One that changes nothing must give the same rows. */
class ShortCutsTest {
    private static final String IDLE_LINE = Desk.free("idle 1,") + "calc: {line: idle = 0}\n";

    @Property(tries = 12, seed = "5")
    void rows_that_are_copied_and_groups_that_are_added_while_reading_are_the_plain_ones(@ForAll long seed) {
        Random random = new Random(seed);
        String data = Stream.generate(() -> String.join(
                        ";",
                        List.of("", "a", "Ø", "a long name of a town").get(random.nextInt(4)),
                        random.nextInt(50) == 0 ? "" : Integer.toString(random.nextInt(-700, 700)),
                        random.nextInt(99) + (random.nextInt(300) == 0 ? "9".repeat(19) : "") + ".25"))
                .limit(3000)
                .collect(Collectors.joining("\n", "town;shop;amount\n", "\n"));
        Desk desk = Desk.reused(ShortCutsTest.class)
                .csv("DA", "town 30 ; shop -3, ; amount 25,2", "", data)
                .start("level", random.nextInt(2));
        String report = "sort: [town DESC, shop]\nlevels: [{by: town}, {by: shop}]\ntotals: [amount]\ncolumns: ["
                + List.of("town, shop, amount", "amount", "shop, amount, town").get(random.nextInt(3)) + "]\n";
        assertThat(desk.rows(report)).hasSizeGreaterThan(1000).isEqualTo(desk.rows(report + IDLE_LINE));
    }
}

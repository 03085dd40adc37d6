package rapgen.engine.source.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.engine.Desk;

class TotalRowsTest {
    private static final String FIELDS = "name 30; day date; amount -9,2";
    private static final String TOP = "name;day;amount\nBerg;2026-01-05;10.50\nCosta;2026-01-06;4.25\n";

    @TempDir
    Path folder;

    private Desk desk(String keys, String data) {
        return new Desk(folder).csv("DA", FIELDS, keys, data);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total",
                "GRAND TOTAL:",
                "I alt",
                "Gesamtsumme",
                "Gesamtergebnis",
                "Total général",
                "Suma",
                "Totale complessivo",
                "Eindtotaal",
                "Summa",
                "Totalt",
                ""
            })
    void a_total_is_warned_of_left_out_or_kept_as_the_key_says(String word) {
        String data = TOP + word + ";;14.75\n";
        Desk desk = desk("", data);
        assertThat(desk.list("amount")).containsExactly("10.50", "4.25", "14.75");
        assertThat(desk.warnings()).singleElement().asString().contains("line 4", "total-rows");

        desk = desk("total-rows: skip", data);
        assertThat(desk.list("amount")).containsExactly("10.50", "4.25");
        assertThat(desk.warnings()).isEmpty();

        desk = desk("total-rows: keep", data);
        assertThat(desk.list("amount")).hasSize(3);
        assertThat(desk.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total Fuels Ltd;2026-01-07;14.75",
                "Total Fuels Ltd;;3.00",
                "Sumatra;;14.75",
                "Total;2026-01-07;3.00",
                ";;3.00",
                "Dahl;;14.75"
            })
    void a_record_that_only_resembles_a_total_is_read_without_a_word(String row) {
        Desk desk = desk("total-rows: skip", TOP + row + "\n");
        assertThat(desk.list("amount")).hasSize(3);
        assertThat(desk.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "total-rows: skip"})
    void a_total_that_does_not_add_up_shows_a_cut_file(String keys) {
        Desk desk = desk(keys, TOP + "Total;;914.75\n");
        desk.list("amount");
        assertThat(desk.warnings()).singleElement().asString().contains("line 4", "914.75", "add up to 14.75");
    }

    @Test
    void a_total_is_found_though_the_report_reads_none_of_its_numbers() {
        assertThat(desk("total-rows: skip", TOP + "Total;;14.75\n").list("name"))
                .containsExactly("Berg", "Costa");
    }

    @Test
    void a_total_that_only_leaves_out_gets_no_warning() {
        Desk desk = desk("only: name <> \"Total\"", TOP + "Total;;14.75\n");
        assertThat(desk.list("name")).containsExactly("Berg", "Costa");
        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void a_total_may_give_a_count_and_an_average_beside_its_sum() {
        Desk desk = new Desk(folder)
                .csv(
                        "DA",
                        "name 9; id 3,; price 3,2; amount 5,2",
                        "total-rows: skip",
                        "name,id,price,amount\nA,71,1.00,10\nB,72,2.00,30\nTotal,2,1.50,40\n");
        assertThat(desk.list("name")).containsExactly("A", "B");
        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void many_totals_give_few_warnings() {
        Desk desk = desk("", "name;day;amount\n" + "A;2026-01-05;1\nB;2026-01-05;2\nSubtotal;;3\n".repeat(500));
        desk.list("amount");
        assertThat(desk.warnings()).hasSize(4).anyMatch(warning -> warning.contains("further total rows"));
    }

    @Property(tries = 12, seed = "14")
    void subtotals_of_any_level_and_the_grand_total_are_left_out_across_blocks(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder data = new StringBuilder("name;day;amount\n");
        List<String> records = new ArrayList<>();
        BigDecimal all = BigDecimal.ZERO;
        for (int region = random.nextInt(3); region >= 0; region--) {
            BigDecimal ofRegion = BigDecimal.ZERO;
            for (int group = 1 + random.nextInt(3); group >= 0; group--) {
                BigDecimal ofGroup = BigDecimal.ZERO;
                for (int row = random.nextInt(random.nextBoolean() ? 3 : 20_000); row >= 0; row--) {
                    BigDecimal amount = BigDecimal.valueOf(1 + random.nextInt(99_999), 2);
                    data.append("Customer %d;2026-01-05;%s\n".formatted(group, amount));
                    records.add(amount.toPlainString());
                    ofGroup = ofGroup.add(amount);
                }
                data.append("Customer %d Total;;%s\n".formatted(group, ofGroup));
                ofRegion = ofRegion.add(ofGroup);
            }
            data.append(";;").append(ofRegion).append('\n');
            all = all.add(ofRegion);
        }
        Desk desk = Desk.reused(getClass()).csv("DA", FIELDS, "total-rows: skip", data + "Grand total;;" + all);
        assertThat(desk.list("amount")).isEqualTo(records);
        assertThat(desk.warnings()).isEmpty();
    }
}

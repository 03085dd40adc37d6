package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;

/** Levels, totals, and the sections that run around them. */
class TotalsTest {
    @TempDir
    Path folder;

    Desk desk;

    @BeforeEach
    void makeSales() {
        desk = new Desk(folder)
                .csv(
                        "DA",
                        "land 2; town 5; amount -5,2",
                        "",
                        "land,town,amount\nDK,Vejle,10\nDE,Kiel,5\nDK,Ribe,30\nDK,Vejle,60\nDE,Kiel,\n");
    }

    @Test
    void weighted_running_and_calculated_totals_see_their_own_group() {
        String report = Desk.free("share 3,1; so_far 4,; ever 4,; mean 3,1") + """
                calc:
                  line: |
                    share = amount * 100 / TOTAL(amount, 1)
                    so_far = RUNNING(amount, 1)
                    ever = RUNNING(amount)
                  total: |
                    IF #LEVEL = 1 THEN mean = amount / #COUNT
                    share = amount * 100 / TOTAL(amount)
                sort: [land DESC]
                levels: [{by: land}]
                columns: [amount, share, so_far, ever, mean]
                totals: [amount]
                """;

        assertThat(desk.rows(report))
                .containsExactly(
                        "0|10.00|10.0|10|10|",
                        "0|30.00|30.0|40|40|",
                        "0|60.00|60.0|100|100|",
                        "1|DK|100.00|95.2|33.3",
                        "0|5.00|100.0|5|105|",
                        "0||0.0|5|105|",
                        "1|DE|5.00|4.8|2.5",
                        "2|105.00|100.0|");
    }

    @Test
    void a_field_that_is_set_in_line_keeps_its_value_in_print_order_even_when_lines_are_hidden() {
        String report = Desk.free("place 2,; weighted 5,")
                + "calc:\n  line: |\n    place = place + 1\n    weighted = amount * place\nsort: [amount]\ncolumns: [amount]\ntotals: [weighted]";

        assertThat(desk.start("level", 1).rows(report)).containsExactly("1|" + (5 * 2 + 10 * 3 + 30 * 4 + 60 * 5));
    }

    @Test
    void a_total_of_a_field_that_line_sets_is_known_beforehand() {
        String report = Desk.free("twice 4,; all 4,")
                + "calc:\n  line: |\n    twice = amount * 2\n    all = TOTAL(twice)\ncolumns: [all]";

        assertThat(desk.rows(report)).containsOnly("0|210");
        assertThatThrownBy(() -> desk.rows(report.replace("amount * 2", "all")))
                .hasMessageContaining("itself depends on a TOTAL");
    }

    @Test
    void last_sees_all_records_and_its_result_closes_the_report() {
        String report = Desk.free("seen 2,; kept 2,; lost 2,") + """
                calc:
                  normal: seen = seen + 1
                  line: kept = kept + 1
                  last: lost = seen - kept
                select: land = "DK"
                sort: [town]
                columns: [town]
                closing: "{lost} of {seen} left out"
                """;

        assertThat(desk.text(report)).endsWith("Vejle\n\n2 of 5 left out\n");
    }

    @Test
    void group_totals_sum_by_a_field_that_the_report_is_not_sorted_on() {
        assertThat(desk.start("level", 1)
                        .rows("columns: [amount]\ntotals: [amount]\ngroup-totals: [{by: town}, {by: land}]"))
                .containsExactly(
                        "1|105.00",
                        "|1|Kiel|5.00",
                        "|1|Ribe|30.00",
                        "|1|Vejle|70.00",
                        "|1|105.00",
                        "|2|DE|5.00",
                        "|2|DK|100.00",
                        "|2|105.00");
    }

    @Test
    void without_a_sort_a_group_is_a_run_of_neighbours() {
        assertThat(desk.start("level", 1).rows("levels: [{by: land}]\ncolumns: [amount]\ntotals: [amount]"))
                .containsExactly("1|DK|10.00", "1|DE|5.00", "1|DK|90.00", "1|DE|0.00", "2|105.00");
    }

    @Test
    void eight_levels_nest_and_level_nine_prints_nothing() {
        String report = "sort: [land]\nlevels: [" + "{by: land}, ".repeat(8) + "]\ncolumns: [amount]\ntotals: [amount]";

        assertThat(desk.start("level", 7).rows(report))
                .containsExactly("7|DE|5.00", "8|DE|5.00", "7|DK|100.00", "8|DK|100.00", "9|105.00");
        assertThat(desk.start("level", 9).text(report)).isEmpty();
    }

    @Test
    void a_total_goes_on_exactly_past_the_range_of_a_long() {
        desk.csv("DA", "n 17,2", "", "n\n" + "90000000000000000.01\n".repeat(3));

        assertThat(desk.rows("columns: [n]\ntotals: [n]")).endsWith("1|270000000000000000.03");
        assertThat(desk.start("level", 1).rows("columns: [n]\ntotals: [n]")).containsExactly("1|270000000000000000.03");
    }

    @Test
    void collation_orders_by_the_alphabet_where_code_points_do_not() {
        desk.csv("DA", "name 9", "", "name\nÅse\nØrn\nbo\nÆbel\nBoa\nBo Z\nZed\n");

        assertThat(desk.rows("sort: [name]\ncollation: da\ncolumns: [name]"))
                .containsExactly("0|bo", "0|Bo Z", "0|Boa", "0|Zed", "0|Æbel", "0|Ørn", "0|Åse");
        assertThat(desk.rows("sort: [name]\ncolumns: [name]"))
                .containsExactly("0|Bo Z", "0|Boa", "0|Zed", "0|bo", "0|Åse", "0|Æbel", "0|Ørn");
    }
}

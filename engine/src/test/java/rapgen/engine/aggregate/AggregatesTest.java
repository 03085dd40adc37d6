package rapgen.engine.aggregate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;
import rapgen.spool.output.OutputFormat;

/** Totals other than sums, and totals across. */
class AggregatesTest {

    private static final String SALES =
            "shop,day,who,amount\nb,2026-03-01,Zoe,4\na,2026-01-31,,1\na,,Ann,\na,2026-02-01,Bo,2\nb,2026-03-02,Zoe,5\n";

    @TempDir
    Path folder;

    private Desk sales() {
        return new Desk(folder).csv("DA", "shop 4 ; day date ; who 5 ; amount 3,", "", SALES);
    }

    @Test
    void texts_and_dates_have_a_first_and_a_greatest_also_in_a_summary() {
        String totals = "[{field: day, as: max}, {field: who, as: first}, {field: amount, as: last}]";

        assertThat(sales().start("level", 1)
                        .rows(
                                "sort: [shop DESC]\nlevels: [{by: shop}]\ncolumns: [shop]\ngroup-totals: [{by: shop}]\ntotals: "
                                        + totals))
                .containsExactly(
                        "1|b|2026-03-02|Zoe|5",
                        "1|a|2026-02-01|Ann|2",
                        "2|2026-03-02|Zoe|2",
                        "|1|a|2026-02-01|Ann|2",
                        "|1|b|2026-03-02|Zoe|5",
                        "|1|2026-03-02|Zoe|2");
    }

    @Test
    void distinct_values_that_do_not_fit_in_memory_are_counted_exactly() {
        Desk desk = new Desk(folder)
                .write("rapgen.yaml", "limits: {job-memory: 4MB}")
                .start("level", 1)
                .csv(
                        "DA",
                        "half 1, ; id 6,",
                        "",
                        IntStream.range(0, 150_000)
                                .mapToObj(at -> at % 2 + "," + at * 7919L % 60_001 + "\n")
                                .collect(joining("", "half,id\n", "")));

        assertThat(desk.rows(
                        "sort: [half]\nlevels: [{by: half}]\ncolumns: [half]\ntotals: [{field: id, as: distinct}]"))
                .containsExactly("1|0|60001", "1|1|60001", "2|60001");
    }

    @Property(tries = 40, seed = "18")
    void each_column_across_is_the_sum_of_its_own_lines(@ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> lines = Stream.generate(
                        () -> new int[] {random.nextInt(4), random.nextInt(14) - 2, random.nextInt(99)})
                .limit(1 + random.nextInt(40))
                .toList();
        List<Integer> columns =
                lines.stream().map(line -> line[1]).distinct().sorted().toList();
        Function<List<int[]>, String> sum = some -> some.isEmpty()
                ? ""
                : Integer.toString(some.stream().mapToInt(line -> line[2]).sum());
        List<String> expected =
                lines.stream()
                        .collect(groupingBy(line -> line[0], TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(group -> "1|" + group.getKey()
                                + columns.stream()
                                        .map(column -> "|"
                                                + sum.apply(group.getValue().stream()
                                                        .filter(line -> line[1] == column)
                                                        .toList()))
                                        .collect(joining())
                                + "|" + sum.apply(group.getValue()))
                        .toList();

        assertThat(Desk.reused(AggregatesTest.class)
                        .start("level", random.nextInt(2))
                        .csv(
                                "DA",
                                "shop 1, ; month -2, ; amount 5,",
                                "",
                                lines.stream()
                                        .map(line -> line[0] + "," + line[1] + "," + line[2] + "\n")
                                        .collect(joining("", "shop,month,amount\n", "")))
                        .rows("sort: [shop]\nlevels: [{by: shop}]\ncolumns: [shop]\nacross: {by: month, of: amount}")
                        .stream()
                        .filter(row -> row.startsWith("1|")))
                .containsExactlyElementsOf(expected);
    }

    @Test
    void a_value_in_a_columns_key_stays_text() {
        Desk desk = new Desk(folder)
                .csv("DA", "who 9 ; amount 3,", "", "who,amount\n\"a\"\",b\",2\n,3\n\"a\"\",b\",6\n")
                .start("level", 1);
        String report = "columns: [amount]\ntotals: [{field: amount, as: average}]\nacross: {by: who, of: amount}";

        assertThat(desk.run(report, OutputFormat.JSONL))
                .isEqualTo("{\"_level\":1,\"amount[]\":3,\"amount[a\\\",b]\":4,\"amount\":4}\n");
        assertThat(desk.run(report, OutputFormat.CSV)).isEqualTo("amount[],\"amount[a\"\",b]\",amount\n3,4,4\n");
    }

    private Desk columns(int count) {
        return new Desk(folder)
                .start("level", 1)
                .csv(
                        "DA",
                        "shop 6 ; week 3, ; amount 5,",
                        "",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(week -> "north," + week + "," + (1000 + week) + "\n")
                                .collect(joining("", "shop,week,amount\n", "")));
    }

    @Test
    void a_table_that_is_wider_than_the_form_goes_on_with_its_keys_and_500_columns_are_the_most() {
        String report =
                "sort: [shop]\nlevels: [{by: shop}]\ncolumns: [shop]\nacross: {by: week, of: amount}\ngrand-total: false\nheading: Weeks\nclosing: The end";

        String text = columns(500).form(0, 39, 30).text(report);

        assertThat(text.split("\f"))
                .hasSizeGreaterThan(90)
                .allSatisfy(page -> assertThat(page).containsOnlyOnce("north"));
        assertThat(Pattern.compile("\\b1[0-9]{3}\\b")
                        .matcher(text)
                        .results()
                        .map(found -> Integer.parseInt(found.group())))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1001, 1500).boxed().toList());
        assertThat(text).containsOnlyOnce("The end");
        assertThatThrownBy(() -> columns(501).text(report)).hasMessageContaining("more than 500 columns");
    }
}

package rapgen.engine.print;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.spool.output.OutputFormat;

/** Groups that are chosen, ranked and gathered by their totals, held against a plain reference. */
class GroupChoiceTest {

    private static final String FIELDS = "region 2 ; shop 3, ; amount -5, ; item 3,";

    private record Line(String region, int shop, Integer amount, int item) {}

    /** A level's keys; 0 and null stand for none. */
    private record Rule(Integer least, int direction, int top, boolean rest) {
        static Rule random(Random random) {
            int top = random.nextInt(4);
            return new Rule(
                    random.nextInt(3) == 0 ? random.nextInt(40) : null,
                    random.nextInt(3) - 1,
                    top,
                    top > 0 && random.nextBoolean());
        }

        String yaml(String by) {
            return "{by: " + by + (least == null ? "" : ", having: amount >= " + least)
                    + (direction == 0 ? "" : ", order: amount " + (direction < 0 ? "DESC" : "ASC"))
                    + (top == 0 ? "" : ", top: " + top) + (rest ? ", rest: Others" : "") + "}";
        }

        <K> Map<Object, List<Line>> apply(List<Line> lines, Function<Line, K> by) {
            Map<K, List<Line>> groups = lines.stream().collect(groupingBy(by, TreeMap::new, Collectors.toList()));
            List<K> kept = groups.keySet().stream()
                    .filter(key -> least == null || sum(groups.get(key)) >= least)
                    .sorted(Comparator.comparing(key -> direction * sum(groups.get(key))))
                    .toList();
            Map<Object, List<Line>> chosen = new LinkedHashMap<>();
            for (int place = 0; place < kept.size(); place++) {
                if (top == 0 || place < top || rest) {
                    chosen.computeIfAbsent(
                                    top == 0 || place < top ? kept.get(place) : "Others", unused -> new ArrayList<>())
                            .addAll(groups.get(kept.get(place)));
                }
            }
            return chosen;
        }
    }

    private static int sum(List<Line> lines) {
        return lines.stream()
                .map(Line::amount)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .sum();
    }

    private static String totals(List<Line> lines, boolean more) {
        IntSummaryStatistics amounts = lines.stream()
                .map(Line::amount)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        String others = amounts.getCount() == 0
                ? "|||0"
                : "|" + amounts.getMin() + "|"
                        + BigDecimal.valueOf(amounts.getSum())
                                .divide(BigDecimal.valueOf(amounts.getCount()), 1, RoundingMode.HALF_UP)
                        + "|" + amounts.getCount();
        return sum(lines)
                + (more
                        ? others + "|"
                                + lines.stream().map(Line::item).distinct().count()
                        : "");
    }

    @Property(tries = 120, seed = "18")
    void totals_are_those_of_the_groups_that_a_plain_reference_keeps(@ForAll long seed) {
        Random random = new Random(seed);
        List<Line> lines = Stream.generate(() -> new Line(
                        "r" + random.nextInt(5),
                        random.nextInt(6),
                        random.nextInt(8) == 0 ? null : random.nextInt(30) - 9,
                        random.nextInt(9)))
                .limit(random.nextInt(90))
                .toList();
        Rule outer = Rule.random(random);
        Rule inner = Rule.random(random);
        boolean more = random.nextBoolean();
        int level = random.nextInt(2);

        List<String> expected = new ArrayList<>();
        List<Line> all = new ArrayList<>();
        outer.apply(lines, Line::region).forEach((region, inRegion) -> {
            List<Line> printed = new ArrayList<>();
            inner.apply(inRegion, Line::shop).forEach((shop, inShop) -> {
                expected.add("1|" + region + "|" + shop + "|" + totals(inShop, more));
                printed.addAll(inShop);
            });
            if (!printed.isEmpty()) {
                expected.add("2|" + region + "|" + totals(printed, more));
            }
            all.addAll(printed);
        });
        expected.add("3|" + totals(all, more));

        List<String> rows = Desk.reused(GroupChoiceTest.class)
                .start("level", level)
                .csv(
                        "DA",
                        FIELDS,
                        "",
                        lines.stream()
                                .map(line -> line.region() + "," + line.shop() + ","
                                        + Objects.toString(line.amount(), "") + "," + line.item() + "\n")
                                .collect(joining("", "region,shop,amount,item\n", "")))
                .rows(Desk.free("low -5, ; mean -5,1 ; given 5, ; items 5,") + "sort: [region, shop]\nlevels: ["
                        + outer.yaml("region") + ", " + inner.yaml("shop") + "]\ncolumns: [amount]\ntotals: [amount"
                        + (more
                                ? ", {field: low, as: min, of: amount}, {field: mean, as: average, of: amount}, {field: given, as: count, of: amount}, {field: items, as: distinct, of: item}]"
                                : "]"));

        assertThat(rows.stream().filter(row -> !row.startsWith("0|")))
                .as("%s %s", outer, inner)
                .containsExactlyElementsOf(expected);
        assertThat(rows.stream().filter(row -> row.startsWith("0|"))).hasSize(level == 0 ? all.size() : 0);
    }

    private static Desk shops(Path folder) {
        return new Desk(folder)
                .csv("DA", FIELDS, "", "region,shop,amount,item\nn,1,5,1\nn,2,30,1\nn,2,10,2\ns,3,20,1\ns,4,1,3\n");
    }

    @Test
    void a_rest_is_named_on_the_page_even_in_a_column_of_numbers_and_has_no_rank(@TempDir Path folder) {
        String report =
                "sort: [shop]\nlevels: [{by: shop, order: amount DESC, top: 2, rest: All others}]\ncolumns: ['#RANK', shop, amount]\ntotals: [amount]";
        Desk desk = shops(folder).start("level", 1);

        assertThat(desk.run(report, OutputFormat.CSV)).isEqualTo("#RANK,shop,amount\n1,2,40\n2,3,20\n,All others,6\n");
        assertThat(desk.text(report)).containsPattern("\n +2 +3 +20\n +All others +6\n");
    }

    @Test
    void a_reports_top_keeps_the_first_lines_of_each_group_after_the_groups_are_ranked(@TempDir Path folder) {
        assertThat(
                        shops(folder)
                                .rows(
                                        "sort: [region, amount]\nlevels: [{by: region, order: amount DESC}]\ntop: 1\ncolumns: [shop]\ntotals: [amount]"))
                .containsExactly("0|1", "1|n|5", "0|4", "1|s|1", "2|6");
        assertThat(shops(folder).list("'#RANK', amount]\ntop: 2\nsort: [amount DESC"))
                .containsExactly("1|30", "2|20");
    }

    @Test
    void groups_are_ranked_by_what_the_sections_line_and_total_work_out(@TempDir Path folder) {
        assertThat(shops(folder).start("level", 1).rows(Desk.free("share 3, ; each 3,") + """
calc: {line: 'share = 100 * amount / TOTAL(amount, 2)', total: 'each = amount / #COUNT'}
sort: [shop]
levels: [{by: shop, having: share > 5, order: [each, amount]}]
columns: [shop]
totals: [amount, share]
grand-total: false"""))
                .containsExactly("1|1|5|8", "1|3|20|31", "1|2|40|61");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
levels: [{by: shop, having: amount > 3}]                          | amount has a value for each line, and none for a group
levels: [{by: shop, rest: x}]                                     | gathers the groups beyond
totals: [{field: amount, as: max, of: region}]                    | as: max gives text here
totals: [amount, {field: amount, as: max}]                        | amount cannot hold two totals
""")
    void a_definition_that_would_give_a_wrong_figure_is_refused(String keys, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> shops(folder).report("columns: [shop]\n" + keys))
                .hasMessageContaining(message);
    }
}
